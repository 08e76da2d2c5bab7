// Answers the question: which entry of a front is cheapest to top up to a wanted number of raftings, at a given price?
// This is the convex hull trick. Seen as points (raftings, cost), only the entries on the lower convex hull can win.
//
// Going up a stretch, the wanted number only rises and the price only falls. So entries join the hull in order, the
// best one is on top of a stack, and a whole stretch costs O(stops + entries).
// Invariant: the breakpoints rise strictly from the bottom of the stack to its top.
// The words are defined in docs/algorithm.md#words.
import type { Entries } from './entries.js';

export const NO_ENTRY: number = -1;

export class Hull {
  private size: number = 0;
  /** The entries on the hull. */
  private readonly stack: Int32Array;
  /** An entry beats the one below it on the stack exactly when the price is above its breakpoint. */
  private readonly breakpoints: Float64Array;

  constructor(widestFront: number) {
    this.stack = new Int32Array(widestFront);
    this.breakpoints = new Float64Array(widestFront);
  }

  clear(): void {
    this.size = 0;
  }

  /** The entry must have more raftings than those added before it, and no more than are wanted. */
  add(entries: Entries, entry: number, price: number): void {
    const { cost, raftings } = entries;
    // An entry that loses at the present price loses at every lower one. This test is cheaper than the divisions below.
    if (this.size > 0 && entries.toppedUpCost(this.stack[this.size - 1], raftings[entry], price) <= cost[entry]) return;
    for (; this.size > 0; this.size--) {
      const top = this.stack[this.size - 1];
      // Prices are whole numbers, so it is enough to compare slopes that are rounded down. Those are exact in a double,
      // while the usual cross product could exceed 2^53.
      const breakpoint = Math.floor((cost[entry] - cost[top]) / (raftings[entry] - raftings[top]));
      this.breakpoints[this.size] = breakpoint;
      if (this.size === 1 || this.breakpoints[this.size - 1] < breakpoint) break;
    }
    this.stack[this.size++] = entry;
  }

  /** The best entry at this price, or NO_ENTRY. An entry that loses now would lose at every lower price, so it is removed. */
  cheapestToTopUp(price: number): number {
    while (this.size > 1 && this.breakpoints[this.size - 1] >= price) this.size--;
    return this.size > 0 ? this.stack[this.size - 1] : NO_ENTRY;
  }
}
