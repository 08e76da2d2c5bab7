// A branch's *net floor* is a lower bound on the net cost of the best plan's part in the branch. It holds if no lamp above
// the branch reaches the round's depth. allowances.ts sets that much aside for the branch when it shares out the budget.
//
// The least net cost in the branch's front is not enough, because merges drop entries. But there are only two cases:
// - A lamp in the branch's top stretch reaches the round's depth. Take the highest such lamp. It reaches the depth of its
//   next visit, if it has one, and no lamp above it reached the depth of its latest. Such a visit is called *needed*, and
//   always leaves an entry that covers the part there. In a finished branch, the entry covers it only at the price of the
//   fork above. No refund exceeds that price, so the entry's net cost is still at most the part's. The rest of the
//   branch's part adds no negative net cost.
// - No such lamp does. The branches below that stretch then get no help either, so their own net floors hold.
// So: net floor = min(the least net cost in the front, the sum of the net floors of the branches below the stretch).
// Entries with so many raftings that a lamp above the branch would reach the round's depth are left out.
//
// A floor that is too low is safe. So is an old floor: later rounds are at lesser depths, and a lamp that does not reach
// their depth does not reach the old round's either.
// The words are defined in docs/algorithm.md#words, and the proof is in docs/algorithm.md#floors.
import { type Chain, NO_CHAIN, ROOT_CHAIN } from './chain.js';
import type { Fronts } from './fronts.js';
import type { Schedule } from './schedule.js';
import type { Skeleton } from './skeleton.js';

/** A net floor depends on the refund. It is kept for this many refunds, the *samples*, from 0 to the least price. */
export const SAMPLES: number = 17;

export class NetFloors {
  /** The refund of each sample. The first is 0. The others are positive, and may repeat. */
  readonly refunds: Int32Array = new Int32Array(SAMPLES);
  /** SAMPLES values for each branch. They start at 0, which no net cost is below. */
  private readonly floors: Float64Array;
  /** By branch: the version of its front that its floors were worked out from. */
  private readonly frontVersion: Int32Array;
  private readonly sums: Float64Array = new Float64Array(SAMPLES);

  constructor(
    private readonly skeleton: Skeleton,
    private readonly fronts: Fronts,
    private readonly schedule: Schedule,
    leastPrice: number,
  ) {
    // The samples lie closer together near the least price, because that is where the floors bend the most.
    for (let sample = 0; sample < SAMPLES; sample++) {
      const stepsLeft = SAMPLES - 1 - sample;
      this.refunds[sample] = Math.ceil(leastPrice * (1 - (stepsLeft / (SAMPLES - 1)) ** 2));
    }
    this.floors = new Float64Array(SAMPLES * skeleton.bottomCity.length);
    this.frontVersion = new Int32Array(skeleton.bottomCity.length);
  }

  floor(branch: Chain, sample: number): number {
    return this.floors[SAMPLES * branch + sample];
  }

  /** By sample: the sum of the floors of a fork's open branches. The next call overwrites the array. */
  sumOverBranches(fork: Chain): Float64Array {
    const { schedule, floors, sums } = this;
    sums.fill(0);
    for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
      for (let sample = 0; sample < SAMPLES; sample++) sums[sample] += floors[SAMPLES * branch + sample];
    }
    return sums;
  }

  /**
   * Brings the floors up to date at the start of the round at `leafDepth`. Returns how many entries and branches it
   * looked at, each of which takes SAMPLES steps.
   */
  update(leafDepth: number, budget: number): number {
    const { fronts, schedule } = this;
    let lookedAt = 0;
    // If a branch's front has changed, so has every front above it. So search down from the root, and stop at
    // branches that have not changed.
    const outdated = [ROOT_CHAIN];
    for (const top of outdated) {
      const fork = schedule.bottomOfStretch(top);
      for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
        if (this.frontVersion[branch] !== fronts.version[branch]) outdated.push(branch);
        lookedAt++;
      }
    }
    // From the bottom up. The root, at index 0, is no fork's branch.
    for (let index = outdated.length - 1; index > 0; index--) {
      const branch = outdated[index];
      this.updateBranch(branch, leafDepth, budget);
      lookedAt += fronts.end[branch] - fronts.start[branch];
    }
    return lookedAt;
  }

  /** Applies the formula at the top of this file. The floors of the branches below must be up to date. */
  private updateBranch(branch: Chain, leafDepth: number, budget: number): void {
    const { fronts, schedule } = this;
    const bottom = schedule.bottomOfStretch(branch);
    const floorsBelow = this.sumOverBranches(bottom);
    // A stretch that ends at a leaf has no branches below it, and only its own lamps can light the leaf.
    if (schedule.firstBranch[bottom] === NO_CHAIN) floorsBelow.fill(Number.POSITIVE_INFINITY);
    // With more raftings than this, the lamp just above the branch would reach the round's depth.
    const maxRaftings = leafDepth + 1 - this.skeleton.topDepth(branch);
    for (let sample = 0; sample < SAMPLES; sample++) {
      const leastInFront = fronts.leastNetCost(branch, maxRaftings, this.refunds[sample]);
      // The cap at the budget avoids Infinity − Infinity when a floor is subtracted from a sum. A lower floor is safe.
      this.floors[SAMPLES * branch + sample] = Math.min(leastInFront, floorsBelow[sample], budget);
    }
    this.frontVersion[branch] = fronts.version[branch];
  }
}
