// Up a chain: the ways in which one of its own lamps can light the round's depth.
// The chain's old front lights every deeper leaf, so all that remains is to bring a lamp up to
// strength. O(stops + entries) for a chain.
import { NO_CITY } from '../task/tree.js';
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

  /** Appends to the fronts' list at most one entry for each city of the chain, from the bottom up. */
  lightFromChain(chain: number, leafDepth: number, budget: number): void {
    const { hull, skeleton } = this;
    const { entries } = this.fronts;
    const { depth } = skeleton.tree;
    const oldEnd = this.fronts.end[chain];
    let old = this.fronts.start[chain];
    hull.clear();
    for (let stop = skeleton.bottom[chain]; stop !== NO_CITY; stop = skeleton.nextStop[stop]) {
      const wanted = leafDepth + 1 - depth[stop];
      while (old < oldEnd && entries.raftings[old] <= wanted) hull.admit(entries, old++);
      this.topUpAt(stop, wanted, budget);

      // An old entry may already be just strong enough for a lamp between this stop and the next.
      const next = skeleton.nextStop[stop];
      const most = leafDepth + 1 - (next === NO_CITY ? skeleton.topDepth(chain) : depth[next] + 1);
      for (let entry = old; entry < oldEnd && entries.raftings[entry] <= most; entry++) {
        if (entries.cost[entry] < budget) entries.pushFrom(entries, entry);
      }
    }
  }

  private topUpAt(stop: number, wanted: number, budget: number): void {
    const { entries, witnesses } = this.fronts;
    const price = this.subtrees.price[stop];
    const base = this.hull.cheapestToTopUp(price);
    if (base === NO_ENTRY) return;
    const cost = entries.toppedUpCost(base, wanted, price);
    if (cost >= budget) return;
    const extra = wanted - entries.raftings[base];
    entries.push(wanted, cost, witnesses.topUp(entries.witness[base], this.subtrees.cheapest[stop], extra));
  }
}
