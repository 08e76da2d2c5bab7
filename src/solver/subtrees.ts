// What the solver needs to know of every city's subtree. One pass upstream: O(N).
import { ROOT, type Tree } from '../task/tree.js';

export interface Subtrees {
  /** What one more rafting through the city costs: the least cost in its subtree. */
  readonly price: Int32Array;
  /** The city that has that cost, where such a rafting ends. */
  readonly cheapest: Int32Array;
}

export function surveySubtrees({ size, parent, cost }: Tree): Subtrees {
  const price = cost.slice();
  const cheapest = new Int32Array(size);
  for (let city = size - 1; city >= ROOT; city--) {
    if (cheapest[city] === ROOT) cheapest[city] = city;
    if (city === ROOT) break;
    const above = parent[city];
    // On a tie the deeper city wins: its rafting feeds more lamps for the same cost.
    if (price[city] <= price[above]) {
      price[above] = price[city];
      cheapest[above] = cheapest[city];
    }
  }
  return { price, cheapest };
}
