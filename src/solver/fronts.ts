// Stores the latest front of every stretch, all in one list of entries. A new front is appended to the list, and the old
// one is left behind as garbage. The garbage is collected now and then, in O(1) amortised time for each entry.
// The words are defined in docs/algorithm.md#words.
import type { Chain } from './chain.js';
import { Entries } from './entries.js';
import type { Skeleton } from './skeleton.js';
import { NO_RAFTINGS, Witnesses } from './witnesses.js';

/** Garbage is collected once the store is this many times its live size. With 2, collecting would cost as much as the rounds. */
const GROWTH_BEFORE_COLLECTION = 4;

/** A stretch is known by its top chain, so the arrays here are indexed by chain. */
export class Fronts {
  /** No front has more entries than this, and no entry has this many raftings. */
  readonly widestPossible: number;
  readonly witnesses: Witnesses = new Witnesses();
  entries: Entries = new Entries();
  /** A stretch's front is the entries from `start` up to, but not including, `end`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /**
   * The best plan pays at least this much for a stretch's subtree, if no lamp above the stretch reaches the depth of its
   * last visit. This can be less than the front's least cost, because pruning may remove the cheapest entry.
   */
  readonly costFloor: Float64Array;
  /** How many times a stretch has got a new front. Whatever was worked out from an earlier version is out of date. */
  readonly version: Int32Array;
  /** The witness of the best offer so far. It is in no front, but must outlive each collection of garbage. */
  bestWitness: number = NO_RAFTINGS;
  /** The list that the next collection copies the live entries into. */
  private spareEntries: Entries = new Entries();
  private sizeForNextCollection: number;

  /** Until a round visits a chain, its front is entry 0, which all such chains share: no raftings, at no cost. */
  constructor(private readonly skeleton: Skeleton) {
    const chainCount = skeleton.bottomCity.length;
    this.widestPossible = skeleton.tree.height + 2;
    this.entries.push(0, 0, NO_RAFTINGS);
    this.start = new Int32Array(chainCount);
    this.end = new Int32Array(chainCount).fill(1);
    this.costFloor = new Float64Array(chainCount);
    this.version = new Int32Array(chainCount);
    this.sizeForNextCollection = GROWTH_BEFORE_COLLECTION * chainCount;
  }

  /** The only way in which a stretch gets a new front. */
  setFront(top: Chain, start: number, end: number, costFloor: number): void {
    this.start[top] = start;
    this.end[top] = end;
    this.costFloor[top] = costFloor;
    this.version[top]++;
  }

  /**
   * When a stretch is cut in two, gives its lower part the same front as the whole. The entries that lamps of the upper
   * part made have more raftings than the lower part will ever ask for, so they do no harm.
   */
  splitStretch(top: Chain, lowerTop: Chain): void {
    this.setFront(lowerTop, this.start[top], this.end[top], this.costFloor[top]);
  }

  /** The least value of cost - refund × raftings, among the chain's entries that have at most `maxRaftings`. */
  leastNetCost(chain: Chain, maxRaftings: number, refund: number): number {
    const { raftings, cost } = this.entries;
    const end = this.end[chain];
    let least = Number.POSITIVE_INFINITY;
    for (let entry = this.start[chain]; entry < end && raftings[entry] <= maxRaftings; entry++) {
      const netCost = cost[entry] - refund * raftings[entry];
      if (netCost < least) least = netCost;
    }
    return least;
  }

  /** If the store has grown enough, frees all that the round at `leafDepth` and the later rounds cannot need. */
  collectGarbageIfDue(leafDepth: number): void {
    if (this.size < this.sizeForNextCollection) return;
    const old = this.entries;
    this.entries = this.spareEntries;
    this.spareEntries = old;
    this.entries.length = 0;
    for (let chain = 0; chain < this.start.length; chain++) this.copyLiveEntries(old, chain as Chain, leafDepth);
    // A last entry, which belongs to no front, carries the best witness through the renumbering.
    const { entries } = this;
    entries.push(0, 0, this.bestWitness);
    this.witnesses.collectGarbage(entries.witness.subarray(0, entries.length));
    this.bestWitness = entries.witness[--entries.length];
    this.sizeForNextCollection = Math.max(this.sizeForNextCollection, GROWTH_BEFORE_COLLECTION * this.size);
  }

  private get size(): number {
    return this.entries.length + this.witnesses.length;
  }

  private copyLiveEntries(old: Entries, chain: Chain, leafDepth: number): void {
    const maxRaftings = leafDepth + 1 - this.skeleton.topDepth(chain);
    const start = this.entries.length;
    for (let entry = this.start[chain]; entry < this.end[chain] && old.raftings[entry] <= maxRaftings; entry++) {
      this.entries.pushFrom(old, entry);
    }
    this.start[chain] = start;
    this.end[chain] = this.entries.length;
  }
}
