// A right program, with a helper beside it. It is the editorial's DP, written as a recursive search.
import { readCities } from './read-input.mjs';

/** Returns the price of the subtree's cheapest city, its number of levels, and its table[light][raftings]. */
function search({ cost, children }) {
  const subtrees = children.map(search);
  const price = Math.min(cost, ...subtrees.map((subtree) => subtree.price));
  const levels = 1 + Math.max(0, ...subtrees.map((subtree) => subtree.levels));
  const table = [[Infinity]];
  for (let light = 1; light <= levels; light++) {
    const offers = subtrees.filter((subtree) => light <= subtree.levels).map((subtree) => offer(subtree.table, light));
    const row = offers.length > 0 ? offers.reduce((first, second) => merge(first, second, light)) : [0];
    table.push(topUp(row, light, price));
  }
  return { price, levels, table };
}

/** Each row of a child is needed only once, so it is changed in place. Copying it would be much slower. */
function offer(table, light) {
  table[light - 1].push(table[light][light]);
  return table[light - 1];
}

function merge(first, second, maxTotal) {
  const merged = new Array(maxTotal + 1).fill(Infinity);
  for (let a = 0; a <= maxTotal; a++) {
    if (first[a] === Infinity) continue;
    for (let b = 0; a + b <= maxTotal; b++) merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
  }
  return merged;
}

function topUp(row, light, price) {
  while (row.length <= light) row.push(Infinity);
  for (let count = 1; count <= light; count++) {
    if (row[count - 1] + price < row[count]) row[count] = row[count - 1] + price;
  }
  return row;
}

const { table } = search(readCities()[0]);
console.log(String(Math.min(...table.map((row, strength) => row[strength]))));
