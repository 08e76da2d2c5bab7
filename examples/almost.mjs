// A first attempt that gets both samples right, and is wrong. docs/practice.md finds out why.
import { readFileSync } from 'node:fs';

const [size, ...numbers] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const parents = numbers.slice(0, size - 1);
const price = numbers.slice(size - 1);
const levels = new Array(size).fill(1);
const childrenTotal = new Array(size).fill(0);

// Either the city's own lamp lights its whole subtree, or each child looks after itself.
const best = (city) => Math.min(levels[city] * price[city], childrenTotal[city] || Infinity);

for (let city = size - 1; city > 0; city--) {
  const parent = parents[city - 1] - 1;
  childrenTotal[parent] += best(city);
  price[parent] = Math.min(price[parent], price[city]);
  levels[parent] = Math.max(levels[parent], levels[city] + 1);
}
console.log(String(best(0)));
