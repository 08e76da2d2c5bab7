// A branch's *net floor* is a lower bound on its net cost, if the best plan leaves the branch to light itself.
// allowances.ts sets that much aside for the branch when it works out what the branch's siblings may cost.
//
// If one of the branch's own lamps reaches the round's depth, its front has an entry that is at least as good as the
// plan. If none does, the front may have dropped that entry, but then the branches below it light themselves.
//
// Invariant: a net floor is the lesser of the least net cost in the branch's front and the sum of the net floors below.
// Later rounds only require more leaves, so a floor that is out of date is still a lower bound.
// An update costs O(SAMPLES) for each entry and branch of the stretches that were visited since the last update.
// The words are defined in docs/algorithm.md#words.
import type { Fronts } from './fronts.js';
import type { Schedule } from './schedule.js';
import { NO_CHAIN, ROOT_CHAIN, type Skeleton } from './skeleton.js';

/** Net floors are kept for this many refunds, from 0 to the least price. */
export const SAMPLES: number = 17;

export class NetFloors {
  /** By sample: its refund. */
  readonly refunds: Int32Array = new Int32Array(SAMPLES);
  /** SAMPLES values for each branch. They start at 0, which no net cost is below. */
  private readonly floors: Float64Array;
  /** By branch: 1 if its floors were worked out from its present front. */
  private readonly isCurrent: Uint8Array;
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
      this.refunds[sample] = Math.floor(leastPrice * (1 - (stepsLeft / (SAMPLES - 1)) ** 2));
    }
    this.floors = new Float64Array(SAMPLES * skeleton.bottomCity.length);
    this.isCurrent = new Uint8Array(skeleton.bottomCity.length);
  }

  /** Must be called whenever a branch gets a new front. */
  forget(branch: number): void {
    this.isCurrent[branch] = 0;
  }

  floor(branch: number, sample: number): number {
    return this.floors[SAMPLES * branch + sample];
  }

  /** By sample: the sum of the floors of a fork's open branches. The next call overwrites the array. */
  sumOverBranches(fork: number): Float64Array {
    const { schedule, floors, sums } = this;
    sums.fill(0);
    for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
      for (let sample = 0; sample < SAMPLES; sample++) sums[sample] += floors[SAMPLES * branch + sample];
    }
    return sums;
  }

  /**
   * Brings the floors up to date at the start of the round at `leafDepth`. No floor is set above the budget, which keeps
   * them finite. Returns how many entries and branches it looked at.
   */
  update(leafDepth: number, budget: number): number {
    const { skeleton, fronts, schedule, floors, refunds } = this;
    let lookedAt = 0;
    // A round visits every stretch above one that it visits, so all that is out of date hangs together from the root.
    const outdated = [ROOT_CHAIN];
    for (const top of outdated) {
      const fork = schedule.bottomOfStretch(top);
      for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
        if (!this.isCurrent[branch]) outdated.push(branch);
        lookedAt++;
      }
    }
    // From the bottom up. The root, at index 0, is no fork's branch.
    for (let index = outdated.length - 1; index > 0; index--) {
      const branch = outdated[index];
      const fork = schedule.bottomOfStretch(branch);
      const endsAtLeaf = schedule.firstBranch[fork] === NO_CHAIN;
      const withoutOwnLamp = this.sumOverBranches(fork);
      if (endsAtLeaf) withoutOwnLamp.fill(Number.POSITIVE_INFINITY);
      const maxRaftings = leafDepth + 1 - skeleton.topDepth(branch);
      for (let sample = 0; sample < SAMPLES; sample++) {
        const inFront = fronts.leastNetCost(branch, maxRaftings, refunds[sample]);
        floors[SAMPLES * branch + sample] = Math.min(budget, inFront, withoutOwnLamp[sample]);
      }
      this.isCurrent[branch] = 1;
      lookedAt += fronts.end[branch] - fronts.start[branch];
    }
    return lookedAt;
  }
}
