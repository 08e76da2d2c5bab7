// A right program, with a helper beside it. It is the editorial's DP, written as a recursive search.
import { readCities } from './read-input.mjs';

/** Returns the price of the subtree's cheapest city, its number of levels, and its table[light][raftings]. */
function search({ cost, children }) {
  const subtrees = children.map(search);
  const price = Math.min(cost, ...subtrees.map((subtree) => subtree.price));
  const levels = 1 + Math.max(0, ...subtrees.map((subtree) => subtree.levels));
  const table = [[Infinity]];
  for (let light = 1; light <= levels; light++) {
    let row = [0];
    for (const subtree of subtrees.filter((subtree) => light <= subtree.levels)) {
      row = merge(row, subtree.table[light - 1].concat(subtree.table[light][light]), light);
    }
    for (let raftings = 1; raftings <= light; raftings++) {
      row[raftings] = Math.min(row[raftings] ?? Infinity, row[raftings - 1] + price);
    }
    table.push(row);
  }
  return { price, levels, table };
}

function merge(first, second, maxTotal) {
  if (first.length === 1 && first[0] === 0) return second;
  const merged = new Array(maxTotal + 1).fill(Infinity);
  for (let a = 0; a <= maxTotal; a++) {
    for (let b = 0; a + b <= maxTotal; b++) merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
  }
  return merged;
}

const { table } = search(readCities()[0]);
console.log(String(Math.min(...table.map((row, strength) => row[strength]))));
