// The ways in which one of a stretch's own lamps can light the round's depth.
// The stretch's old front already lights every deeper leaf. So for each stop, all that remains is to top up the best old
// entry until the stop's lamp is strong enough. O(stops + entries) for a stretch.
// The words are defined in docs/algorithm.md#words.
import type { Subtrees } from '../task/subtrees.js';
import { NO_CITY, ROOT } from '../task/tree.js';
import type { Chain } from './chain.js';
import type { Fronts } from './fronts.js';
import { Hull, NO_ENTRY } from './hull.js';
import type { Skeleton } from './skeleton.js';

export class Lamps {
  private readonly hull: Hull;

  constructor(
    private readonly fronts: Fronts,
    private readonly skeleton: Skeleton,
    private readonly subtrees: Subtrees,
  ) {
    this.hull = new Hull(fronts.widestPossible);
  }

  /** Appends to `fronts.entries` at most one entry for each lamp, from `bottomCity` up to the top of the chain `top`. */
  appendEntries(bottomCity: number, top: Chain, leafDepth: number, budget: number): void {
    const { hull, fronts } = this;
    const { nextStop } = this.skeleton;
    const { entries, witnesses } = fronts;
    const { price, cheapest } = this.subtrees;
    const { depth } = this.skeleton.tree;
    const maxRaftings = this.mostUsefulRaftings(top, leafDepth, budget);
    const oldEnd = fronts.end[top];
    let old = fronts.start[top];
    hull.clear();
    for (let stop = bottomCity; stop !== NO_CITY; stop = nextStop[stop]) {
      const wanted = leafDepth + 1 - depth[stop];
      if (wanted > maxRaftings) break;
      for (; old < oldEnd && entries.raftings[old] <= wanted; old++) hull.add(entries, old, price[stop]);
      const base = hull.cheapestToTopUp(price[stop]);
      const cost = base === NO_ENTRY ? Number.POSITIVE_INFINITY : entries.toppedUpCost(base, wanted, price[stop]);
      if (cost < budget) {
        const extra = wanted - entries.raftings[base];
        entries.push(wanted, cost, witnesses.topUp(entries.witness[base], cheapest[stop], extra));
      }

      // The lamps between this stop and the next have the same price, so a top-up can wait until they need it. They get
      // an entry of their own only where an old entry is just strong enough as it is, and beats such a top-up.
      const next = nextStop[stop];
      const lastBeforeNext = next === NO_CITY ? maxRaftings : Math.min(maxRaftings, leafDepth - depth[next]);
      // Entries with different raftings are compared by their base cost: the cost, less this price for each rafting.
      let baseCostToBeat = cost - wanted * price[stop];
      for (let entry = old; entry < oldEnd && entries.raftings[entry] <= lastBeforeNext; entry++) {
        const baseCost = entries.cost[entry] - entries.raftings[entry] * price[stop];
        if (baseCost >= baseCostToBeat || entries.cost[entry] >= budget) continue;
        baseCostToBeat = baseCost;
        entries.pushFrom(entries, entry);
      }
    }
  }

  /** The strength that the stretch's top lamp needs, or less if that would use up the budget even at the least price. */
  private mostUsefulRaftings(top: Chain, leafDepth: number, budget: number): number {
    const leastPrice = this.subtrees.price[ROOT];
    const neededAtTop = leafDepth + 1 - this.skeleton.topDepth(top);
    const affordable = (budget - this.fronts.leastNetCost(top, neededAtTop, leastPrice)) / leastPrice;
    // `| 0` tells V8 that the result is a small integer, which keeps the caller's loop in integer arithmetic.
    return Math.max(0, Math.min(neededAtTop, Math.ceil(affordable))) | 0;
  }
}
