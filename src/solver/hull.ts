// Which entry of a front is cheapest to top up to `wanted` raftings, at `price` each?
// Up a stretch, `wanted` only rises and `price` only falls. So entries join a lower convex hull in
// order, the best one is on top of a stack, and a whole stretch costs O(stops + entries).
// Invariant: breakpoints rise strictly from the bottom of the stack to its top.
import type { Entries } from './entries.js';

export const NO_ENTRY: number = -1;

export class Hull {
  private size: number = 0;
  private readonly members: Int32Array;
  /** A member beats the one below it exactly at prices above its breakpoint. */
  private readonly breakpoints: Float64Array;

  constructor(widestFront: number) {
    this.members = new Int32Array(widestFront);
    this.breakpoints = new Float64Array(widestFront);
  }

  clear(): void {
    this.size = 0;
  }

  /** The entry must have more raftings than those before it, and no more than are wanted. */
  admit(entries: Entries, entry: number): void {
    const { cost, raftings } = entries;
    for (; this.size > 0; this.size--) {
      const top = this.members[this.size - 1];
      // Prices are whole, so the slope's floor decides. That is exact in a double; cross-multiplying is not.
      const breakpoint = Math.floor((cost[entry] - cost[top]) / (raftings[entry] - raftings[top]));
      this.breakpoints[this.size] = breakpoint;
      if (this.size === 1 || this.breakpoints[this.size - 1] < breakpoint) break;
    }
    this.members[this.size++] = entry;
  }

  /** The best entry at this price, or NO_ENTRY. One that loses now would lose at every lower price, so it leaves. */
  cheapestToTopUp(price: number): number {
    while (this.size > 1 && this.breakpoints[this.size - 1] >= price) this.size--;
    return this.size > 0 ? this.members[this.size - 1] : NO_ENTRY;
  }
}
