// River Rafting, for all 100 points: a knapsack on the tree, in O(N³). docs/editorial.md explains it.
import { readFileSync } from 'node:fs';

/** A cost for each number of raftings: 0, 1, 2, … It is Infinity where there is no way to light the subtree. */
type Row = number[];

interface City {
  children: City[];
  /** The least cost of any city in the subtree, which is what one top-up costs. */
  price: number;
  /** How many levels the subtree has. A leaf has 1. */
  levels: number;
  /**
   * table[light][raftings], for raftings ≤ light ≤ levels: the least cost of that many raftings into
   * the subtree that light all of it, if its first `light` levels are lit from above.
   */
  table: Row[];
}

/** The row that a child offers when `light` levels of its parent's subtree are lit, and so one less of its own. */
function offer(child: City, light: number): Row {
  return rowOf(child, light - 1);
}

/** A city's row for `light`, extended to light + 1 raftings. Each row is read only once, so it is not copied. */
function rowOf({ levels, table }: City, light: number): Row {
  if (light >= levels) return [0]; // The whole subtree is lit from above, and needs no rafting.
  // With light + 1 raftings, the city's own lamp reaches further than the light from above.
  table[light].push(table[light + 1][light + 1]);
  return table[light];
}

/** merged[total] is the least first[a] + second[b] with a + b = total, for each total up to `maxTotal`. */
function merge(first: Row, second: Row, maxTotal: number): Row {
  const merged: Row = new Array(maxTotal + 1).fill(Infinity);
  for (let a = 0; a < first.length; a++) {
    if (first[a] === Infinity) continue;
    for (let b = 0; b < second.length && a + b <= maxTotal; b++) {
      if (first[a] + second[b] < merged[a + b]) merged[a + b] = first[a] + second[b];
    }
  }
  return merged;
}

/** Lets each cell be the one before it plus a top-up: a rafting to the cheapest city of the subtree. */
function topUp(row: Row, maxRaftings: number, price: number): Row {
  while (row.length <= maxRaftings) row.push(Infinity);
  for (let raftings = 1; raftings <= maxRaftings; raftings++) {
    if (row[raftings - 1] + price < row[raftings]) row[raftings] = row[raftings - 1] + price;
  }
  return row;
}

/** Works out the city's price and levels from those of its children. */
function survey(city: City): void {
  for (const child of city.children) {
    city.price = Math.min(city.price, child.price);
    city.levels = Math.max(city.levels, child.levels + 1);
  }
}

function fillTable(city: City): void {
  city.table = [[Infinity]]; // With no light and no rafting, the city stays dark.
  for (let light = 1; light <= city.levels; light++) {
    const offers = city.children.map((child) => offer(child, light));
    let row = offers[0] ?? [0];
    for (const next of offers.slice(1)) row = merge(row, next, light);
    city.table[light] = topUp(row, light, city.price);
  }
  for (const child of city.children) child.table = []; // Frees the memory.
}

/** No light comes from above city 1, so the answer is the least table[s][s], over all strengths s of its lamp. */
function leastCost(root: City): number {
  return Math.min(...root.table.map((row, strength) => row[strength]));
}

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const parents = numbers.slice(0, size - 1);
const cities: City[] = numbers.slice(size - 1).map((cost) => ({ children: [], price: cost, levels: 1, table: [] }));
for (const [index, parent] of parents.entries()) cities[parent - 1].children.push(cities[index + 1]);
// A child has a greater number than its parent, so going backwards fills the children's tables first.
for (let city = size - 1; city >= 0; city--) {
  survey(cities[city]);
  fillTable(cities[city]);
}
console.log(String(leastCost(cities[0])));
