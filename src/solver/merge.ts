// The merge at a fork: all the ways in which the branches below it can each light themselves.
// The branches' fronts are pruned, and then added one at a time to a running sum. All the merges of a round cost O(N²)
// at worst. A `fork` or a `branch` here is the index of a chain (see skeleton.ts).
// The words are defined in docs/algorithm.md#words.
//
// Three limits keep the sum narrow. Each holds for the sum of the branches added so far.
// - Raftings: at most `maxRaftings`. With more, the fork's own lamp reaches the round's depth, and lamps.ts covers that.
// - Cost: below the fork's cost limit (see allowances.ts), less the cost floors of the branches still to be added.
// - Net cost: below the least net costs of the branches added so far, plus the slack. See fork-bound.ts.
import { Entries } from './entries.js';
import type { ForkBound } from './fork-bound.js';
import type { Fronts } from './fronts.js';
import { Knapsack, type SumLimits } from './knapsack.js';
import type { ProgressMeter } from './progress.js';
import { pushUndominated, thinOut } from './prune.js';
import type { Schedule } from './schedule.js';
import { NO_CHAIN } from './skeleton.js';

export class Merger {
  /** Whether a front was thinned out, so that the best plan may have been missed. */
  hasThinned: boolean = false;
  /** How many pairs of entries all the merges so far were given, including those that they skipped. */
  pairCount: number = 0;
  private readonly sum: Entries = new Entries();
  /** The front of the branch that is added to `sum` next. */
  private readonly addend: Entries = new Entries();
  private readonly knapsack: Knapsack;
  /** The limits of the merge in progress. Every merge reuses this object, as a pass may make millions of merges. */
  private readonly limits: SumLimits = {
    maxRaftings: 0,
    price: 0,
    refund: 0,
    cost: Number.POSITIVE_INFINITY,
    netCost: Number.POSITIVE_INFINITY,
  };

  /** A front with more than `maxWidth` entries is thinned out. */
  constructor(
    private readonly fronts: Fronts,
    private readonly schedule: Schedule,
    private readonly bound: ForkBound,
    private readonly maxWidth: number,
    private readonly meter: ProgressMeter,
  ) {
    this.knapsack = new Knapsack(fronts.widestPossible);
  }

  /** The sum of the cost floors of a fork's open branches. No merged entry costs less. */
  costFloorOfBranches(fork: number): number {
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
   * @param slack What `bound.slack` has just returned for this fork.
   */
  mergeBranches(fork: number, maxRaftings: number, price: number, spareCost: number, slack: number): void {
    const { sum, addend, limits, schedule, fronts, bound } = this;
    limits.maxRaftings = maxRaftings;
    limits.price = price;
    limits.refund = bound.refund[fork];
    limits.cost = spareCost;
    limits.netCost = slack;
    const first = schedule.firstBranch[fork];
    for (let branch = first; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
      // The limits had set aside the least that this branch needs. From here on, the sum includes the branch.
      limits.cost += fronts.costFloor[branch];
      limits.netCost += bound.leastNetCost[branch];
      this.loadBranch(branch, branch === first ? sum : addend, bound.leastNetCost[branch] + slack);
      if (branch !== first) {
        this.pairCount += sum.length * addend.length;
        this.meter.count(sum.length * addend.length);
        this.knapsack.add(sum, addend, limits, fronts.witnesses);
        this.limitWidth(sum);
      }
      if (sum.length === 0) return;
    }
    fronts.entries.pushAll(sum);
  }

  /**
   * Prunes, for good, the front of a branch that has just had its last visit, at the price of the fork above it.
   * That fork may load the front in many later rounds. The front must be the last one in `fronts.entries`.
   */
  pruneFinishedBranch(branch: number, price: number): void {
    const { addend: pruned, fronts, limits } = this;
    limits.maxRaftings = fronts.widestPossible;
    limits.price = price;
    this.loadBranch(branch, pruned, Number.POSITIVE_INFINITY);
    fronts.entries.length = fronts.start[branch];
    fronts.entries.pushAll(pruned);
    fronts.setFront(branch, fronts.start[branch]);
  }

  /** Copies a branch's front into `target`, without the entries that are dominated or beyond a limit. */
  private loadBranch(branch: number, target: Entries, netCostLimit: number): void {
    const { raftings, cost, witness } = this.fronts.entries;
    const { maxRaftings, price, refund } = this.limits;
    const end = this.fronts.end[branch];
    target.length = 0;
    for (let entry = this.fronts.start[branch]; entry < end && raftings[entry] <= maxRaftings; entry++) {
      if (cost[entry] - refund * raftings[entry] >= netCostLimit) continue;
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
