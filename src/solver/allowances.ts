// Gives each fork a share of the budget: the budget, less what the rest of the tree must cost. If two large forks side by
// side could each spend the whole budget, their merges would drop few entries, and their fronts would grow wide.
//
// A fork's merge is *needed* if, in the best plan, no lamp at the fork or above it reaches the round's depth, but one
// reaches the depth of the fork's next visit, if there is one. Any other merge may drop all of its entries.
//
// In a needed merge, no lamp above helps the *siblings*, the other branches of the fork above, so they cost at least their
// floors. That leaves two shares for the plan's part at the fork. Each is worked out from the shares of the fork above:
//
//   cost limit = cost limit above − the siblings' net floors at refund 0
//   allowance  = max(cost limit above, allowance above) − the siblings' net floors − refund × roads to the fork above
//
// The part then costs less than the cost limit. Also, its net cost + refund × the raftings to come is less than
// - the cost limit, if the lamp that reaches the next visit's depth is in the fork's own chain;
// - the allowance, if that lamp is further up. The allowance depends on the refund, so it is kept for SAMPLES refunds.
//
// A share that is too high is safe, and only prunes less. An old share stays safe too: later rounds are at lesser
// depths, and a lamp that does not reach their depth does not reach the old round's either.
// The words are defined in docs/algorithm.md#words. The proof, and an example with numbers, are in
// docs/algorithm.md#a-share-of-the-budget-for-each-fork.
import { type Chain, NO_CHAIN, ROOT_CHAIN } from './chain.js';
import type { Share } from './fork-bound.js';
import type { Fronts } from './fronts.js';
import { NetFloors, SAMPLES } from './net-floors.js';
import type { Schedule } from './schedule.js';
import type { Skeleton } from './skeleton.js';

export class Allowances {
  private readonly netFloors: NetFloors;
  /** By fork. As everywhere in the solver, a fork is known by the chain that it is the lowest city of. */
  private readonly costLimits: Float64Array;
  /** SAMPLES values for each fork. The root has no lamp above it. Its values stay 0, so `inherit` uses its cost limit. */
  private readonly allowances: Float64Array;
  /** By fork: 1 once an update has given it an allowance. Until then, its allowance is the whole budget. */
  private readonly hasAllowance: Uint8Array;
  /** The next update is due once the merges have been given this many pairs of entries in all. */
  private pairsAtNextUpdate: number;
  /** What `costLimit` and `allowance` return. Every call reuses this object, as a pass may make millions of calls. */
  private readonly share: Share = { amount: Number.POSITIVE_INFINITY, slope: 0 };

  /**
   * @param pairsPerUpdateStep How many pairs of entries the merges must be given for each step that an update takes.
   * With 0, every round updates.
   */
  constructor(
    private readonly skeleton: Skeleton,
    fronts: Fronts,
    private readonly schedule: Schedule,
    leastPrice: number,
    private readonly pairsPerUpdateStep: number,
  ) {
    const chainCount = skeleton.bottomCity.length;
    this.netFloors = new NetFloors(skeleton, fronts, schedule, leastPrice);
    this.costLimits = new Float64Array(chainCount).fill(Number.POSITIVE_INFINITY);
    this.allowances = new Float64Array(SAMPLES * chainCount);
    this.hasAllowance = new Uint8Array(chainCount);
    this.pairsAtNextUpdate = pairsPerUpdateStep * SAMPLES * chainCount;
  }

  /** The cost limit is the same at every refund. The next call overwrites the result. */
  costLimit(fork: Chain, budget: number): Share {
    return this.toShare(Math.min(budget, this.costLimits[fork]), 0);
  }

  /** The fork's allowance at any refund from 0 to the least price. The next call overwrites the result. */
  allowance(fork: Chain, refund: number, budget: number): Share {
    if (!this.hasAllowance[fork]) return this.toShare(budget, 0);
    // What the allowance bounds is linear in the refund, so the straight line between two samples is never too low.
    const { refunds } = this.netFloors;
    // Refunds may repeat, but the two that this finds always differ, because only the first is 0.
    let sample = 0;
    while (refunds[sample + 1] < refund) sample++;
    const before = this.allowances[SAMPLES * fork + sample];
    const after = this.allowances[SAMPLES * fork + sample + 1];
    // Rounding up keeps the numbers whole and exact, and errs on the safe side.
    const slope = Math.ceil((after - before) / (refunds[sample + 1] - refunds[sample]));
    return this.toShare(before + slope * (refund - refunds[sample]), slope);
  }

  /**
   * Notes the cost of an entry in which a lamp at or above the fork reaches the round's depth. Such an entry lights the
   * fork's whole subtree, with more raftings than any later merge there has. If the best plan's part cost as much
   * or more, swapping in this entry would add raftings at no extra cost. That is impossible, so the part costs less.
   */
  noteLampEntry(fork: Chain, cost: number): void {
    if (cost < this.costLimits[fork]) this.costLimits[fork] = cost;
  }

  /**
   * Gives new shares to the forks of the round that has just started, from the top down. That takes SAMPLES steps for
   * each entry and chain looked at. It waits until the merges have done as much work, so easy trees never pay for it.
   * @param pairCount How many pairs of entries all the merges so far were given.
   */
  updateIfDue(leafDepth: number, budget: number, pairCount: number): void {
    if (pairCount < this.pairsAtNextUpdate) return;
    const { schedule, netFloors } = this;
    const lookedAt = netFloors.update(leafDepth, budget);
    const forks = [ROOT_CHAIN];
    for (const fork of forks) {
      const floorsOfAllBranches = netFloors.sumOverBranches(fork);
      for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
        if (schedule.nextVisit[branch] !== leafDepth) continue;
        this.inherit(branch, fork, floorsOfAllBranches, budget);
        forks.push(branch);
      }
    }
    this.pairsAtNextUpdate = pairCount + this.pairsPerUpdateStep * SAMPLES * (lookedAt + forks.length);
  }

  /** Applies the two formulas at the top of this file. `floorsOfAllBranches` includes the branch of `fork` itself. */
  private inherit(fork: Chain, forkAbove: Chain, floorsOfAllBranches: Float64Array, budget: number): void {
    const { netFloors, costLimits, allowances, skeleton } = this;
    const costLimitAbove = this.costLimit(forkAbove, budget).amount;
    // The first sample's refund is 0, so its net floors bound plain costs. `fronts.costFloor` is a separate bound.
    const siblingFloorsAtZeroRefund = floorsOfAllBranches[0] - netFloors.floor(fork, 0);
    costLimits[fork] = Math.max(0, Math.min(costLimits[fork], costLimitAbove - siblingFloorsAtZeroRefund));

    // To reach the same depth, a lamp at the fork above needs one more rafting for each road between the two.
    const roads = skeleton.bottomDepth(fork) - skeleton.bottomDepth(forkAbove);
    for (let sample = 0; sample < SAMPLES; sample++) {
      const shareAbove = Math.max(costLimitAbove, allowances[SAMPLES * forkAbove + sample]);
      const siblingNetFloors = floorsOfAllBranches[sample] - netFloors.floor(fork, sample);
      const allowance = shareAbove - siblingNetFloors - netFloors.refunds[sample] * roads;
      allowances[SAMPLES * fork + sample] = Math.max(0, allowance);
    }
    this.hasAllowance[fork] = 1;
  }

  private toShare(amount: number, slope: number): Share {
    this.share.amount = amount;
    this.share.slope = slope;
    return this.share;
  }
}
