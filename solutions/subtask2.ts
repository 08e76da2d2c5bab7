// River Rafting, subtask 2 (N ≤ 100): a row for every city and every light, in O(N⁴). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const parents = numbers.slice(0, size - 1);
const costs = numbers.slice(size - 1);

// From here on, cities are counted from 0.
const children: number[][] = costs.map(() => []);
for (const [index, parent] of parents.entries()) children[parent - 1].push(index + 1);

/** No plan needs more than N raftings, and no light needs to reach more than N levels. */
const ZERO_TO_N = Array.from({ length: size + 1 }, (_, count) => count);

/** A cost for each number of raftings: 0, 1, 2, … It is Infinity where there is no way to light the subtree. */
type Row = Float64Array;

/** merged[total] is the least first[a] + second[b] with a + b = total. It is as long as `first`. */
function merge(first: Row, second: Row): Row {
  const merged = new Float64Array(first.length).fill(Infinity);
  for (let b = 0; b < merged.length; b++) {
    if (second[b] === Infinity) continue;
    for (let a = 0; a + b < merged.length; a++) {
      if (first[a] + second[b] < merged[a + b]) merged[a + b] = first[a] + second[b];
    }
  }
  return merged;
}

/**
 * The city's table[light][raftings]: the least cost of that many raftings into its subtree that light all of it,
 * if the subtree's first `light` levels are lit from above.
 */
function leastCosts(city: number): Row[] {
  const childTables = children[city].map(leastCosts);
  // First the cells with raftings ≤ light.
  const table = ZERO_TO_N.map((light) => {
    if (light === 0) return Float64Array.of(Infinity);
    // Some raftings end at this city, and the children share the rest. Each child offers its row for light - 1.
    let row: Row = Float64Array.from(ZERO_TO_N.slice(0, light + 1), (raftings) => raftings * costs[city]);
    for (const childTable of childTables) row = merge(row, childTable[light - 1]);
    return row;
  });
  // With more raftings than light, the city's own lamp reaches further, so the cost is table[raftings][raftings].
  return ZERO_TO_N.map((light) =>
    Float64Array.from(ZERO_TO_N, (raftings) => table[Math.max(light, raftings)][raftings]),
  );
}

// No light comes from above city 1.
const rowWithoutLight = leastCosts(0)[0];
console.log(String(Math.min(...rowWithoutLight)));
