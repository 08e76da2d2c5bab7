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

  /** Appends to the fronts' list the merged entries with at most `most` raftings that stay below both limits. */
  mergeBranches(fork: number, most: number, price: number, budget: number, mostWaste: number): void {
    const { sum, addend, schedule, fronts, leastPrice } = this;
    const first = schedule.firstBranch[fork];
    // What is left of each limit when every branch does its best. A branch may use that up, and no more.
    let [spareCost, spareWaste] = [budget, mostWaste];
    for (let branch = first; branch !== NO_CHAIN; branch = schedule.nextOpen(branch)) {
      spareCost -= fronts.least(branch, most, 0);
      spareWaste -= fronts.least(branch, most, leastPrice);
      if (spareCost <= 0 || spareWaste <= 0) return;
    }
    let [costLimit, wasteLimit] = [spareCost, spareWaste];
    for (let branch = first; branch !== NO_CHAIN; branch = schedule.nextOpen(branch)) {
      const leastWaste = fronts.least(branch, most, leastPrice);
      costLimit += fronts.least(branch, most, 0);
      wasteLimit += leastWaste;
      this.load(branch, branch === first ? sum : addend, most, price, leastWaste + spareWaste);
      if (branch !== first) this.addToSum(most, price, costLimit, wasteLimit);
      if (sum.length === 0) return;
    }
    for (let entry = 0; entry < sum.length; entry++) fronts.entries.pushFrom(sum, entry);
  }

  /** Copies a branch's front, pruned, so that its first entry is its cheapest. */
  private load(branch: number, into: Entries, most: number, price: number, wasteLimit: number): void {
    const { raftings, cost, witness } = this.fronts.entries;
    const end = this.fronts.end[branch];
    into.length = 0;
    for (let entry = this.fronts.start[branch]; entry < end && raftings[entry] <= most; entry++) {
      if (cost[entry] - this.leastPrice * raftings[entry] >= wasteLimit) continue;
      pushUndominated(into, raftings[entry], cost[entry], witness[entry], price);
    }
    this.limitWidth(into);
  }

  private addToSum(most: number, price: number, costLimit: number, wasteLimit: number): void {
    const { sum, addend, knapsack, effort } = this;
    for (let entry = 0; entry < addend.length; entry++) {
      knapsack.pair(addend, entry, sum, most, costLimit);
      effort.meter.count(sum.length);
    }
    knapsack.drainInto(sum, price, this.fronts.witnesses, this.leastPrice, wasteLimit);
    this.limitWidth(sum);
  }

  private limitWidth(front: Entries): void {
    if (front.length <= this.effort.width) return;
    thinOut(front, this.effort.width);
    this.thinned = true;
  }
}
