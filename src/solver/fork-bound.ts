// Finds how much room a fork's merge has within the fork's share of the budget, before the merge is made.
//
// If the best plan needs the merge, it has at least `raftingsToCome` raftings. Choose a refund between 0 and the least
// price in the tree. The fork's share must then pay for at least
//   refund × raftingsToCome + the sum, over the branches, of the least net cost in the branch's front.
// The *slack* is the share minus this bound. With no slack, the best plan does not need the merge. Otherwise it needs
// only entries whose net cost exceeds the least by less than the slack.
//
// Every refund is safe, and the one with the least slack prunes most. This is a Lagrangian relaxation: the slack is a
// convex function of the refund, so a few steps come close to its minimum. A step costs O(branches), plus a scan of each
// front that has not been scanned at that refund. Most rounds change one branch and keep the refund, so they scan one front.
// The words are defined in docs/algorithm.md#words, and the proof is in docs/algorithm.md#a-lower-bound-at-each-fork.
import { type Chain, NO_CHAIN } from './chain.js';
import type { Fronts } from './fronts.js';
import type { Schedule } from './schedule.js';

/** A fork's share of the budget at one refund. */
export interface Share {
  amount: number;
  /** How much the amount rises as the refund rises by 1. */
  slope: number;
}

/** What the merge needs to know of a search. If `slack` is 0 or less, the other fields mean nothing. */
export interface Bound {
  refund: number;
  slack: number;
  /** By branch: the least net cost in its front, at `refund`. */
  readonly leastNetCost: Float64Array;
}

/** In place of a refund: the branch has not been scanned. */
const NOT_SCANNED = -1;

/** The search for a better refund ends once it could remove no more than this fraction of the slack. */
const WORTHWHILE_GAIN = 1 / 4;

export class ForkBound {
  /** What `search` returns. Every call reuses this object, as a pass may make millions of calls. */
  private readonly bound: Bound;
  /** By fork: the refund that its last search ended on, which is where the next one starts. */
  private readonly lastRefund: Int32Array;
  /** By branch: the raftings of its *chosen* entry, which is the one with the least net cost. */
  private readonly chosenRaftings: Int32Array;
  /** By branch: the refund and the version of the front at its last scan. */
  private readonly scannedRefund: Int32Array;
  private readonly scannedVersion: Int32Array;

  constructor(
    private readonly fronts: Fronts,
    private readonly schedule: Schedule,
    private readonly leastPrice: number,
    private readonly shareOf: (fork: Chain, refund: number) => Share,
  ) {
    const chainCount = fronts.start.length;
    this.bound = { refund: 0, slack: Number.POSITIVE_INFINITY, leastNetCost: new Float64Array(chainCount) };
    this.lastRefund = new Int32Array(chainCount).fill(leastPrice);
    this.chosenRaftings = new Int32Array(chainCount);
    this.scannedRefund = new Int32Array(chainCount).fill(NOT_SCANNED);
    this.scannedVersion = new Int32Array(chainCount);
  }

  /**
   * Looks for a refund with little slack. The next call overwrites the result. Only entries with at most `maxRaftings`
   * raftings count, and that limit may only fall from one call for a fork to the next.
   */
  search(fork: Chain, maxRaftings: number, raftingsToCome: number): Bound {
    // With no raftings to come, there is nothing to refund.
    const maxRefund = raftingsToCome === 0 ? 0 : this.leastPrice;
    // The best refund lies between `low`, where the slack was seen to fall, and `high`, where it was seen to rise. Both
    // start out of range. The tangent of the slack at each is the line base + slope × refund.
    let low = -1;
    let lowBase = 0;
    let lowSlope = 0;
    let high = maxRefund + 1;
    let highBase = 0;
    let highSlope = 0;
    let refund = Math.min(this.lastRefund[fork], maxRefund);
    while (true) {
      const slope = this.tryRefund(fork, refund, maxRaftings, raftingsToCome);
      const { slack } = this.bound;
      if (slack <= 0) break;
      if (slope < 0) {
        low = refund;
        lowBase = slack - slope * refund;
        lowSlope = slope;
      } else {
        high = refund;
        highBase = slack - slope * refund;
        highSlope = slope;
      }
      // Try an end of the range until both tangents are known, and then the refund at which they cross.
      let next: number;
      if (high > maxRefund) next = maxRefund;
      else if (low < 0) next = 0;
      else next = Math.floor((lowBase - highBase) / (highSlope - lowSlope));
      const greatestGain = slope * (refund - next);
      // Every step narrows the range, so the search ends.
      const isWorthTrying = low < next && next < high && greatestGain > WORTHWHILE_GAIN * slack;
      if (!isWorthTrying) break;
      refund = next;
    }
    this.lastRefund[fork] = refund;
    return this.bound;
  }

  /** Fills `bound` for this refund. Returns how much the slack rises as the refund rises by 1. */
  private tryRefund(fork: Chain, refund: number, maxRaftings: number, raftingsToCome: number): number {
    const { schedule, bound, chosenRaftings } = this;
    const share = this.shareOf(fork, refund);
    let slack = share.amount - refund * raftingsToCome;
    let slope = share.slope - raftingsToCome;
    for (let branch = schedule.firstBranch[fork]; branch !== NO_CHAIN; branch = schedule.nextOpenBranch(branch)) {
      // No net cost is negative, so the other branches cannot bring the slack back.
      if (slack <= 0) break;
      const isScanned =
        this.scannedRefund[branch] === refund && this.scannedVersion[branch] === this.fronts.version[branch];
      if (!isScanned || chosenRaftings[branch] > maxRaftings) this.scan(branch, maxRaftings, refund);
      slack -= bound.leastNetCost[branch];
      slope += chosenRaftings[branch];
    }
    bound.refund = refund;
    bound.slack = slack;
    return slope;
  }

  private scan(branch: Chain, maxRaftings: number, refund: number): void {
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
    this.bound.leastNetCost[branch] = least;
    this.chosenRaftings[branch] = chosenRaftings;
    this.scannedRefund[branch] = refund;
    this.scannedVersion[branch] = this.fronts.version[branch];
  }
}
