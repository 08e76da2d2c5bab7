// One pass: finds the cheapest plan that lights the required leaves. It has a round for each depth with a required leaf,
// deepest first. A round costs O(N²) at worst, but on most trees it visits few stretches, with narrow fronts.
//
// Invariant: after the round at depth L, a stretch's front lists the ways in which raftings that end in its subtree can
// light every required leaf there of depth L or more, with no help from lamps further up. The front ends at the
// strength with which the stretch's top lamp just reaches depth L. With more raftings, a lamp further up reaches depth L
// too, and the plan is counted there. A way may be missing if the best plan does not need it, or if it cannot lead to a
// plan below the budget.
// The words are defined in docs/algorithm.md#words.
import type { Plan } from '../task/problem.js';
import type { Subtrees } from '../task/subtrees.js';
import { ROOT } from '../task/tree.js';
import { Allowances } from './allowances.js';
import { type Chain, ROOT_CHAIN } from './chain.js';
import { ForkBound } from './fork-bound.js';
import { Fronts } from './fronts.js';
import { NO_ENTRY } from './hull.js';
import { Lamps } from './lamps.js';
import { Merger } from './merge.js';
import type { ProgressMeter } from './progress.js';
import { NO_ROUND, Schedule } from './schedule.js';
import type { Skeleton } from './skeleton.js';
import { NO_RAFTINGS } from './witnesses.js';

/** No cheapest plan costs this much. A finite budget keeps the shares finite, so that no difference of two is NaN. */
const MAX_BUDGET = 2 ** 52;

export class Rounds {
  private budget: number;
  private readonly fronts: Fronts;
  private readonly schedule: Schedule;
  private readonly allowances: Allowances;
  /** For plans in which a lamp in a fork's own chain reaches the depth of its next visit. It uses the cost limit. */
  private readonly ownChainBound: ForkBound;
  /** For plans in which a lamp further up reaches that depth. It uses the allowance. */
  private readonly furtherUpBound: ForkBound;
  private readonly merger: Merger;
  private readonly lamps: Lamps;

  /**
   * @param budget Only plans that cost less are looked for. Each plan that is found lowers the budget to its cost.
   * @param maxWidth A front with more entries is thinned out at a fork. With Infinity, the pass is exact.
   * @param pairsPerUpdateStep How rarely the allowances are updated. It changes only the time. See allowances.ts.
   */
  constructor(
    private readonly skeleton: Skeleton,
    private readonly subtrees: Subtrees,
    budget: number,
    maxWidth: number,
    private readonly meter: ProgressMeter,
    pairsPerUpdateStep: number = 1,
  ) {
    const leastPrice = subtrees.price[ROOT];
    const fronts = new Fronts(skeleton);
    const schedule = new Schedule(skeleton);
    const allowances = new Allowances(skeleton, fronts, schedule, leastPrice, pairsPerUpdateStep);
    this.budget = Math.min(budget, MAX_BUDGET);
    this.fronts = fronts;
    this.schedule = schedule;
    this.allowances = allowances;
    this.ownChainBound = new ForkBound(fronts, schedule, leastPrice, (fork) => allowances.costLimit(fork, this.budget));
    this.furtherUpBound = new ForkBound(fronts, schedule, leastPrice, (fork, refund) =>
      allowances.allowance(fork, refund, this.budget),
    );
    this.merger = new Merger(fronts, schedule, Math.min(maxWidth, fronts.widestPossible), meter);
    this.lamps = new Lamps(fronts, skeleton, subtrees);
  }

  /** Whether a front was thinned out, so that `run` may have missed the cheapest plan. */
  get hasThinned(): boolean {
    return this.merger.hasThinned;
  }

  /** Runs a round for each of `leafDepths`, which must be deepest first. Returns nothing if no plan is below the budget. */
  run(leafDepths: readonly number[]): Plan | undefined {
    const { schedule, fronts } = this;
    for (let round = 0; round < leafDepths.length; round++) {
      const leafDepth = leafDepths[round];
      fronts.collectGarbageIfDue(leafDepth);
      const stretchCount = schedule.startRound(leafDepth, fronts);
      this.allowances.updateIfDue(leafDepth, this.budget, this.merger.pairCount);
      for (let stretch = stretchCount - 1; stretch >= 0; stretch--) {
        this.renewFront(schedule.bottomChains[stretch], schedule.topChains[stretch], leafDepth);
      }
      this.makeOffers();
      // Unless an offer has already matched the best plan, that plan costs at least this floor. Either way, once the floor
      // reaches the budget, no plan is below the budget.
      if (fronts.costFloor[ROOT_CHAIN] >= this.budget) break;
      this.meter.finishRound();
    }
    if (fronts.bestWitness === NO_RAFTINGS) return undefined;
    return { cost: this.budget, raftings: fronts.witnesses.listRaftings(fronts.bestWitness) };
  }

