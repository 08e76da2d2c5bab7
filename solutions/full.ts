// River Rafting, for all 100 points: a knapsack on the tree, in O(N³). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

/** A cost for each number of raftings: 0, 1, 2, … */
type Row = number[];

interface City {
  children: City[];
  /** What one more rafting through the city costs: the least cost in its subtree. */
  price: number;
  /** How many depths its subtree spans. */
  levels: number;
  /**
   * table[light][raftings], for raftings ≤ light ≤ levels: the least cost of that many raftings into
   * the subtree that light all of it, if its first `light` levels are lit anyway.
   */
  table: Row[];
}

const NEVER: number = Number.POSITIVE_INFINITY;

/** What a child's subtree costs if light from above covers `light` of its levels. Its parent asks only once. */
function rowOf({ levels, table }: City, light: number): Row {
  if (light >= levels) return [0];
  // With one rafting more than that, the child's own lamp reaches further.
  table[light].push(table[light + 1][light + 1]);
  return table[light];
}

/** The cheapest way to split each total, up to `most`, between two rows. */
function merge(first: Row, second: Row, most: number): Row {
  const merged: Row = new Array(most + 1).fill(NEVER);
  for (let a = 0; a < first.length; a++) {
    if (first[a] === NEVER) continue;
    for (let b = 0; b < second.length && a + b <= most; b++) {
      if (first[a] + second[b] < merged[a + b]) merged[a + b] = first[a] + second[b];
    }
  }
  return merged;
}

/** Further raftings only feed the lamps from here upstream, so they end at the cheapest city. */
function topUp(row: Row, most: number, price: number): Row {
  while (row.length <= most) row.push(NEVER);
  for (let raftings = 1; raftings <= most; raftings++) {
    if (row[raftings - 1] + price < row[raftings]) row[raftings] = row[raftings - 1] + price;
  }
  return row;
}

function survey(city: City): void {
  for (const child of city.children) {
    city.price = Math.min(city.price, child.price);
    city.levels = Math.max(city.levels, child.levels + 1);
  }
}

function fillTable(city: City): void {
  city.table = [[NEVER]]; // With no light and no rafting, the city stays dark.
  for (let light = 1; light <= city.levels; light++) {
    const rows = city.children.map((child: City): Row => rowOf(child, light - 1));
    let row = rows[0] ?? [0];
    for (const next of rows.slice(1)) row = merge(row, next, light);
    city.table[light] = topUp(row, light, city.price);
  }
  for (const child of city.children) child.table = []; // Frees the memory.
}

/** No light comes from above city 1, so its own lamp lights the first levels. */
function leastCost(root: City): number {
  return Math.min(...root.table.map((row: Row, strength: number): number => row[strength]));
}

const [size, ...numbers]: number[] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const costs: number[] = numbers.slice(size - 1);
const cities: City[] = costs.map((cost: number): City => ({ children: [], price: cost, levels: 1, table: [] }));
for (let city = 1; city < size; city++) cities[numbers[city - 1] - 1].children.push(cities[city]);
// A parent has a smaller number than its children, so going backwards takes the children first.
for (let city = size - 1; city >= 0; city--) {
  survey(cities[city]);
  fillTable(cities[city]);
}
console.log(String(leastCost(cities[0])));
