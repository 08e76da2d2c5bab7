import { expect, onTestFinished, test, vi } from 'vitest';
import { buildSuite } from '../../src/generate/suite.js';
import { generate } from '../../src/index.js';
import { shrink, shrinkByResizing } from '../../src/judge/stress/shrink.js';
import { REPEAT_SECONDS, SHRINK_SECONDS, stress } from '../../src/judge/stress/stress.js';
import { formatProblem } from '../../src/task/format.js';
import { ANY_TREE, SUBTASKS } from '../../src/task/subtasks.js';
import { runnerOf } from '../support/mistakes.js';
import { SAMPLE_2 } from '../support/problems.js';
import { SHORTCUTS } from '../support/shortcuts.js';
import { cubicCost, naiveCost } from '../support/solutions.js';
import { WRONG_SOLVERS } from '../support/wrong-solvers.js';

const search = (seed, subtask = ANY_TREE) => ({ seed, seconds: 60, subtask });

/** Stops the clock of `performance.now()` at 0, and returns a function that moves it on by one second. */
function stopClock() {
  let now = 0;
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => spy.mockRestore());
  return () => {
    now += 1000;
  };
}

const showOnSmallTrees = WRONG_SOLVERS.filter(({ needsLargeTree }) => !needsLargeTree);

test.each(showOnSmallTrees)('$mistake is shown on ten cities or fewer', async ({ solve }) => {
  for (const seed of [1, 2, 3]) {
    const { problem, outcome } = (await stress(runnerOf(solve), search(seed))).failure;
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
  const { tried, failure } = await stress(runnerOf(solve), search(1));
  expect(tried).toBeLessThanOrEqual(100);
  expect(failure.problem.costs.length).toBeLessThanOrEqual(cities);
  expect(failure.outcome).toMatchObject({ verdict: 'WA', expected: `${cubicCost(failure.problem)}` });
});

test('shrinking keeps to the subtask, and ends at the simplest input that fails', async () => {
  const wrongFrom30 = ({ costs }) =>
    costs.length < 30 ? Math.min(...costs.map((cost, at) => cost * (costs.length - at))) : 0;
  const { failure } = await stress(runnerOf(wrongFrom30), search(1, SUBTASKS[3]));
  const parents = Array.from({ length: 29 }, (_, index) => index + 1);
  expect(failure).toMatchObject({ problem: { parents, costs: new Array(30).fill(1) }, isFullyShrunk: true });
});

test.each([
  ['verdict', { verdict: 'WA' }],
  ['crash', { verdict: 'RE', crash: 'exit code 4' }],
])('shrinking does not trade a failure for one with another %s', async (_, otherFailure) => {
  let hasFailed = false;
  const runner = async (test) => {
    const outcome = await runnerOf(naiveCost)(test);
    if (Number.parseInt(test.input, 10) < 5) return hasFailed ? { ...outcome, ...otherFailure } : outcome;
    hasFailed = true;
    return { ...outcome, verdict: 'RE', crash: 'exit code 3' };
  };
  const { problem, outcome } = (await stress(runner, search(1))).failure;
  expect([problem.costs.length, outcome.verdict, outcome.crash]).toEqual([5, 'RE', 'exit code 3']);
});

/** The inputs of a search for a right program that takes one second for each run. */
async function inputsTried(options) {
  const tick = stopClock();
  const inputs = [];
  const runner = async ({ input }) => {
    inputs.push(input);
    tick();
    return { verdict: 'AC' };
  };
  expect(await stress(runner, options)).toEqual({ tried: inputs.length });
  return inputs;
}

test('a search goes on until its time is up, and no longer', async () => {
  expect(await inputsTried({ ...search(1), seconds: 7 })).toHaveLength(7);
});

test('a seed repeats a search, and another seed tries other inputs', async () => {
  const inputs = await inputsTried(search(2));
  expect(await inputsTried(search(2))).toEqual(inputs);
  expect(await inputsTried(search(3))).not.toEqual(inputs);
});

test("a long search tries every test of the judge's suite that fits the subtask", async () => {
  const suite = buildSuite().filter(({ subtasks }) => subtasks.includes(1));
  const inputs = await inputsTried({ ...search(1, SUBTASKS[0]), seconds: 10 * suite.length });
  expect(suite.length).toBeGreaterThan(0);
  expect(suite.filter(({ input }) => !inputs.includes(input))).toEqual([]);
});

test.each([0, 1, 5])('shrinking tries nothing after its deadline, which comes after %i runs', async (runs) => {
  const tick = stopClock();
  const stillFails = vi.fn(async () => {
    tick();
    return false;
  });
  expect(await shrink(SAMPLE_2, stillFails, 1000 * runs)).toBe(false);
  expect(stillFails).toHaveBeenCalledTimes(runs);

  stillFails.mockClear();
  const resize = (size) => generate({ size });
  await shrinkByResizing(resize(700), resize, stillFails, performance.now() + 1000 * runs);
  expect(stillFails).toHaveBeenCalledTimes(runs);
});

test('when shrinking runs out of time, the result says so, and still fails', async () => {
  const tick = stopClock();
  let failingInput = '';
  let runsSinceFailure = 0;
  // Only the first large input fails, so every step of shrinking is tried in vain.
  const runner = async ({ input }) => {
    tick();
    if (failingInput) runsSinceFailure++;
    else if (Number.parseInt(input, 10) >= 30) failingInput = input;
    return { verdict: input === failingInput ? 'WA' : 'AC' };
  };
  const { failure } = await stress(runner, { ...search(1), seconds: 1000 });
  expect([formatProblem(failure.problem), failure.isFullyShrunk]).toEqual([failingInput, false]);
  expect(runsSinceFailure).toBe(SHRINK_SECONDS + REPEAT_SECONDS);
});

test('Ctrl-C while shrinking gives the smallest failing input so far', async () => {
  const controller = new AbortController();
  const failingSizes = [];
  const runner = async ({ input }) => {
    if (failingSizes.length === 2) controller.abort();
    controller.signal.throwIfAborted();
    const size = Number.parseInt(input, 10);
    if (size < (failingSizes.length === 0 ? 50 : 10)) return { verdict: 'AC' };
    failingSizes.push(size);
    return { verdict: 'WA' };
  };
  const { failure } = await stress(runner, { ...search(1), signal: controller.signal });
  expect(failingSizes[1]).toBeLessThan(failingSizes[0]);
  expect([failure.problem.costs.length, failure.isFullyShrunk]).toEqual([failingSizes[1], false]);
});

test.each([
  ['always fails', () => true, false],
  ['passes every fifth run', (run) => run % 5 !== 0, true],
])('the final input of a program that %s', async (_, fails, isFlaky) => {
  let runs = 0;
  const { failure } = await stress(async () => ({ verdict: fails(++runs) ? 'WA' : 'AC' }), search(1));
  expect(failure.isFlaky).toBe(isFlaky);
});
