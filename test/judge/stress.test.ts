import { expect, test } from 'vitest';
import { shrink } from '../../src/judge/stress/shrink.js';
import { stress } from '../../src/judge/stress/stress.js';
import { ANY_TREE, SUBTASKS } from '../../src/task/subtasks.js';
import { runnerOf } from '../support/mistakes.js';
import { SAMPLE_2 } from '../support/problems.js';
import { SHORTCUTS } from '../support/shortcuts.js';
import { cubicCost, naiveCost } from '../support/solutions.js';
import { WRONG_SOLVERS } from '../support/wrong-solvers.js';

const hunt = (seed, subtask = ANY_TREE) => ({ seed, seconds: 60, subtask });

const showOnSmallTrees = WRONG_SOLVERS.filter(({ needsLargeTree }) => !needsLargeTree);

test.each(showOnSmallTrees)('$mistake is shown on ten cities or fewer', async ({ solve }) => {
  for (const seed of [1, 2, 3]) {
    const { problem, outcome } = (await stress(runnerOf(solve), hunt(seed))).failure;
    expect(problem.costs.length).toBeLessThanOrEqual(10);
    expect(outcome).toMatchObject({ verdict: 'WA', expected: `${naiveCost(problem)}`, got: `${solve(problem)}` });
  }
});

test.each([
  ['the shorter branch takes at most 20', 60],
  ['the 5 cheapest counts', 30],
  ['monotone splits, give or take 0', 30],
])('"%s" is found within 100 inputs, and shown on at most %i cities', async (name, cities) => {
  const { solve } = SHORTCUTS.find(({ mistake }) => mistake === name);
  const { tried, failure } = await stress(runnerOf(solve), hunt(1));
  expect(tried).toBeLessThanOrEqual(100);
  expect(failure.problem.costs.length).toBeLessThanOrEqual(cities);
  expect(failure.outcome).toMatchObject({ verdict: 'WA', expected: `${cubicCost(failure.problem)}` });
});

test('shrinking keeps to the subtask, and ends at the simplest input that fails', async () => {
  const wrongFrom30 = ({ costs }) =>
    costs.length < 30 ? Math.min(...costs.map((cost, at) => cost * (costs.length - at))) : 0;
  const { failure } = await stress(runnerOf(wrongFrom30), hunt(1, SUBTASKS[3]));
  const parents = Array.from({ length: 29 }, (_, index) => index + 1);
  expect(failure).toMatchObject({ problem: { parents, costs: new Array(30).fill(1) }, isFullyShrunk: true });
});

test('shrinking does not trade one kind of failure for another', async () => {
  let isFirst = true;
  const runner = async (test) => {
    const size = Number.parseInt(test.input, 10);
    const outcome = await runnerOf(naiveCost)(test);
    if (size >= 5) isFirst = false;
    if (size >= 5) return { ...outcome, verdict: 'RE', crash: 'exit code 3' };
    return isFirst ? outcome : { ...outcome, verdict: 'WA' };
  };
  const { problem, outcome } = (await stress(runner, hunt(1))).failure;
  expect([problem.costs.length, outcome.verdict]).toEqual([5, 'RE']);
});

test('shrinking tries nothing after its deadline', async () => {
  const tried = [];
  expect(await shrink(SAMPLE_2, async (problem) => tried.push(problem), performance.now())).toBe(false);
  expect(tried).toEqual([]);
});
