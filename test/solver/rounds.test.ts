import { expect, test } from 'vitest';
import { COST_PATTERNS } from '../../src/generate/cost-patterns.js';
import { generate } from '../../src/generate/generate.js';
import { applyRules } from '../support/naive.js';
import { forAll, problems } from '../support/problems.js';
import { cubicCost } from '../support/solutions.js';
import { fullPass } from './full-pass.js';

const withRoads = (size) => problems(size).filter(({ costs }) => costs.length > 1);

test('a pass over all depths finds the least cost exactly when the budget is above it', () => {
  forAll(withRoads(60), 1500, (problem) => {
    const least = cubicCost(problem);
    expect(fullPass(problem, Number.POSITIVE_INFINITY).cost).toBe(least);
    expect(fullPass(problem, least + 1).cost).toBe(least);
    expect(fullPass(problem, least)).toBeUndefined();
  });
});

test('a pass with coarse stops still gives a real plan', () => {
  forAll(withRoads(60), 300, (problem) => {
    const { cost, raftings } = fullPass(problem, Number.POSITIVE_INFINITY, { isCoarse: true });
    expect(applyRules(problem, raftings)).toMatchObject({ cost, dark: [] });
  });
});

test.each(['rivers', 'fan', 'thicket', 'combs', 'nested'])(
  'a pass finds the least cost on larger %s, where forks open late and branches finish early',
  (shape) => {
    for (const [seed, costs] of Object.keys(COST_PATTERNS).entries()) {
      const problem = generate({ shape, costs, seed, size: 200 + 9 * seed });
      const least = cubicCost(problem);
      expect(fullPass(problem, least + 1).cost, costs).toBe(least);
      expect(fullPass(problem, 2 * least).cost, costs).toBe(least);
    }
  },
);