  /**
   * Builds the new front of the stretch from the chain `bottom` up to the chain `top`. Either no lamp of the stretch
   * reaches `leafDepth`, and the branches below it light themselves, or one of its lamps does.
   */
  private renewFront(bottom: Chain, top: Chain, leafDepth: number): void {
    const { skeleton, schedule, fronts } = this;
    const { entries } = fronts;
    const start = entries.length;
    schedule.findNextVisits(bottom, top);
    const floorWithoutLamp = this.appendMergedEntries(bottom, leafDepth);
    const firstLampEntry = entries.length;
    this.lamps.appendEntries(skeleton.bottomCity[bottom], top, leafDepth, this.budget);
    const leastLampCost = entries.leastCostFrom(firstLampEntry);
    this.allowances.noteLampEntry(bottom, leastLampCost);
    this.meter.count(1 + entries.length - start);

    // After a branch's last visit, the fork above may read its front in many later rounds. So prune it once and for all.
    // It then covers the best plan's part only at that fork's price, which is enough for the merges and the net floors.
    const isFinishedBranch = top !== ROOT_CHAIN && schedule.nextVisit[top] === NO_ROUND;
    if (isFinishedBranch) this.merger.pruneFrom(start, this.priceAt(skeleton.chainAbove[top]));
    fronts.setFront(top, start, entries.length, Math.min(floorWithoutLamp, leastLampCost));
  }

  /** Appends the entries in which the fork's own lamp is too weak. Returns their cost floor. */
  private appendMergedEntries(fork: Chain, leafDepth: number): number {
    const { budget, merger, allowances } = this;
    const maxRaftings = leafDepth - this.skeleton.bottomDepth(fork);
    // The stretch ends at one of the round's leaves. It has no branches, so only a lamp can light it.
    if (maxRaftings === 0) return budget;
    const costFloor = merger.costFloorOfBranches(fork);
    const costLimit = allowances.costLimit(fork, budget).amount;
    if (costFloor >= costLimit) return costFloor;

    const raftingsToCome = this.raftingsToCome(fork);
    const furtherUp = this.furtherUpBound.search(fork, maxRaftings, raftingsToCome);
    // An allowance that is as high as the cost limit keeps every entry that the cost limit would.
    const needsOwnBound = allowances.allowance(fork, furtherUp.refund, budget).amount < costLimit;
    const ownChain = needsOwnBound ? this.ownChainBound.search(fork, maxRaftings, raftingsToCome) : furtherUp;
    if (furtherUp.slack <= 0 && ownChain.slack <= 0) return costFloor;

    // The merge takes two bounds with slack. If only one has slack, it serves as both.
    const first = furtherUp.slack > 0 ? furtherUp : ownChain;
    const second = ownChain.slack > 0 ? ownChain : furtherUp;
    merger.mergeBranches(fork, maxRaftings, this.priceAt(fork), costLimit - costFloor, first, second);
    return costFloor;
  }

  private priceAt(fork: Chain): number {
    return this.subtrees.price[this.skeleton.bottomCity[fork]];
  }

  /**
   * The fewest raftings of any plan that uses the entries just merged at this fork. Such a plan lights the depth of the
   * fork's next visit with a lamp at the fork or above it.
   */
  private raftingsToCome(fork: Chain): number {
    const nextDepth = this.schedule.nextVisit[fork];
    return nextDepth === NO_ROUND ? 0 : nextDepth + 1 - this.skeleton.bottomDepth(fork);
  }

  /** Tops up each entry at the root until the root's lamp lights all the remaining depths, and keeps the cheapest plan. */
  private makeOffers(): void {
    const { entries, witnesses, start, end } = this.fronts;
    const { price, cheapest } = this.subtrees;
    const wanted = this.raftingsToCome(ROOT_CHAIN);
    let winner = NO_ENTRY;
    for (let entry = start[ROOT_CHAIN]; entry < end[ROOT_CHAIN]; entry++) {
      const cost = entries.toppedUpCost(entry, wanted, price[ROOT]);
      if (cost >= this.budget) continue;
      this.budget = cost;
      winner = entry;
    }
    if (winner === NO_ENTRY) return;
    const extra = wanted - entries.raftings[winner];
    this.fronts.bestWitness = witnesses.topUp(entries.witness[winner], cheapest[ROOT], extra);
  }
}
