import { expect, test } from 'vitest';
import { COST_PATTERNS } from '../../src/generate/cost-patterns.js';
import { generate } from '../../src/generate/generate.js';
import { ProgressMeter } from '../../src/solver/progress.js';
import { RequiredLeaves } from '../../src/solver/required-leaves.js';
import { Rounds } from '../../src/solver/rounds.js';
import { Skeleton } from '../../src/solver/skeleton.js';
import { surveySubtrees } from '../../src/solver/subtrees.js';
import { Lighting } from '../../src/task/lighting.js';
import { toTree } from '../../src/task/tree.js';
import { forAll, problems } from '../support/problems.js';
import { cubicCost } from '../support/solutions.js';

const withRoads = (size) => problems(size).filter(({ costs }) => costs.length > 1);

/** One pass that requires every leaf, with no lazy depths to hide a mistake. */
function fullPass(problem, budget) {
  const tree = toTree(problem);
  const subtrees = surveySubtrees(tree);
  const required = new RequiredLeaves(tree, subtrees.leaves);
  const darkness = new Lighting(tree).shine([]);
  while (required.growIfDark(darkness));
  const skeleton = new Skeleton(tree, subtrees.price);
  skeleton.rebuild(required, budget);
  const effort = { width: Number.POSITIVE_INFINITY, meter: new ProgressMeter() };
  return new Rounds(skeleton, subtrees, budget, effort).run(required.depths);
}

test('a pass over all depths finds the least cost exactly when the budget is above it', () => {
  forAll(withRoads(60), 1500, (problem) => {
    const least = cubicCost(problem);
    expect(fullPass(problem, Number.POSITIVE_INFINITY).cost).toBe(least);
    expect(fullPass(problem, least + 1).cost).toBe(least);
    expect(fullPass(problem, least)).toBeUndefined();
  });
});

test.each(['rivers', 'fan', 'thicket', 'combs'])(
  'so does one on larger %s, where forks open late and branches finish early',
  (shape) => {
    for (const [seed, costs] of Object.keys(COST_PATTERNS).entries()) {
      const problem = generate({ shape, costs, seed, size: 200 + 9 * seed });
      const least = cubicCost(problem);
      expect(fullPass(problem, least + 1).cost, costs).toBe(least);
      expect(fullPass(problem, 2 * least).cost, costs).toBe(least);
    }
  },
);
