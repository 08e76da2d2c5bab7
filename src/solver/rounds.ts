// One pass: the cheapest plan that lights the required leaves. There is a round for each required
// depth, deepest first. O(N²) a round at worst, and close to linear on most trees.
//
// Invariant: after the round at depth L, a stretch's front lists the ways in which raftings that end
// in its subtree light, with no help from above, every required leaf there of depth L or more.
// It stops at the strength with which its top lamp reaches depth L. A stronger plan lights
// depth L from further upstream, and is counted there. Ways that cannot end below the budget may be missing.
import type { Plan } from '../task/problem.js';
import { ROOT } from '../task/tree.js';
import { Fronts } from './fronts.js';
import { Lamps } from './lamps.js';
import { type Effort, Merger } from './merge.js';
import { NO_ROUND, Schedule } from './schedule.js';
import { ROOT_CHAIN, type Skeleton } from './skeleton.js';
import type { Subtrees } from './subtrees.js';

export class Rounds {
  private best: Plan | undefined;
  private readonly fronts: Fronts;
  private readonly schedule: Schedule;
  private readonly merger: Merger;
  private readonly lamps: Lamps;

  /** Only plans that cost less than `budget` are looked for, and each one found lowers it. */
  constructor(
    private readonly skeleton: Skeleton,
    private readonly subtrees: Subtrees,
    private budget: number,
    private readonly effort: Effort,
  ) {
    const widestFront = skeleton.tree.height + 2;
    this.fronts = new Fronts(skeleton);
    this.schedule = new Schedule(skeleton);
    this.merger = new Merger(this.fronts, this.schedule, subtrees.price[ROOT], widestFront, effort);
    this.lamps = new Lamps(this.fronts, skeleton, subtrees, widestFront);
  }

  /** Whether a front was thinned out, so that `run` may have missed the cheapest plan. */
  get thinned(): boolean {
    return this.merger.thinned;
  }

  run(depths: readonly number[]): Plan | undefined {
    const { schedule } = this;
    for (let round = 0; round < depths.length; round++) {
      this.fronts.sweep(depths[round]);
      for (let index = schedule.startRound(depths[round], this.fronts) - 1; index >= 0; index--) {
        this.renewFront(schedule.bottoms[index], schedule.tops[index], depths[round]);
      }
      this.offerPlans(this.raftingsToCome(ROOT_CHAIN));
      // Later rounds only ask for more, so they cannot undercut this one's floor.
      if (this.fronts.floor[ROOT_CHAIN] >= this.budget) break;
      this.effort.meter.finishRound();
    }
    return this.best;
  }

  /** Either no lamp of the stretch reaches `leafDepth`, and its branches light themselves, or one of them does. */
  private renewFront(bottom: number, top: number, leafDepth: number): void {
    const { skeleton, schedule, fronts, lamps, budget } = this;
    const start = fronts.entries.length;
    const city = skeleton.bottom[bottom];
    const tooWeak = leafDepth - skeleton.tree.depth[city];
    schedule.postpone(bottom);
    const toCome = this.raftingsToCome(bottom);
    const mergedFloor =
      tooWeak > 0 ? this.merger.mergeBranches(bottom, tooWeak, this.subtrees.price[city], budget, toCome) : budget;
    lamps.light(city, top, leafDepth, budget);
    for (let chain = bottom; chain !== top; chain = skeleton.above[chain]) schedule.postpone(skeleton.above[chain]);
    fronts.replace(top, start);
    fronts.floor[top] = Math.min(mergedFloor, fronts.leastNetCost(top, leafDepth + 1, 0));
    this.effort.meter.count(1 + fronts.entries.length - start);
    if (top !== ROOT_CHAIN && schedule.due[top] === NO_ROUND && fronts.end[top] > start + 1) {
      this.merger.retire(top, this.subtrees.price[skeleton.bottom[skeleton.above[top]]]);
    }
  }

  /** A plan that uses the fork's present entries lights its next depth from the fork or above, which takes this many. */
  private raftingsToCome(fork: number): number {
    const depth = this.schedule.due[fork];
    return depth === NO_ROUND ? 0 : depth + 1 - this.skeleton.tree.depth[this.skeleton.bottom[fork]];
  }

  /** An entry at the root becomes a whole plan once the root's lamp, at strength `wanted`, lights the other depths. */
  private offerPlans(wanted: number): void {
    const { entries, witnesses, start, end } = this.fronts;
    const price = this.subtrees.price[ROOT];
    let best: number | undefined;
    for (let entry = start[ROOT_CHAIN]; entry < end[ROOT_CHAIN]; entry++) {
      const cost = entries.toppedUpCost(entry, wanted, price);
      if (cost >= this.budget) continue;
      this.budget = cost;
      best = entry;
    }
    if (best === undefined) return;
    const witness = witnesses.topUp(
      entries.witness[best],
      this.subtrees.cheapest[ROOT],
      wanted - entries.raftings[best],
    );
    this.best = { cost: this.budget, raftings: witnesses.raftings(witness) };
  }
}
