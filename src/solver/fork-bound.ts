// A lower bound on the cost of any plan that uses a fork's merge, not counting what the rest of the tree must cost.
// The fork's *allowance* is the budget minus what the rest of the tree must cost (see allowances.ts). When the bound
// reaches the allowance, the merge is skipped. Otherwise the gap between them, the *slack*, limits which entries are
// worth merging.
//
// A plan that uses the merge has at least `raftingsToCome` raftings in all. Choose a *refund* between 0 and the least
// price in the tree, and call cost - refund × raftings an entry's *net cost*.
//
// Invariant: for every such refund, the plan costs at least
//   refund × raftingsToCome + the sum, over the branches, of the least net cost in the branch's front.
//
// This is a Lagrangian relaxation. The bound is a concave function of the refund, so a few steps find a refund at which
// it is nearly greatest. A step costs O(branches), plus a scan of each front that has not been scanned at that refund.
// Most rounds change one branch and keep the fork's refund, so they scan one front.
// A `fork` or a `branch` in this file is the index of a chain (see skeleton.ts).
// See docs/algorithm.md#a-lower-bound-at-each-fork.
import type { Allowances } from './allowances.js';
import type { Fronts } from './fronts.js';
import type { Schedule } from './schedule.js';
import { NO_CHAIN } from './skeleton.js';

/** In place of a refund: the branch's present front has not been scanned. */
const NOT_SCANNED = -1;

/** In place of a total cost, while the search for a refund has seen no choice of that kind. */
const NO_CHOICE_YET = Number.NEGATIVE_INFINITY;

/** The search for a better refund ends once it could remove no more than this share of the slack. */
const WORTHWHILE_GAIN = 1 / 4;

export class ForkBound {
  /** By fork: the refund that its last search ended on, which is where the next one starts. */
  readonly refund: Int32Array;
  /** By branch: the least net cost in its front, at its fork's refund. */
  readonly leastNetCost: Float64Array;
  /** By branch: the raftings of its *chosen* entry, which is the one with that net cost. */
  private readonly chosenRaftings: Int32Array;
  /** By branch: the refund for which the two values above were found, or NOT_SCANNED. */
  private readonly scannedAt: Int32Array;

  constructor(
    private readonly fronts: Fronts,
    private readonly schedule: Schedule,
    private readonly allowances: Allowances,
    private readonly leastPrice: number,
  ) {
    const chainCount = fronts.start.length;
    this.refund = new Int32Array(chainCount).fill(leastPrice);
    this.leastNetCost = new Float64Array(chainCount);
    this.chosenRaftings = new Int32Array(chainCount);
    this.scannedAt = new Int32Array(chainCount).fill(NOT_SCANNED);
  }

  /** Must be called whenever a branch gets a new front. */
  forget(branch: number): void {
    this.scannedAt[branch] = NOT_SCANNED;
  }

  /**
   * Chooses the fork's refund, and returns its allowance minus the bound. Only entries with at most `maxRaftings`
   * raftings count, and that limit may only fall from one call for a fork to the next.
   */
  slack(fork: number, maxRaftings: number, raftingsToCome: number, budget: number): number {
    const { schedule } = this;
    // With no raftings to come, there is nothing to refund.
    const maxRefund = raftingsToCome === 0 ? 0 : this.leastPrice;
    this.refund[fork] = Math.min(this.refund[fork], maxRefund);
    // Each step chooses every branch's entry of least net cost. These are the totals of the latest choice that had
    // too few raftings, and of the latest that had enough.
    let fewCost = NO_CHOICE_YET;
    let fewRaftings = 0;
    let enoughCost = NO_CHOICE_YET;
    let enoughRaftings = 0;
    while (true) {
      const refund = this.refund[fork];
      const allowance = this.allowances.at(fork, refund, budget);
      let slack = allowance.amount - refund * raftingsToCome;
      // The rest of the tree counts like one more branch, with budget - allowance as its net cost and the allowance's
      // slope as its raftings.
      let raftings = allowance.slope;
      let cost = budget - allowance.amount + refund * allowance.slope;
      for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
        if (this.scannedAt[branch] !== refund || this.chosenRaftings[branch] > maxRaftings) {
          this.scan(branch, maxRaftings, refund);
        }
        slack -= this.leastNetCost[branch];
        // No net cost is negative, so the other branches cannot bring the slack back.
        if (slack <= 0) return 0;
        raftings += this.chosenRaftings[branch];
        cost += this.leastNetCost[branch] + refund * this.chosenRaftings[branch];
      }
      if (raftings < raftingsToCome) {
        fewCost = cost;
        fewRaftings = raftings;
      } else {
        enoughCost = cost;
        enoughRaftings = raftings;
      }
      // Too few raftings call for a higher refund, and more than enough for a lower one. Once both have been seen,
      // try the refund at which those two choices give the same bound.
      let next: number;
      if (enoughCost === NO_CHOICE_YET) next = maxRefund;
      else if (fewCost === NO_CHOICE_YET) next = 0;
      else next = Math.floor((enoughCost - fewCost) / (enoughRaftings - fewRaftings));
      const greatestGain = (next - refund) * (raftingsToCome - raftings);
      if (greatestGain <= WORTHWHILE_GAIN * slack) return slack;
      this.refund[fork] = next;
    }
  }

  private scan(branch: number, maxRaftings: number, refund: number): void {
    const { raftings, cost } = this.fronts.entries;
    const end = this.fronts.end[branch];
    let least = Number.POSITIVE_INFINITY;
    let chosenRaftings = 0;
    for (let entry = this.fronts.start[branch]; entry < end && raftings[entry] <= maxRaftings; entry++) {
      const netCost = cost[entry] - refund * raftings[entry];
      if (netCost >= least) continue;
      least = netCost;
      chosenRaftings = raftings[entry];
    }
    this.leastNetCost[branch] = least;
    this.chosenRaftings[branch] = chosenRaftings;
    this.scannedAt[branch] = refund;
  }
}
