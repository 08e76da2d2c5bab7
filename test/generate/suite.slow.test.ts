// Checks that the built-in suite is valid, and that it gives wrong solvers no more points than they deserve.
import { expect, test } from 'vitest';
import { buildSuite } from '../../src/generate/suite.js';
import { parse } from '../../src/index.js';
import { judge } from '../../src/judge/judge.js';
import { ANY_TREE, SUBTASKS } from '../../src/task/subtasks.js';
import { readStrictInput } from '../../src/task/text/strict-input.js';
import { runnerOf } from '../support/mistakes.js';
import { FITS } from '../support/naive.js';
import { SHORTCUTS } from '../support/shortcuts.js';
import { cubicCost } from '../support/solutions.js';
import { WRONG_SOLVERS } from '../support/wrong-solvers.js';

const suite = buildSuite();
const answers = new Map(suite.map(({ input, expected }) => [JSON.stringify(parse(input)), expected]));

test('every input is strictly valid, and its answer is that of the cubic reference', () => {
  for (const { name, input, expected } of suite) {
    expect(String(cubicCost(readStrictInput(Buffer.from(input), ANY_TREE))), name).toBe(expected);
  }
});

test.each(SUBTASKS)('subtask $number is tested at its extremes of size and cost', ({ number, maxCities }) => {
  const costLists = suite.filter(({ subtasks }) => subtasks.includes(number)).map(({ input }) => parse(input).costs);
  expect(costLists.map((costs) => costs.length)).toEqual(expect.arrayContaining([2, maxCities]));
  expect(costLists.flat()).toEqual(expect.arrayContaining([1, 1e9]));
});

// Puts one needle before the other large tests, whose names begin with 671 or more cities. The order cannot change a
// score, but once a solver fails that needle, the judge skips the other large tests, which saves much time.
const withFirst = (needle) => {
  const rank = ({ name }) => (name < '671' ? 0 : name.endsWith(`needle-${needle}`) ? 1 : 2);
  return suite.toSorted((a, b) => rank(a) - rank(b));
};

test.each([...WRONG_SOLVERS, ...SHORTCUTS])('$mistake scores $score', async ({ solve, score, needle }) => {
  expect((await judge(withFirst(needle), runnerOf(solve))).score).toBe(score);
});

test.each([
  ['at most 8 cities', 13, FITS[0]],
  ['at most 100 cities', 13 + 25, FITS[1]],
  ['stars', 7, FITS[2]],
  ['paths', 11, FITS[3]],
  ['binary trees', 11 + 16, FITS[4]],
])('a program that is right only on %s scores %i', async (_, score, isRight) => {
  const solve = (problem) => (isRight(problem) ? answers.get(JSON.stringify(problem)) : 0);
  expect((await judge(suite, runnerOf(solve))).score).toBe(score);
});
