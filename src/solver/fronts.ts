// Every stretch's latest front, in one list. A new front is appended and the old one abandoned,
// so the list is swept now and then, in O(1) amortised for an entry.
import { Entries } from './entries.js';
import type { Skeleton } from './skeleton.js';
import { NOTHING, Witnesses } from './witnesses.js';

/** How many times its live size the store may grow to. A sweep after every other round would cost as much as the rounds. */
const SWEEP_FACTOR: number = 4;

export class Fronts {
  readonly witnesses: Witnesses = new Witnesses();
  entries: Entries = new Entries();
  /** By a stretch's top chain: its front is the entries from `start` up to, but not including, `end`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** Likewise: no plan below the budget lights its leaves so far, unaided, for less. Its front may have lost that plan. */
  readonly floor: Float64Array;
  private spare: Entries = new Entries();
  private sweepAt: number;

  /** Until a round asks something of a chain, its front is one shared entry: no raftings, at no cost. */
  constructor(private readonly skeleton: Skeleton) {
    this.entries.push(0, 0, NOTHING);
    this.start = new Int32Array(skeleton.bottom.length);
    this.end = new Int32Array(skeleton.bottom.length).fill(1);
    this.floor = new Float64Array(skeleton.bottom.length);
    this.sweepAt = 4 * skeleton.bottom.length;
  }

  /** Makes the entries from `start` to the end of the list the chain's front. */
  replace(chain: number, start: number): void {
    this.start[chain] = start;
    this.end[chain] = this.entries.length;
  }

  /** Gives the lower part of a stretch the front of the whole. Entries for lamps above it have too many raftings to count. */
  share(top: number, lower: number): void {
    this.start[lower] = this.start[top];
    this.end[lower] = this.end[top];
    this.floor[lower] = this.floor[top];
  }

  /** The least of cost - `refund` × raftings, among the chain's entries with at most `most` raftings. */
  leastNetCost(chain: number, most: number, refund: number): number {
    const { raftings, cost } = this.entries;
    let least = Number.POSITIVE_INFINITY;
    for (let entry = this.start[chain]; entry < this.end[chain] && raftings[entry] <= most; entry++) {
      const net = cost[entry] - refund * raftings[entry];
      if (net < least) least = net;
    }
    return least;
  }

  /** If the store has grown enough, frees whatever the rounds at `depth` and above cannot need. */
  sweep(depth: number): void {
    if (this.entries.length + this.witnesses.length < this.sweepAt) return;
    const old = this.entries;
    this.entries = this.spare;
    this.spare = old;
    this.entries.length = 0;
    for (let chain = 0; chain < this.start.length; chain++) this.keep(old, chain, depth);
    this.witnesses.sweep(this.entries.witness.subarray(0, this.entries.length));
    this.sweepAt = Math.max(this.sweepAt, SWEEP_FACTOR * (this.entries.length + this.witnesses.length));
  }

  private keep(old: Entries, chain: number, depth: number): void {
    const most = depth + 1 - this.skeleton.topDepth(chain);
    const start = this.entries.length;
    for (let entry = this.start[chain]; entry < this.end[chain] && old.raftings[entry] <= most; entry++) {
      this.entries.pushFrom(old, entry);
    }
    this.replace(chain, start);
  }
}
