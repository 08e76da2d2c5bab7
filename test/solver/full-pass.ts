import { ProgressMeter } from '../../src/solver/progress.js';
import { Rounds } from '../../src/solver/rounds.js';
import { Skeleton } from '../../src/solver/skeleton.js';
import { surveySubtrees } from '../../src/task/subtrees.js';
import { toTree } from '../../src/task/tree.js';

/** One exact pass that requires every leaf, with no later pass to hide a mistake. */
export function fullPass(problem, budget, settings) {
  const { rounds, leafDepths } = prepareFullPass(problem, budget, settings);
  return rounds.run(leafDepths);
}

/** The parts of `fullPass`, for a test that looks inside the rounds. */
export function prepareFullPass(
  problem,
  budget,
  { isCoarse = false, pairsPerUpdateStep = undefined, meter = new ProgressMeter() } = {},
) {
  const tree = toTree(problem);
  const subtrees = surveySubtrees(tree);
  const parents = new Set(tree.parent);
  const leaves = [...tree.depth.keys()].filter((city) => !parents.has(city));
  leaves.sort((a, b) => tree.depth[b] - tree.depth[a]);
  const skeleton = new Skeleton(tree, subtrees.price);
  skeleton.grow(leaves, isCoarse);
  const rounds = new Rounds(skeleton, subtrees, budget, Number.POSITIVE_INFINITY, meter, pairsPerUpdateStep);
  return { rounds, skeleton, leafDepths: [...new Set(leaves.map((leaf) => tree.depth[leaf]))] };
}
