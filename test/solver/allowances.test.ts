// The solver updates its allowances only on large, hard trees. These tests make it update them in every round.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS, generateNested } from '../../bench/nested-family.js';
import { ProgressMeter } from '../../src/solver/progress.js';
import { forAll, problems } from '../support/problems.js';
import { cubicCost } from '../support/solutions.js';
import { fullPass } from './full-pass.js';

const EVERY_ROUND = { pairsPerUpdateStep: 0 };
const NEVER = { pairsPerUpdateStep: Number.POSITIVE_INFINITY };

/** Trees with a few hubs, some of them far below the root, and costs at which many plans nearly tie. */
const treesWithHubs = fc
  .record({
    hubs: fc.integer({ min: 1, max: 4 }),
    hubPaths: fc.constantFrom(0, 0.05, 0.2),
    stem: fc.constantFrom(0, 0.05),
    riverPower: fc.constantFrom(0.2, 0.33, 0.45),
    twigChance: fc.constantFrom(0.05, 0.3),
    longestTwig: fc.constant(3),
    fallPower: fc.constantFrom(0.3, 0.6, 0.9),
    noise: fc.constantFrom(0.002, 0.3),
    plateau: fc.constantFrom(0.1, 0.4, 0.7),
    seed: fc.nat(),
    size: fc.integer({ min: 10, max: 120 }),
  })
  .map(({ size, ...parameters }) => generateNested({ ...DEFAULT_PARAMETERS, ...parameters }, size));

test.each([
  ['any tree', problems(60).filter(({ costs }) => costs.length > 1)],
  ['trees with hubs', fc.noBias(treesWithHubs)],
])('on %s, allowances never prune the cheapest plan, however tight the budget', (_, arbitrary) => {
  forAll(arbitrary, 600, (problem) => {
    const least = cubicCost(problem);
    expect(fullPass(problem, least + 1, EVERY_ROUND)?.cost).toBe(least);
    expect(fullPass(problem, 2 * least, EVERY_ROUND)?.cost).toBe(least);
    expect(fullPass(problem, least, EVERY_ROUND)).toBeUndefined();
  });
});

test('with two hubs, a pass finds the same cost as one without allowances, in fewer steps', () => {
  const problem = generateNested({ ...DEFAULT_PARAMETERS, hubs: 2 }, 5000);
  const [without, withAllowances] = [NEVER, {}].map((settings) => {
    let steps = 0;
    const meter = Object.assign(new ProgressMeter(), { count: (more) => (steps += more) });
    return { cost: fullPass(problem, Number.POSITIVE_INFINITY, { ...settings, meter }).cost, steps };
  });
  expect(withAllowances.cost).toBe(without.cost);
  expect(withAllowances.steps).toBeLessThan(without.steps / 2);
});
