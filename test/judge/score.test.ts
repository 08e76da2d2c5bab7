import { expect, test } from 'vitest';
import { judge } from '../../src/judge/judge.js';

/** Each test carries the outcome that the stand-in runner gives it. */
const TESTS = [
  { name: 'quick', subtasks: [1, 2, 6], verdict: 'AC', seconds: 0.1 },
  { name: 'slow', subtasks: [1, 6], verdict: 'AC', seconds: 0.7 },
  { name: 'wrong', subtasks: [2, 6], verdict: 'WA', seconds: 0.2 },
  { name: 'pointless', subtasks: [2, 6], verdict: 'AC', seconds: 9 },
  { name: 'still needed', subtasks: [4, 6], verdict: 'AC', seconds: 0.3 },
  { name: 'crash', subtasks: [5, 6], verdict: 'RE', seconds: 0.4 },
];

const judged = () => judge(TESTS, async ({ verdict, seconds }) => ({ verdict, seconds }));

test('a test is skipped only if every subtask that it fits has failed', async () => {
  const { tests } = await judged();
  expect(tests.map(({ verdict }) => verdict)).toEqual(['AC', 'AC', 'WA', 'skipped', 'AC', 'RE']);
});

test('a subtask has the verdict of its first failure, and counts only the tests that ran as passed or slow', async () => {
  const { score, subtasks } = await judged();
  expect(subtasks).toMatchObject([
    { verdict: 'AC', tests: 2, passed: 2, slowestSeconds: 0.7 },
    { verdict: 'WA', tests: 3, passed: 1, slowestSeconds: 0.2, score: 0 },
    { verdict: 'no tests', tests: 0, passed: 0, slowestSeconds: 0, score: 0 },
    { verdict: 'AC', tests: 1, passed: 1, slowestSeconds: 0.3 },
    { verdict: 'RE', tests: 1, passed: 0, slowestSeconds: 0.4, score: 0 },
    { verdict: 'WA', tests: 6, passed: 3, slowestSeconds: 0.7, score: 0 },
  ]);
  expect(score).toBe(subtasks[0].points + subtasks[3].points);
});
