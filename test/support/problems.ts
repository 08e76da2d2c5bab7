// The samples, and fast-check arbitraries for property tests.
import fc from 'fast-check';
import { COST_PATTERNS } from '../../src/generate/cost-patterns.js';
import { generate } from '../../src/generate/generate.js';
import { SHAPES } from '../../src/generate/shapes.js';

export const SAMPLE_1 = { parents: [1, 2, 2, 4], costs: [10, 4, 8, 9, 5] };
export const SAMPLE_2 = { parents: [1, 1, 1, 2, 5, 5, 5, 3], costs: [100, 70, 80, 90, 60, 30, 40, 50, 30] };
export const SAMPLE_1_TEXT = '5\n1 2 2 4\n10 4 8 9 5\n';
export const SAMPLE_2_TEXT = '9\n1 1 1 2 5 5 5 3\n100 70 80 90 60 30 40 50 30\n';

/**
 * Random problems of every shape and cost pattern. Some have their costs rounded, to make ties, or have noise added.
 */
export function problems(maxSize) {
  const recipes = fc.record({
    size: fc.integer({ min: 1, max: maxSize }),
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    costs: fc.constantFrom(...Object.keys(COST_PATTERNS)),
    seed: fc.nat(),
  });
  const costChanges = fc.constantFrom(
    (cost) => cost,
    (cost) => Math.ceil(cost / 2e7),
    (cost, city) => Math.ceil(cost * (1 - ((city * 7919) % 31) / 100)),
  );
  return fc.noBias(fc.tuple(recipes, costChanges)).map(([recipe, changeCost]) => {
    const { parents, costs } = generate(recipe);
    return { parents, costs: costs.map(changeCost) };
  });
}

/** Pairs of a problem and a few random raftings, which may or may not light every city. */
export function problemsWithRaftings(maxSize) {
  return problems(maxSize).chain((problem) => {
    const rafting = fc.record({
      end: fc.integer({ min: 1, max: problem.costs.length }),
      count: fc.integer({ min: 1, max: 3 }),
    });
    return fc.tuple(fc.constant(problem), fc.array(rafting, { maxLength: 4 }));
  });
}

/** Runs a property test. The seed is fixed, so every run tries the same cases. */
export function forAll(arbitrary, numRuns, check) {
  fc.assert(fc.property(arbitrary, check), { seed: 2026, numRuns });
}
