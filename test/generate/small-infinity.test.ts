// An infinity that is too small must lose every subtask in which some legal input breaks it.
import { expect, test } from 'vitest';
import { Random } from '../../src/generate/random.js';
import { suiteProblems } from '../../src/generate/suite.js';
import { FITS } from '../support/naive.js';
import { SMALL_INFINITIES } from '../support/small-infinities.js';
import { cubicCost } from '../support/solutions.js';

const VALUES = [
  999_999_999,
  1e9,
  1e9 + 7,
  0x3f3f3f3f,
  2 ** 30,
  2e9,
  0x7f7f7f7f,
  2 ** 31 - 1,
  2.4e9 - 1,
  2.4e9,
  3e9,
  2 ** 32,
  1e10,
  2e10,
];

/**
 * For each subtask, a value that is too small for some input is one below the number here. The last test searches for small
 * inputs that break a greater value. The rest follows from the rules: one rafting can light any one city, a path needs at
 * most one rafting and a star two, and the suite has trees of 96 cities that need 21.
 */
const SAFE_FROM = {
  'the cost of a dark subtree': [2.4e9, Infinity, 1e9, 0, Infinity, Infinity],
  'the cost of each dark city': [1e9, 1e9, 1e9, 0, 1e9, 1e9],
  'a cap on every cell': [3e9, Infinity, 2e9, 1e9, Infinity, Infinity],
  'the first value of the answer': [3e9, Infinity, 2e9, 1e9, Infinity, Infinity],
};
const KINDS = Object.keys(SMALL_INFINITIES);

const withAnswer = (problem) => ({ problem, answer: cubicCost(problem) });
const subtasksWhere = (holds) => [1, 2, 3, 4, 5, 6].filter((number) => holds(number - 1));
const lostOn = (cases, solve) => {
  const failed = cases.filter(({ problem, answer }) => solve(problem) !== answer);
  return subtasksWhere((index) => failed.some(({ problem }) => FITS[index](problem)));
};

// The tests of at most 100 cities are enough to lose the subtasks, and a slip cannot lose too much on legal inputs. Those
// with a small answer are left out to save time.
const SUITE = [...suiteProblems().values()]
  .filter(({ costs }) => costs.length <= 100)
  .map(withAnswer)
  .filter(({ answer }) => answer >= 1e9);

test.each(KINDS)('an infinity as %s loses the subtasks for which it is too small', (kind) => {
  const lost = VALUES.map((value) => [value, lostOn(SUITE, SMALL_INFINITIES[kind](value))]);
  expect(lost).toEqual(VALUES.map((value) => [value, subtasksWhere((index) => value < SAFE_FROM[kind][index])]));
});

/** Every shape of tree with up to 8 cities is among the lists of parents that never fall. */
function* smallTrees(parents = [1]) {
  yield parents;
  if (parents.length === 7) return;
  for (let next = parents.at(-1); next <= parents.length + 1; next++) yield* smallTrees([...parents, next]);
}

/** Each tree has the greatest cost everywhere, then a cheaper city 1, and then a cheaper city at random. */
function smallProblems() {
  const random = new Random(2026);
  return Array.from(smallTrees()).flatMap((parents) => {
    const withCost = (city, cost) => ({
      parents,
      costs: Array(parents.length + 1)
        .fill(1e9)
        .with(city, cost),
    });
    const cheaper = Array.from({ length: 4 }, () =>
      withCost(random.between(0, parents.length), random.between(4e8, 1e9)),
    );
    return [...[1e9, 7.5e8, 6e8, 5e8].map((cost) => withCost(0, cost)), ...cheaper].map(withAnswer);
  });
}

test('no tree of up to 8 cities, with costs near the greatest, breaks a value that the suite lets pass', () => {
  const cases = smallProblems();
  for (const kind of KINDS) {
    for (const index of [0, 2, 3]) {
      const solve = SMALL_INFINITIES[kind](Math.max(SAFE_FROM[kind][index], VALUES[0]));
      expect(
        lostOn(
          cases.filter(({ problem }) => FITS[index](problem)),
          solve,
        ),
        kind,
      ).toEqual([]);
    }
  }
});

test('a program that solves only paths does not fail first on a test where it prints a usual infinity', () => {
  const forPaths = ({ costs }) => Math.min(...costs.map((cost, city) => cost * (costs.length - city)));
  const [name] = [...suiteProblems()].find(([, problem]) => forPaths(problem) !== cubicCost(problem));
  expect(name).toBe('005-sample-1');
});
