// Lets the knapsack skip pairs of entries that would be pruned anyway.
//
// The knapsack pairs one entry with each entry of a front in turn. Suppose that a pair loses: it costs `excess` more
// than a rival pair with the same total of raftings. The rival can be topped up at `price` a rafting. So the pairs that
// follow are dominated too, until the front has saved more than `excess` over such top-ups.
//
// Invariant: along a pruned front, costs rise by less than `price` a rafting. So that saving only grows, the dominated
// pairs form one run, and steps that double in length cross at least half of it in O(log(its length)).
import type { Entries } from './entries.js';

/**
 * Returns an entry at or after `loser`, such that every entry up to it also makes a dominated pair.
 * It may stop short of the run's end. The caller then loses again, and calls again.
 */
export function lastOfDominatedRun(front: Entries, loser: number, excess: number, price: number): number {
  const { raftings, cost, length } = front;
  // The rival and its top-ups form the line rivalBase + price × raftings, which passes `excess` below the loser's cost.
  // An entry on or above that line makes a dominated pair.
  const rivalBase = cost[loser] - excess - price * raftings[loser];
  let last = loser;
  for (let step = 1; last + step < length; step *= 2) {
    if (cost[last + step] < rivalBase + price * raftings[last + step]) break;
    last += step;
  }
  return last;
}
