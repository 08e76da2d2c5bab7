// Up a stretch: the ways in which one of its own lamps can light the round's depth.
// Its old front lights every deeper leaf, so all that remains is to bring a lamp up to
// strength. O(stops + entries) for a stretch.
import { NO_CITY } from '../task/tree.js';
import type { Fronts } from './fronts.js';
import { Hull, NO_ENTRY } from './hull.js';
import type { Skeleton } from './skeleton.js';
import type { Subtrees } from './subtrees.js';

export class Lamps {
  private readonly hull: Hull;
  /** The part of the old front that has not joined the hull yet. */
  private old: number = 0;
  private oldEnd: number = 0;

  constructor(
    private readonly fronts: Fronts,
    private readonly skeleton: Skeleton,
    private readonly subtrees: Subtrees,
    widestFront: number,
  ) {
    this.hull = new Hull(widestFront);
  }

  /** Begins a stretch, whose old front its top chain has. */
  start(top: number): void {
    this.hull.clear();
    this.old = this.fronts.start[top];
    this.oldEnd = this.fronts.end[top];
  }

  /** Appends to the fronts' list at most one entry for each city of the stretch's next chain, from the bottom up. */
  lightFromChain(chain: number, leafDepth: number, budget: number): void {
    const { hull, skeleton, oldEnd } = this;
    const { entries } = this.fronts;
    const { depth } = skeleton.tree;
    for (let stop = skeleton.bottom[chain]; stop !== NO_CITY; stop = skeleton.nextStop[stop]) {
      const wanted = leafDepth + 1 - depth[stop];
      while (this.old < oldEnd && entries.raftings[this.old] <= wanted) hull.admit(entries, this.old++);
      this.topUpAt(stop, wanted, budget);

      if (this.old === oldEnd) continue;
      // An old entry may already be just strong enough for a lamp between this stop and the next.
      const next = skeleton.nextStop[stop];
      const most = leafDepth + 1 - (next === NO_CITY ? skeleton.topDepth(chain) : depth[next] + 1);
      for (let entry = this.old; entry < oldEnd && entries.raftings[entry] <= most; entry++) {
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
