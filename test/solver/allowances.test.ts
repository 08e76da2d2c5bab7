// The solver updates its allowances only on large, hard trees. These tests make it update them in every round.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS, generateNested } from '../../bench/nested-family.js';
import { parse } from '../../src/index.js';
import { ProgressMeter } from '../../src/solver/progress.js';
import { forAll, problems } from '../support/problems.js';
import { cubicCost } from '../support/solutions.js';
import { fullPass, prepareFullPass } from './full-pass.js';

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
  forAll(arbitrary, 500, (problem) => {
    const least = cubicCost(problem);
    expect(fullPass(problem, least + 1, EVERY_ROUND)?.cost).toBe(least);
    expect(fullPass(problem, 2 * least, EVERY_ROUND)?.cost).toBe(least);
    expect(fullPass(problem, Number.POSITIVE_INFINITY, EVERY_ROUND)?.cost).toBe(least);
    expect(fullPass(problem, least, EVERY_ROUND)).toBeUndefined();
  });
});

test('an allowance is inherited through two levels of forks, where the cost limit above is too low', () => {
  const problem = {
    parents: [1, 1, 3, 4, 5, 2, 6, 8, 2, 7, 11, 11, 13, 7, 15, 16],
    costs: [12, 17, 2, 15, 16, 2, 27, 45, 6, 3, 17, 2, 4, 3, 35, 27, 2],
  };
  const least = cubicCost(problem);
  expect(fullPass(problem, least + 1, EVERY_ROUND)?.cost).toBe(least);
});

test.each([
  [447, { hubs: 2, hubPaths: 0.05, stem: 0.02, riverPower: 0.45, fallPower: 0.15, plateau: 0.1, seed: 450 }],
  [457, { hubs: 3, hubPaths: 0.2, stem: 0.05, riverPower: 0.4, fallPower: 0.3, plateau: 0.2, seed: 186 }],
])('when both shares have slack, an entry that only the allowance admits is kept (%i cities)', (size, parameters) => {
  const problem = generateNested(
    { ...DEFAULT_PARAMETERS, twigChance: 0.3, longestTwig: 3, noise: 0.1, ...parameters },
    size,
  );
  const least = cubicCost(problem);
  expect(fullPass(problem, least + 1, EVERY_ROUND)?.cost).toBe(least);
});

test('the worked example in docs/algorithm.md shows the numbers that the solver finds', () => {
  const page = readFileSync(new URL('../../docs/algorithm.md', import.meta.url), 'utf8');
  const section = page.split('### The shares, worked')[1].split('###')[0].replaceAll('−', '-');
  const problem = parse(section.split('```')[1]);
  const rows = section.match(/^\|[-\d |]+\|$/gm).map((row) => row.match(/-?\d+/g).map(Number));
  expect(rows).toHaveLength(3);

  // The example is the merge at city 3 in round 4, which is the second round.
  const [budget, maxRaftings, raftingsToCome] = [60, 2, 2];
  const { rounds, skeleton, leafDepths } = prepareFullPass(problem, budget, EVERY_ROUND);
  rounds.run(leafDepths.slice(0, 2));
  const { allowances, ownChainBound, furtherUpBound } = rounds;
  const [fork, sibling] = [3, 14].map((city) => skeleton.bottomCity.indexOf(city - 1));
  const slackOf = (forkBound, refund) => {
    forkBound.tryRefund(fork, refund, maxRaftings, raftingsToCome);
    return forkBound.bound.slack;
  };
  const found = rows.map(([refund]) => [
    refund,
    allowances.netFloors.floor(sibling, allowances.netFloors.refunds.indexOf(refund)),
    allowances.costLimit(fork, budget).amount,
    slackOf(ownChainBound, refund),
    allowances.allowance(fork, refund, budget).amount,
    slackOf(furtherUpBound, refund),
  ]);
  expect(found).toEqual(rows);
  expect(section).toContain(`the answer, ${cubicCost(problem)},`);
  expect(fullPass(problem, budget, EVERY_ROUND).cost).toBe(cubicCost(problem));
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
