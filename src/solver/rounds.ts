// One pass: the cheapest plan that lights the required leaves. There is a round for each required
// depth, deepest first. O(N²) a round at worst, and close to linear on most trees.
//
// Invariant: after the round at depth L, a chain's front lists the ways in which raftings that end
// in its subtree light, with no help from above, every required leaf there of depth L or more.
// It stops at the strength with which the chain's top lamp reaches depth L. A stronger plan lights
// depth L from further upstream, and is counted there.
import type { Plan } from '../task/problem.js';
import { ROOT } from '../task/tree.js';
import { Fronts } from './fronts.js';
import { Lamps } from './lamps.js';
import { type Effort, Merger } from './merge.js';
import type { RequiredLeaves } from './required-leaves.js';
import { Schedule } from './schedule.js';
import { NO_CHAIN, ROOT_CHAIN, type Skeleton } from './skeleton.js';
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
    this.merger = new Merger(this.fronts, this.schedule, widestFront, effort);
    this.lamps = new Lamps(this.fronts, skeleton, subtrees, widestFront);
  }

  /** Whether the answer of `run` is sure to be the cheapest. */
  get exact(): boolean {
    return !this.merger.thinned;
  }

  run(required: RequiredLeaves): Plan | undefined {
    const { depths } = required;
    for (let round = 0; round < depths.length; round++) {
      this.fronts.sweep(depths[round]);
      this.runRound(depths[round], required.leavesAt(depths[round]));
      this.offerPlans(round + 1 < depths.length ? depths[round + 1] + 1 : 0);
      // Later rounds only ask for more, so they cannot undercut what this one has left.
      if (this.fronts.leastCost(ROOT_CHAIN, depths[round] + 1) >= this.budget) break;
      this.effort.meter.finishRound();
    }
    return this.best;
  }

  private runRound(leafDepth: number, leaves: Int32Array): void {
    const { schedule } = this;
    const { chainAt } = this.skeleton;
    for (let index = 0; index < leaves.length; index++) schedule.announce(chainAt[leaves[index]]);
    for (let index = 0; index < leaves.length; index++) {
      for (let chain = chainAt[leaves[index]]; chain !== NO_CHAIN; chain = schedule.nextAfter(chain)) {
        this.renewFront(chain, leafDepth);
      }
    }
  }

  /** Either no lamp of the chain reaches `leafDepth`, and its branches light themselves, or one of them does. */
  private renewFront(chain: number, leafDepth: number): void {
    const start = this.fronts.entries.length;
    const bottom = this.skeleton.bottom[chain];
    const tooWeak = leafDepth - this.skeleton.tree.depth[bottom];
    if (tooWeak > 0) this.merger.mergeBranches(chain, tooWeak, this.subtrees.price[bottom], this.budget);
    this.lamps.lightFromChain(chain, leafDepth, this.budget);
    this.fronts.replace(chain, start);
    this.effort.meter.count(1 + this.fronts.entries.length - start);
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
