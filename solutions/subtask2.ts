// River Rafting, subtask 2 (N ≤ 100): a row for every city and every light, in O(N⁴). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers]: number[] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs: number[] = numbers.slice(size - 1);
const children: number[][] = costs.map((): number[] => []);
for (let city = 1; city < size; city++) children[numbers[city - 1] - 1].push(city);

const NEVER: number = Number.POSITIVE_INFINITY;
/** 0 to N. No plan needs more raftings than that, and no light needs to reach further. */
const COUNTS: number[] = Array.from({ length: size + 1 }, (_: unknown, count: number): number => count);

/** A cost for each number of raftings. */
type Row = Float64Array;

/** The cheapest way to split each total, as far as the first row goes. */
function merge(first: Row, second: Row): Row {
  const merged: Row = new Float64Array(first.length).fill(NEVER);
  for (let b = 0; b < merged.length; b++) {
    if (second[b] === NEVER) continue;
    for (let a = 0; a + b < merged.length; a++) {
      if (first[a] + second[b] < merged[a + b]) merged[a + b] = first[a] + second[b];
    }
  }
  return merged;
}

/**
 * [light][raftings]: the least cost of that many raftings into the city's subtree that light all of it,
 * if light from above covers its first `light` levels.
 */
function leastCosts(city: number): Row[] {
  const below = children[city].map(leastCosts);
  const table = COUNTS.map((light: number): Row => {
    if (light === 0) return Float64Array.of(NEVER);
    // Some raftings end here, and the children share the rest. They get one level less of light.
    let row: Row = Float64Array.from(COUNTS.slice(0, light + 1), (raftings: number): number => raftings * costs[city]);
    for (const child of below) row = merge(row, child[light - 1]);
    return row;
  });
  // Of the light from above and the city's own lamp, only the one that reaches further matters.
  return COUNTS.map(
    (light: number): Row =>
      Float64Array.from(COUNTS, (raftings: number): number => table[Math.max(light, raftings)][raftings]),
  );
}

console.log(String(Math.min(...leastCosts(0)[0])));
