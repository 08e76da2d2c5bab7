// Finds the cheapest city in every city's subtree, in one O(N) loop upstream.
import { ROOT, type Tree } from './tree.js';

export interface Subtrees {
  /** By city: its *price*, the least cost in its subtree. That is what one more rafting through the city costs. */
  readonly price: Int32Array;
  /** By city: the city in its subtree that has that cost, where such a rafting ends. */
  readonly cheapest: Int32Array;
}

/** The value that a new array starts with. It is also the root's number, but the root is in no other city's subtree. */
const NONE_FROM_BELOW = 0;

export function surveySubtrees({ size, parent, cost }: Tree): Subtrees {
  const price = cost.slice();
  const cheapest = new Int32Array(size);
  for (let city = size - 1; city > ROOT; city--) {
    if (cheapest[city] === NONE_FROM_BELOW) cheapest[city] = city;
    const above = parent[city];
    // On a tie the deeper city wins, because its rafting strengthens more lamps for the same cost.
    if (price[city] <= price[above]) {
      price[above] = price[city];
      cheapest[above] = cheapest[city];
    }
  }
  return { price, cheapest };
}
