// Scores a program as the olympiad does: a subtask earns its points only if every test that fits it passes.
import type { TestCase } from '../generate/suite.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import type { Outcome, Runner, Verdict } from './outcome.js';

export const FULL_SCORE: number = 100;

interface TestLabel {
  name: string;
  subtasks: number[];
}

export type ExecutedTest = TestLabel & Outcome;
export type TestResult = ExecutedTest | (TestLabel & { verdict: 'skipped' });

export interface SubtaskResult {
  number: number;
  points: number;
  score: number;
  /** The verdict of the subtask's first failed test, or AC if none failed. */
  verdict: Verdict | 'no tests';
  tests: number;
  passed: number;
  slowestSeconds: number;
}

export interface Judgement {
  score: number;
  subtasks: SubtaskResult[];
  tests: TestResult[];
}

/** Whether a test is still to be run, given the tests that have failed so far. */
export type IsNeeded = (test: TestCase, failures: TestCase[]) => boolean;

/** Scores the tests. A test is skipped if all the subtasks that it fits have already failed. */
export async function judge(tests: TestCase[], runner: Runner, onStart?: (index: number) => void): Promise<Judgement> {
  const isNeeded: IsNeeded = ({ subtasks }, failures) =>
    subtasks.some((number) => !failures.some((failure) => failure.subtasks.includes(number)));
  const results = await runTests(tests, runner, isNeeded, onStart);
  const subtasks = SUBTASKS.map((subtask) => scoreSubtask(subtask, results));
  const score = subtasks.reduce((sum, subtask) => sum + subtask.score, 0);
  return { score, subtasks, tests: results };
}

/** Runs the tests in order, and gives no score. `onStart` is called with the index of each test that is not skipped. */
export async function runTests(
  tests: TestCase[],
  runner: Runner,
  isNeeded: IsNeeded,
  onStart?: (index: number) => void,
): Promise<TestResult[]> {
  const failures: TestCase[] = [];
  const results: TestResult[] = [];
  for (const [index, test] of tests.entries()) {
    const { name, subtasks } = test;
    if (!isNeeded(test, failures)) {
      results.push({ name, subtasks, verdict: 'skipped' });
      continue;
    }
    onStart?.(index);
    const outcome = await runner(test);
    results.push({ name, subtasks, ...outcome });
    if (outcome.verdict !== 'AC') failures.push(test);
  }
  return results;
}

export function isFailure<Test extends TestResult>(test: Test): test is Test & ExecutedTest {
  return test.verdict !== 'AC' && test.verdict !== 'skipped';
}

function scoreSubtask({ number, points }: Subtask, results: TestResult[]): SubtaskResult {
  const tests = results.filter((test) => test.subtasks.includes(number));
  const verdict = tests.length === 0 ? 'no tests' : (tests.find(isFailure)?.verdict ?? 'AC');
  const seconds = tests.map((test) => (test.verdict === 'skipped' ? 0 : test.seconds));
  return {
    number,
    points,
    score: verdict === 'AC' ? points : 0,
    verdict,
    tests: tests.length,
    passed: tests.filter((test) => test.verdict === 'AC').length,
    slowestSeconds: Math.max(0, ...seconds),
  };
}
