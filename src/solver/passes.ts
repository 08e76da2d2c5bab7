// The solver's outer loop. Each *pass* finds the cheapest plan for only some required leaves, and the passes require
// more and more leaves until such a plan lights every city. Early passes are *sketches*, which are fast but may miss the
// best plan. Their result is a tight budget for the exact pass that follows. See docs/algorithm.md#passes.
//
// Invariant: `best` lights every city. It is returned only after an exact pass has either found it, or found nothing
// cheaper even for the required leaves alone.
import { Lighting } from '../task/lighting.js';
import type { Plan } from '../task/problem.js';
import { type Subtrees, surveySubtrees } from '../task/subtrees.js';
import { cityNumber, ROOT, type Tree } from '../task/tree.js';
import { BudgetGuess } from './budget-guess.js';
import type { ProgressMeter } from './progress.js';
import { RequiredLeaves } from './required-leaves.js';
import { Rounds } from './rounds.js';
import { Skeleton } from './skeleton.js';

interface SketchSettings {
  /** A sketch thins each front out to this many entries at a fork. */
  readonly width: number;
  /** With more rounds than this, a sketch also uses coarse stops (see skeleton.ts). */
  readonly manyRounds: number;
}

const SKETCH: SketchSettings = { width: 16, manyRounds: 256 };

/** The answer is the same for any sketch settings with a width of 2 or more. Only the time differs. */
export function cheapestPlan(tree: Tree, meter: ProgressMeter, sketch: SketchSettings = SKETCH): Plan {
  const subtrees = surveySubtrees(tree);
  let best = rootLampAlone(tree, subtrees);
  if (tree.height === 0) return best;

  const required = new RequiredLeaves(tree);
  const skeleton = new Skeleton(tree, subtrees.price);
  const lighting = new Lighting(tree);
  const guess = new BudgetGuess();
  let isSketch = true;
  let lastCost = 0;
  while (true) {
    const budget = Math.min(best.cost, guess.value);
    const isCoarse = isSketch && required.depths.length > sketch.manyRounds;
    meter.startPass(required.depths.length);
    skeleton.grow(required.leaves, isCoarse);
    const rounds = new Rounds(skeleton, subtrees, budget, isSketch ? sketch.width : Number.POSITIVE_INFINITY, meter);
    const plan = rounds.run(required.depths);

    if (!plan && budget < best.cost) {
      guess.raise();
    } else if (plan && required.growIfDark(lighting.applyRaftings(plan.raftings))) {
      // More leaves cannot really cost less. If they seem to, the sketches have become too rough to be of use.
      if (plan.cost < lastCost) isSketch = false;
      guess.aimAfter(plan.cost, lastCost, costOfDarkLeaves(required.leaves, lighting), isSketch);
      lastCost = plan.cost;
    } else {
      best = plan ?? best;
      const wasExact = !rounds.hasThinned && !isCoarse;
      if (wasExact) return best;
      isSketch = false;
    }
  }
}

/** The plan in which the root's lamp is strong enough to light every city. */
function rootLampAlone({ height }: Tree, { price, cheapest }: Subtrees): Plan {
  const count = height + 1;
  return { cost: count * price[ROOT], raftings: [{ end: cityNumber(cheapest[ROOT]), count }] };
}

/** What it costs to send one rafting to each of the leaves that is dark. That always lights them. */
function costOfDarkLeaves(leaves: readonly number[], lighting: Lighting): number {
  return leaves.reduce((total, leaf) => (lighting.isLit(leaf) ? total : total + lighting.tree.cost[leaf]), 0);
}
