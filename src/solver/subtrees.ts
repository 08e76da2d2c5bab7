// What the solver needs to know of every city's subtree. One pass upstream: O(N).
import { ROOT, type Tree } from '../task/tree.js';

export interface Subtrees {
  /** What one more rafting through the city costs: the least cost in its subtree. */
  readonly price: Int32Array;
  /** The city that has that cost, where such a rafting ends. */
  readonly cheapest: Int32Array;
  /** Cities with nothing below them, at most two for a parent. Once these are lit, every city is. */
  readonly leaves: Int32Array;
}

export function surveySubtrees({ size, parent, cost }: Tree): Subtrees {
  const price = cost.slice();
  const cheapest = new Int32Array(size);
  const leaves = new Int32Array(size);
  const hasChild = new Uint8Array(size);
  const leavesBelow = new Uint8Array(size);
  let leafCount = 0;
  for (let city = size - 1; city >= ROOT; city--) {
    if (cheapest[city] === ROOT) cheapest[city] = city;
    if (city === ROOT) break;
    const above = parent[city];
    hasChild[above] = 1;
    // Two leaves are lit from above, or else their raftings give the parent strength 2. Either way, so are its others.
    if (!hasChild[city] && leavesBelow[above] < 2) {
      leavesBelow[above]++;
      leaves[leafCount++] = city;
    }
    // On a tie the deeper city wins: its rafting feeds more lamps for the same cost.
    if (price[city] <= price[above]) {
      price[above] = price[city];
      cheapest[above] = cheapest[city];
    }
  }
  return { price, cheapest, leaves: leaves.subarray(0, leafCount) };
}
