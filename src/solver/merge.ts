// The merge at a fork: all the ways in which the branches below it can each light themselves.
// The branches' fronts are pruned, and then added one at a time to a running sum. All the merges of a round cost O(N²)
// at worst. The words are defined in docs/algorithm.md#words.
//
// Three limits keep the sum narrow. Each holds for the sum of the branches added so far.
// - Raftings: at most `maxRaftings`. With more, the fork's own lamp reaches the round's depth, and lamps.ts covers that.
// - Cost: below the fork's cost limit (see allowances.ts), less the cost floors of the branches still to be added.
// - Net cost: below the least net costs of the branches added so far, plus the slack (see fork-bound.ts). There are two
//   bounds, each with its own refund and slack. The best plan keeps to one of them, but it is not known which.
import { type Chain, NO_CHAIN } from './chain.js';
import { Entries } from './entries.js';
import type { Bound } from './fork-bound.js';
import type { Fronts } from './fronts.js';
import { Knapsack, Limits } from './knapsack.js';
import type { ProgressMeter } from './progress.js';
import { pushUndominated, thinOut } from './prune.js';
import type { Schedule } from './schedule.js';

export class Merger {
  /** Whether a front was thinned out, so that the best plan may have been missed. */
  hasThinned: boolean = false;
  /** How many pairs of entries all the merges so far were given. */
  pairCount: number = 0;
  private readonly sum: Entries = new Entries();
  /** The front of the branch that is added to `sum` next. */
  private readonly addend: Entries = new Entries();
  private readonly knapsack: Knapsack;
  /** The limits on `sum` and on `addend`. Every merge reuses these objects, as a pass may make millions of merges. */
  private readonly sumLimits: Limits = new Limits();
  private readonly addendLimits: Limits = new Limits();

  /** A front with more than `maxWidth` entries is thinned out. */
  constructor(
    private readonly fronts: Fronts,
    private readonly schedule: Schedule,
    private readonly maxWidth: number,
    private readonly meter: ProgressMeter,
  ) {
    this.knapsack = new Knapsack(fronts.widestPossible, fronts.witnesses);
  }

  /** The sum of the cost floors of a fork's open branches. */
  costFloorOfBranches(fork: Chain): number {
    const { schedule, fronts } = this;
    let total = 0;
    for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
      total += fronts.costFloor[branch];
    }
    return total;
  }

  /**
   * Appends the merged entries to `fronts.entries`.
   * @param price The price of the fork.
   * @param spareCost The fork's cost limit, less `costFloorOfBranches`.
   * @param first A bound with slack.
   * @param second Another, or the same one again.
   */
  mergeBranches(fork: Chain, maxRaftings: number, price: number, spareCost: number, first: Bound, second: Bound): void {
    const { sum, addend, sumLimits, addendLimits, schedule, fronts } = this;
    sumLimits.maxRaftings = addendLimits.maxRaftings = maxRaftings;
    sumLimits.firstRefund = addendLimits.firstRefund = first.refund;
    sumLimits.secondRefund = addendLimits.secondRefund = second.refund;
    sumLimits.cost = spareCost;
    sumLimits.firstNetCost = first.slack;
    sumLimits.secondNetCost = second.slack;
    const firstBranch = schedule.firstBranch[fork];
    for (let branch = firstBranch; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
      // A branch may spend the least that it needs, plus all that is spare. So may the branches of the sum together.
      addendLimits.cost = fronts.costFloor[branch] + spareCost;
      addendLimits.firstNetCost = first.leastNetCost[branch] + first.slack;
      addendLimits.secondNetCost = second.leastNetCost[branch] + second.slack;
      sumLimits.cost += fronts.costFloor[branch];
      sumLimits.firstNetCost += first.leastNetCost[branch];
      sumLimits.secondNetCost += second.leastNetCost[branch];
      this.loadBranch(branch, branch === firstBranch ? sum : addend, addendLimits, price);
      if (branch !== firstBranch) {
        this.pairCount += sum.length * addend.length;
        this.meter.count(sum.length * addend.length);
        this.knapsack.add(sum, addend, sumLimits, price);
        this.limitWidth(sum);
      }
      if (sum.length === 0) return;
    }
    fronts.entries.pushAll(sum);
  }

  /** Removes the entries that are dominated at `price` from the end of `fronts.entries`, from `start` on. */
  pruneFrom(start: number, price: number): void {
    const { entries } = this.fronts;
    const pruned = this.addend;
    pruned.length = 0;
    for (let entry = start; entry < entries.length; entry++) {
      pushUndominated(pruned, entries.raftings[entry], entries.cost[entry], entries.witness[entry], price);
    }
    this.limitWidth(pruned);
    entries.length = start;
    entries.pushAll(pruned);
  }

  /** Copies a branch's front into `target`, without the entries that are dominated or beyond a limit. */
  private loadBranch(branch: Chain, target: Entries, limits: Limits, price: number): void {
    const { raftings, cost, witness } = this.fronts.entries;
    const { maxRaftings, cost: costLimit, firstRefund, firstNetCost, secondRefund, secondNetCost } = limits;
    const end = this.fronts.end[branch];
    target.length = 0;
    for (let entry = this.fronts.start[branch]; entry < end && raftings[entry] <= maxRaftings; entry++) {
      const isWithinNetLimit =
        cost[entry] - firstRefund * raftings[entry] < firstNetCost ||
        cost[entry] - secondRefund * raftings[entry] < secondNetCost;
      if (!isWithinNetLimit || cost[entry] >= costLimit) continue;
      pushUndominated(target, raftings[entry], cost[entry], witness[entry], price);
    }
    this.limitWidth(target);
  }

  private limitWidth(front: Entries): void {
    if (front.length <= this.maxWidth) return;
    thinOut(front, this.maxWidth);
    this.hasThinned = true;
  }
}
