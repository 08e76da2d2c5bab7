// At a fork: the ways in which the branches below it can each light themselves.
// Each branch is pruned, then added by a knapsack. All the merges of a round cost O(N²) at worst.
import { Entries } from './entries.js';
import type { Fronts } from './fronts.js';
import { Knapsack } from './knapsack.js';
import type { ProgressMeter } from './progress.js';
import { pushUndominated, thinOut } from './prune.js';
import type { Schedule } from './schedule.js';
import { NO_CHAIN } from './skeleton.js';

/** How hard a pass tries. */
export interface Effort {
  /** A front that is wider than this is thinned out at a fork. */
  readonly width: number;
  readonly meter: ProgressMeter;
}

export class Merger {
  /** Whether a front was thinned out, so that the best plan may have been missed. */
  thinned: boolean = false;
  private readonly sum: Entries = new Entries();
  private readonly addend: Entries = new Entries();
  private readonly knapsack: Knapsack;
  /** In this merge an entry's *net cost* is its cost, less this much for each of its raftings. */
  private refund: number = 0;

  constructor(
    private readonly fronts: Fronts,
    private readonly schedule: Schedule,
    /** No rafting costs less. */
    private readonly leastPrice: number,
    widestFront: number,
    private readonly effort: Effort,
  ) {
    this.knapsack = new Knapsack(widestFront);
  }

  /**
   * Appends to the fronts' list the merged entries that have at most `most` raftings, and would stay
   * below `budget` if they were topped up to `toCome` raftings at the least price.
   * Returns the sum of the branches' floors.
   */
  mergeBranches(fork: number, most: number, price: number, budget: number, toCome: number): number {
    const { sum, addend, schedule, fronts } = this;
    const first = schedule.firstBranch[fork];
    // Paying for those raftings in advance, and refunding an entry for its own, makes a limit that adds up over branches.
    this.refund = toCome > 0 ? this.leastPrice : 0;
    // What each limit has to spare when every branch does its best. A branch may use that up, and so may the sum.
    const floor = this.floorOfBranches(fork);
    let costLimit = budget - floor;
    let spare = costLimit > 0 ? budget - toCome * this.refund : 0;
    for (let branch = first; branch !== NO_CHAIN && spare > 0; branch = schedule.nextOpen(branch)) {
      spare -= fronts.leastNetCost(branch, most, this.refund);
    }
    if (spare <= 0) return floor;
    let netLimit = spare;
    for (let branch = first; branch !== NO_CHAIN; branch = schedule.nextOpen(branch)) {
      const least = fronts.leastNetCost(branch, most, this.refund);
      costLimit += fronts.floor[branch];
      netLimit += least;
      this.load(branch, branch === first ? sum : addend, most, price, least + spare);
      if (branch !== first) this.addToSum(most, price, costLimit, netLimit);
      if (sum.length === 0) return floor;
    }
    for (let entry = 0; entry < sum.length; entry++) fronts.entries.pushFrom(sum, entry);
    return floor;
  }

  private floorOfBranches(fork: number): number {
    const { schedule, fronts } = this;
    let total = 0;
    for (let at = schedule.firstBranch[fork]; at !== NO_CHAIN; at = schedule.nextOpen(at)) total += fronts.floor[at];
    return total;
  }

  /** Prunes for good the front of a branch that has just had its last visit, so that a hub can load it quickly. */
  retire(branch: number, price: number): void {
    const { addend, fronts } = this;
    this.load(branch, addend, Number.POSITIVE_INFINITY, price, Number.POSITIVE_INFINITY);
    fronts.entries.length = fronts.start[branch];
    for (let entry = 0; entry < addend.length; entry++) fronts.entries.pushFrom(addend, entry);
    fronts.replace(branch, fronts.start[branch]);
  }

  /** Copies a branch's front, pruned, so that its first entry is its cheapest. */
  private load(branch: number, into: Entries, most: number, price: number, netLimit: number): void {
    const { raftings, cost, witness } = this.fronts.entries;
    const end = this.fronts.end[branch];
    into.length = 0;
    for (let entry = this.fronts.start[branch]; entry < end && raftings[entry] <= most; entry++) {
      if (cost[entry] - this.refund * raftings[entry] >= netLimit) continue;
      pushUndominated(into, raftings[entry], cost[entry], witness[entry], price);
    }
    this.limitWidth(into);
  }

  private addToSum(most: number, price: number, costLimit: number, netLimit: number): void {
    const { sum, addend, knapsack, effort } = this;
    for (let entry = 0; entry < addend.length; entry++) {
      knapsack.pair(addend, entry, sum, most, costLimit);
      effort.meter.count(sum.length);
    }
    knapsack.drainInto(sum, price, this.fronts.witnesses, this.refund, netLimit);
    this.limitWidth(sum);
  }

  private limitWidth(front: Entries): void {
    if (front.length <= this.effort.width) return;
    thinOut(front, this.effort.width);
    this.thinned = true;
  }
}
