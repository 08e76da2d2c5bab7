// Up a stretch: the ways in which one of its own lamps can light the round's depth.
// Its old front lights every deeper leaf, so all that remains is to bring a lamp up to
// strength. O(stops + entries) for a stretch.
import { NO_CITY, ROOT } from '../task/tree.js';
import type { Fronts } from './fronts.js';
import { Hull, NO_ENTRY } from './hull.js';
import type { Skeleton } from './skeleton.js';
import type { Subtrees } from './subtrees.js';

export class Lamps {
  private readonly hull: Hull;

  constructor(
    private readonly fronts: Fronts,
    private readonly skeleton: Skeleton,
    private readonly subtrees: Subtrees,
    widestFront: number,
  ) {
    this.hull = new Hull(widestFront);
  }

  /** Appends to the fronts' list at most one entry for each lamp, from the city `bottom` to the top of the chain `top`. */
  light(bottom: number, top: number, leafDepth: number, budget: number): void {
    const { hull, fronts } = this;
    const { nextStop } = this.skeleton;
    const { entries, witnesses } = fronts;
    const { price, cheapest } = this.subtrees;
    const { depth } = this.skeleton.tree;
    const strongest = leafDepth + 1 - this.skeleton.topDepth(top);
    // With more raftings than this, even the least price would use up the budget.
    const affordable = (budget - fronts.leastNetCost(top, strongest, price[ROOT])) / price[ROOT];
    const most = Math.max(0, Math.min(strongest, Math.ceil(affordable))) | 0;
    const oldEnd = fronts.end[top];
    let old = fronts.start[top];
    hull.clear();
    for (let stop = bottom; ; stop = nextStop[stop]) {
      const wanted = stop === NO_CITY ? most + 1 : Math.min(most + 1, leafDepth + 1 - depth[stop]);
      for (; old < oldEnd && entries.raftings[old] <= Math.min(wanted, most); old++) {
        // An old entry may already be just strong enough for a lamp between the last stop and this one.
        if (stop !== bottom && entries.raftings[old] < wanted && entries.cost[old] < budget)
          entries.pushFrom(entries, old);
        hull.admit(entries, old);
      }
      if (wanted > most) return;
      const base = hull.cheapestToTopUp(price[stop]);
      if (base === NO_ENTRY) continue;
      const cost = entries.toppedUpCost(base, wanted, price[stop]);
      const extra = wanted - entries.raftings[base];
      if (cost < budget) entries.push(wanted, cost, witnesses.topUp(entries.witness[base], cheapest[stop], extra));
    }
  }
}
