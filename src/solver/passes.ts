// The outer loop: passes that ask for more and more, until one proves its plan the cheapest.
// Invariant: `best` lights every city. It is returned only after a pass that left nothing out has
// either found it, or found nothing cheaper even for the required leaves alone.
import { Lighting } from '../task/lighting.js';
import type { Plan } from '../task/problem.js';
import { cityNumber, ROOT, type Tree } from '../task/tree.js';
import type { ProgressMeter } from './progress.js';
import { RequiredLeaves } from './required-leaves.js';
import { Rounds } from './rounds.js';
import { Skeleton } from './skeleton.js';
import { type Subtrees, surveySubtrees } from './subtrees.js';

/** A sketch cuts corners. Its plan is nearly the best, and so a tight budget for the exact pass. */
interface Sketch {
  /** It keeps fronts this narrow. */
  readonly width: number;
  /** With more rounds than this, it also makes do with coarse stops. */
  readonly manyRounds: number;
}

const SKETCH: Sketch = { width: 16, manyRounds: 256 };

/** A low budget prunes most, so a pass guesses one. If that is too low, the next guess is this many times as much. */
const GUESS_FACTOR: number = 4;

/** The answer is the same for any sketch with a width of 2 or more. Only the time differs. */
export function cheapestPlan(tree: Tree, meter: ProgressMeter, sketch: Sketch = SKETCH): Plan {
  const subtrees = surveySubtrees(tree);
  let best = rootLampAlone(tree, subtrees);
  if (tree.height === 0) return best;

  const required = new RequiredLeaves(tree);
  const skeleton = new Skeleton(tree, subtrees.price);
  const lighting = new Lighting(tree);
  let lastCost = 0;
  let isSketch = true;
  let guess = Number.POSITIVE_INFINITY;
  while (true) {
    const budget = Math.min(best.cost, guess);
    const isCoarse = isSketch && required.depths.length > sketch.manyRounds;
    const width = isSketch ? sketch.width : Number.POSITIVE_INFINITY;
    meter.startPass(required.depths.length);
    skeleton.grow(required.leaves, isCoarse);
    const rounds = new Rounds(skeleton, subtrees, budget, { width, meter });
    const plan = rounds.run(required.depths);

    if (!plan && budget < best.cost) {
      guess *= GUESS_FACTOR;
    } else if (plan && required.growIfDark(lighting.shine(plan.raftings))) {
      // Costs settle as leaves are added, so allow for a few times the last rise, and a little more.
      guess = Math.ceil(1.02 * plan.cost) + (GUESS_FACTOR - 1) * Math.max(0, plan.cost - lastCost);
      // More leaves cannot cost less. If they seem to, the sketches' errors have outgrown what they can teach.
      if (plan.cost < lastCost) isSketch = false;
      lastCost = plan.cost;
    } else {
      best = plan ?? best;
      if (!rounds.thinned && !isCoarse) return best;
      isSketch = false;
    }
  }
}

function rootLampAlone({ height }: Tree, { price, cheapest }: Subtrees): Plan {
  const count = height + 1;
  return { cost: count * price[ROOT], raftings: [{ end: cityNumber(cheapest[ROOT]), count }] };
}
