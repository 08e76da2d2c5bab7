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
import { ROOT } from '../task/tree.js';
import { Allowances } from './allowances.js';
import { ForkBound } from './fork-bound.js';
import { Fronts } from './fronts.js';
import { NO_ENTRY } from './hull.js';
import { Lamps } from './lamps.js';
import { Merger } from './merge.js';
import type { ProgressMeter } from './progress.js';
import { NO_ROUND, Schedule } from './schedule.js';
import { ROOT_CHAIN, type Skeleton } from './skeleton.js';
import type { Subtrees } from './subtrees.js';
import { NO_RAFTINGS } from './witnesses.js';

export class Rounds {
  private readonly fronts: Fronts;
  private readonly schedule: Schedule;
  private readonly allowances: Allowances;
  private readonly bound: ForkBound;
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
    private budget: number,
    maxWidth: number,
    private readonly meter: ProgressMeter,
    pairsPerUpdateStep: number = 1,
  ) {
    const fronts = new Fronts(skeleton);
    this.fronts = fronts;
    this.schedule = new Schedule(skeleton);
    this.allowances = new Allowances(skeleton, fronts, this.schedule, subtrees.price[ROOT], pairsPerUpdateStep);
    this.bound = new ForkBound(fronts, this.schedule, this.allowances, subtrees.price[ROOT]);
    this.merger = new Merger(fronts, this.schedule, this.bound, Math.min(maxWidth, fronts.widestPossible), meter);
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
      this.allowances.updateIfDue(stretchCount, leafDepth, this.budget);
      for (let stretch = stretchCount - 1; stretch >= 0; stretch--) {
        this.renewFront(schedule.bottomChains[stretch], schedule.topChains[stretch], leafDepth);
      }
      this.makeOffers();
      // Later rounds only require more leaves, so none of their plans costs less than this floor.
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
  private renewFront(bottom: number, top: number, leafDepth: number): void {
    const { skeleton, schedule, fronts } = this;
    const start = fronts.entries.length;
    const earlierPairs = this.merger.pairCount;
    schedule.findNextVisits(bottom, top);
    const floorWithoutLamp = this.appendMergedEntries(bottom, leafDepth);
    const firstLampEntry = fronts.entries.length;
    this.lamps.appendEntries(skeleton.bottomCity[bottom], top, leafDepth, this.budget);
    fronts.setFront(top, start);
    const leastLampCost = fronts.entries.leastCostFrom(firstLampEntry);
    fronts.costFloor[top] = Math.min(floorWithoutLamp, leastLampCost);
    this.bound.forget(top);
    this.allowances.noteLamp(bottom, leastLampCost);
    // The root's stretch has no siblings, so an update of the allowances could not save any of its pairs.
    if (top !== ROOT_CHAIN) this.allowances.noteNewFront(top, this.merger.pairCount - earlierPairs);
    this.meter.count(1 + fronts.entries.length - start);

    const isFinishedBranch = top !== ROOT_CHAIN && schedule.nextVisit[top] === NO_ROUND;
    if (isFinishedBranch && fronts.end[top] > start + 1) {
      const forkAbove = skeleton.bottomCity[skeleton.chainAbove[top]];
      this.merger.pruneFinishedBranch(top, this.subtrees.price[forkAbove]);
    }
  }

  /** Appends the entries in which the lamp at the bottom of the chain `fork` is too weak. Returns their cost floor. */
  private appendMergedEntries(fork: number, leafDepth: number): number {
    const { budget, merger } = this;
    const city = this.skeleton.bottomCity[fork];
    const maxRaftings = leafDepth - this.skeleton.tree.depth[city];
    // The city is one of the round's leaves. It has no branches, so only a lamp can light it.
    if (maxRaftings === 0) return budget;
    const costFloor = merger.costFloorOfBranches(fork);
    const spareCost = this.allowances.costLimit(fork, budget) - costFloor;
    if (spareCost <= 0) return costFloor;
    const slack = this.bound.slack(fork, maxRaftings, this.raftingsToCome(fork), budget);
    if (slack > 0) merger.mergeBranches(fork, maxRaftings, this.subtrees.price[city], spareCost, slack);
    return costFloor;
  }

  /**
   * The fewest raftings of any plan that uses the entries just merged at this fork. Such a plan lights the depth of the
   * fork's next visit with a lamp at the fork or above it.
   */
  private raftingsToCome(fork: number): number {
    const nextDepth = this.schedule.nextVisit[fork];
    return nextDepth === NO_ROUND ? 0 : nextDepth + 1 - this.skeleton.tree.depth[this.skeleton.bottomCity[fork]];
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
