// solutions/full.ts with a finite number for infinity, in each of the places where contestants write one. The search starts
// with at least one rafting, as theirs usually does, so city 1 is never dark.
import { mistaken } from './mistakes.js';

/** `costOfDark(city)` is the cost of leaving the city's whole subtree dark. */
function withDarkCost(costOfDark) {
  const fillTable = (fillTable, city) => {
    city.size = city.children.reduce((size, child) => size + child.size, 1);
    fillTable(city);
    city.table[0][0] = costOfDark(city);
  };
  const leastCost = (_, root) => Math.min(...root.table.map((row, strength) => row[strength]).slice(1));
  return mistaken({ fillTable, leastCost });
}

/** Each makes the solver that has this kind of slip, with the given number for infinity. */
export const SMALL_INFINITIES = {
  'the cost of a dark subtree': (infinity) => withDarkCost(() => infinity),
  'the cost of each dark city': (infinity) => withDarkCost(({ size }) => size * infinity),
  'a cap on every cell': (infinity) =>
    mistaken({ topUp: (topUp, ...args) => topUp(...args).map((cost) => Math.min(cost, infinity)) }),
  'the first value of the answer': (infinity) =>
    mistaken({ leastCost: (leastCost, root) => Math.min(infinity, leastCost(root)) }),
};
