// The editorial's DP with one mistake. docs/practice.md finds it by comparing this program's tables with the playground's.
// With --tables, it also prints every city's table on standard error.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const cities = numbers.slice(size - 1).map((cost, index) => ({ number: index + 1, cost, children: [] }));
for (let index = 1; index < size; index++) cities[numbers[index - 1] - 1].children.push(cities[index]);

// A child has a greater number than its parent, so this fills the tables from the leaves up.
for (const city of cities.toReversed()) {
  city.levels = 1 + Math.max(0, ...city.children.map((child) => child.levels));
  city.price = Math.min(city.cost, ...city.children.map((child) => child.cost));
  city.table = [[Infinity]];
  for (let light = 1; light <= city.levels; light++) city.table.push(fillRow(city, light));
  for (const child of city.children) child.table = []; // Frees the memory.
  if (process.argv.includes('--tables')) printTable(city);
}
console.log(String(Math.min(...cities[0].table.map((row, strength) => row[strength]))));

// Merges the rows that the children offer, and then adds top-ups.
function fillRow(city, light) {
  const [first = [0], ...others] = city.children.map((child) => offer(child, light));
  const row = others.reduce((merged, next) => merge(merged, next, light), first);
  while (row.length <= light) row.push(Infinity);
  for (let raftings = 1; raftings <= light; raftings++) {
    const toppedUp = row[raftings - 1] + city.price;
    if (toppedUp < row[raftings]) row[raftings] = toppedUp;
  }
  return row;
}

// A parent asks for each row only once, so the child's row is extended in place instead of being copied.
function offer({ levels, table }, light) {
  if (light > levels) return [0];
  table[light - 1].push(table[light][light]);
  return table[light - 1];
}

function merge(first, second, maxTotal) {
  const merged = new Array(Math.min(maxTotal + 1, first.length + second.length - 1)).fill(Infinity);
  for (let a = 0; a < first.length; a++) {
    for (let b = 0; b < second.length && a + b <= maxTotal; b++) {
      merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
    }
  }
  return merged;
}

function printTable({ number, table }) {
  console.error(`city ${number}`);
  for (const [light, row] of table.entries()) {
    console.error(`  light ${light}: ${row.map((cost) => (cost === Infinity ? 'inf' : cost)).join(' ')}`);
  }
}
