// Gives each fork a share of the budget: the budget, less what the rest of the tree must cost. If two large forks side by
// side could each spend the whole budget, the bound in fork-bound.ts would prune little, and their fronts would grow wide.
//
// A merge at a fork matters only to plans in which no lamp at or above the fork reaches the round's depth. Invariant: if
// the best plan is such a plan, then its raftings into the fork's subtree keep to two limits.
// - They cost less than the fork's *cost limit*. That is the cost limit of the fork above, less the floors of that fork's
//   other branches, the *siblings*. It is also at most the cost of an earlier lamp that lights the whole subtree.
// - If a lamp at or above the fork reaches the depth of the fork's next visit, then their net cost, plus
//   refund × raftingsToCome, is less than the fork's *allowance*. That is the greater of the cost limit, which applies if
//   the lamp is in the fork's own chain, and what the fork *inherits* from the fork above, which applies otherwise.
//
// Limits that are out of date still hold. An update costs O(SAMPLES) for each chain of the round, plus that of the net
// floors. It is made only once the merges have been given as many pairs, so easy trees never pay for it.
//
// A `fork` or a `branch` in this file is the index of a chain (see skeleton.ts). The words are defined in
// docs/algorithm.md#words, and the limits are proved in docs/algorithm.md#a-share-of-the-budget-for-each-fork.
import type { Fronts } from './fronts.js';
import { NetFloors, SAMPLES } from './net-floors.js';
import type { Schedule } from './schedule.js';
import { ROOT_CHAIN, type Skeleton } from './skeleton.js';

/** A fork's allowance at one refund. */
export interface Allowance {
  amount: number;
  /**
   * How much the amount rises as the refund rises by 1. It is the raftings of the siblings at the forks above, minus the
   * roads up to those forks, so it can be negative.
   */
  slope: number;
}

export class Allowances {
  private readonly netFloors: NetFloors;
  /** By fork. */
  private readonly costLimits: Float64Array;
  /** SAMPLES values for each fork: the allowance of the fork above, less what the plan needs between the two. */
  private readonly inherited: Float64Array;
  /** By fork: 1 once `inherited` has its values. Until then, the fork may spend the whole budget. */
  private readonly hasInherited: Uint8Array;
  /** The next update is due once the merges have been given this many more pairs. */
  private pairsUntilUpdate: number;
  /** What `at` returns. Every call reuses this object, as a pass may make millions of calls. */
  private readonly allowance: Allowance = { amount: Number.POSITIVE_INFINITY, slope: 0 };

  /** @param pairsPerUpdateStep How many pairs the merges must be given for each step of an update. With 0, every round updates. */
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
    this.inherited = new Float64Array(SAMPLES * chainCount);
    this.hasInherited = new Uint8Array(chainCount);
    this.pairsUntilUpdate = pairsPerUpdateStep * SAMPLES * chainCount;
  }

  costLimit(fork: number, budget: number): number {
    return Math.min(budget, this.costLimits[fork]);
  }

  /** Between two samples, the allowance follows the straight line that joins them. The next call overwrites the result. */
  at(fork: number, refund: number, budget: number): Allowance {
    const { allowance, inherited } = this;
    allowance.slope = 0;
    allowance.amount = this.hasInherited[fork] ? this.costLimit(fork, budget) : budget;
    if (!this.hasInherited[fork]) return allowance;
    const { refunds } = this.netFloors;
    // Slopes are rounded up, so that all numbers stay whole and exact. Taking the highest of all the lines then keeps the
    // allowance convex, which the search for a refund relies on.
    for (let sample = 0, index = SAMPLES * fork; sample < SAMPLES - 1; sample++, index++) {
      const width = refunds[sample + 1] - refunds[sample];
      if (width === 0) continue;
      const slope = Math.ceil((inherited[index + 1] - inherited[index]) / width);
      const amount = inherited[index] + slope * (refund - refunds[sample]);
      if (amount <= allowance.amount) continue;
      allowance.amount = amount;
      allowance.slope = slope;
    }
    return allowance;
  }

  /** Notes that a lamp of the stretch that ends at this fork can reach the round's depth at this cost. */
  noteLamp(fork: number, cost: number): void {
    if (cost < this.costLimits[fork]) this.costLimits[fork] = cost;
  }

  /** Notes that a branch has a new front, for which a merge was given this many pairs. */
  noteNewFront(branch: number, pairCount: number): void {
    this.netFloors.forget(branch);
    this.pairsUntilUpdate -= pairCount;
  }

  /** Call this when the schedule has listed the round's stretches. If an update is due, their chains get new limits. */
  updateIfDue(stretchCount: number, leafDepth: number, budget: number): void {
    if (this.pairsUntilUpdate > 0) return;
    const { topChains, bottomChains, firstBranch } = this.schedule;
    const { chainAbove } = this.skeleton;
    let steps = this.netFloors.update(leafDepth, budget);
    const noSiblings = new Float64Array(SAMPLES);
    const siblingFloors = new Float64Array(SAMPLES);
    let branchFloors: Float64Array = noSiblings;
    for (let stretch = 0; stretch < stretchCount; stretch++) {
      const top = topChains[stretch];
      if (top !== ROOT_CHAIN) {
        // The schedule lists the branches of one fork together, so their floors are added up once.
        const isNewFork = chainAbove[top] !== chainAbove[topChains[stretch - 1]];
        if (isNewFork) branchFloors = this.netFloors.sumOverBranches(chainAbove[top]);
        for (let sample = 0; sample < SAMPLES; sample++) {
          siblingFloors[sample] = branchFloors[sample] - this.netFloors.floor(top, sample);
        }
        this.inherit(top, siblingFloors, budget);
      }
      for (let chain = top; chain !== bottomChains[stretch]; chain = firstBranch[chain]) {
        this.inherit(firstBranch[chain], noSiblings, budget);
        steps++;
      }
    }
    this.pairsUntilUpdate = this.pairsPerUpdateStep * SAMPLES * steps;
  }

  /** Works out a fork's limits from those of the fork above it. */
  private inherit(fork: number, siblingFloors: Float64Array, budget: number): void {
    const { chainAbove, bottomCity, tree } = this.skeleton;
    const { costLimits, inherited, hasInherited } = this;
    const above = chainAbove[fork];
    const limitAbove = this.costLimit(above, budget);
    // The first sample's refund is 0, so its net floors are floors of the cost itself.
    costLimits[fork] = Math.max(0, Math.min(costLimits[fork], limitAbove - siblingFloors[0]));
    // A lamp at the fork above needs one more rafting for each road between the two.
    const roads = tree.depth[bottomCity[fork]] - tree.depth[bottomCity[above]];
    for (let sample = 0; sample < SAMPLES; sample++) {
      const allowanceAbove = above === ROOT_CHAIN ? budget : Math.max(limitAbove, inherited[SAMPLES * above + sample]);
      const neededBetween = siblingFloors[sample] + this.netFloors.refunds[sample] * roads;
      inherited[SAMPLES * fork + sample] = Math.max(0, allowanceAbove - neededBetween);
    }
    hasInherited[fork] = 1;
  }
}
