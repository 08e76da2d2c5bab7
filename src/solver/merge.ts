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
    widestFront: number,
    private readonly effort: Effort,
  ) {
    this.knapsack = new Knapsack(widestFront);
  }

  /** Appends to the fronts' list the merged entries that have at most `most` raftings and cost less than `budget`. */
  mergeBranches(fork: number, most: number, price: number, budget: number): void {
    const { sum, addend } = this;
    const { firstBranch, nextBranch } = this.schedule;
    // What the branches still to come will cost at the least: the others may not spend it.
    let reserved = this.leastTotalCost(fork, most, budget);
    if (reserved >= budget) return;
    this.load(firstBranch[fork], sum, most, price);
    reserved -= sum.cost[0];
    for (let branch = nextBranch[firstBranch[fork]]; branch !== NO_CHAIN; branch = nextBranch[branch]) {
      this.load(branch, addend, most, price);
      reserved -= addend.cost[0];
      this.addToSum(most, price, budget - reserved);
      if (sum.length === 0) return;
    }
    for (let entry = 0; entry < sum.length; entry++) this.fronts.entries.pushFrom(sum, entry);
  }

  private leastTotalCost(fork: number, most: number, budget: number): number {
    const { firstBranch, nextBranch } = this.schedule;
    let total = 0;
    for (let branch = firstBranch[fork]; branch !== NO_CHAIN && total < budget; branch = nextBranch[branch]) {
      total += this.fronts.leastCost(branch, most);
    }
    return total;
  }

  /** Copies a branch's front, pruned, so that its first entry is its cheapest. */
  private load(branch: number, into: Entries, most: number, price: number): void {
    const { raftings, cost, witness } = this.fronts.entries;
    const end = this.fronts.end[branch];
    into.length = 0;
    for (let entry = this.fronts.start[branch]; entry < end && raftings[entry] <= most; entry++) {
      pushUndominated(into, raftings[entry], cost[entry], witness[entry], price);
    }
    this.limitWidth(into);
  }

  private addToSum(most: number, price: number, budget: number): void {
    const { sum, addend, knapsack, effort } = this;
    for (let entry = 0; entry < addend.length; entry++) {
      knapsack.pair(addend, entry, sum, most, budget);
      effort.meter.count(sum.length);
    }
    knapsack.drainInto(sum, price, this.fronts.witnesses);
    this.limitWidth(sum);
  }

  private limitWidth(front: Entries): void {
    if (front.length <= this.effort.width) return;
    thinOut(front, this.effort.width);
    this.thinned = true;
  }
}
