// Scores a program as the olympiad does: a subtask's points only if every test that fits it passes.
import type { TestCase } from '../generate/suite.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import type { Outcome, Runner, Verdict } from './outcome.js';

interface TestLabel {
  name: string;
  subtasks: number[];
}

export type RunTest = TestLabel & Outcome;
export type TestResult = RunTest | (TestLabel & { verdict: 'skipped' });

export interface SubtaskResult {
  number: number;
  points: number;
  score: number;
  /** That of its first failed test, if one failed. */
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

/** A test is skipped once all the subtasks that it fits have failed. */
export async function judge(tests: TestCase[], runner: Runner, onStart?: (index: number) => void): Promise<Judgement> {
  const failed = new Set<number>();
  const results: TestResult[] = [];
  for (const [index, test] of tests.entries()) {
    const { name, subtasks } = test;
    if (subtasks.every((number: number): boolean => failed.has(number))) {
      results.push({ name, subtasks, verdict: 'skipped' });
      continue;
    }
    onStart?.(index);
    const outcome = await runner(test);
    results.push({ name, subtasks, ...outcome });
    if (outcome.verdict !== 'AC') for (const number of subtasks) failed.add(number);
  }
  const subtasks = SUBTASKS.map((subtask: Subtask): SubtaskResult => scoreSubtask(subtask, results));
  const score = subtasks.reduce((sum: number, subtask: SubtaskResult): number => sum + subtask.score, 0);
  return { score, subtasks, tests: results };
}

export function isFailure(test: TestResult): test is RunTest {
  return test.verdict !== 'AC' && test.verdict !== 'skipped';
}

function scoreSubtask({ number, points }: Subtask, results: TestResult[]): SubtaskResult {
  const own = results.filter((test: TestResult): boolean => test.subtasks.includes(number));
  const verdict = own.length === 0 ? 'no tests' : (own.find(isFailure)?.verdict ?? 'AC');
  const seconds = own.map((test: TestResult): number => (test.verdict === 'skipped' ? 0 : test.seconds));
  return {
    number,
    points,
    score: verdict === 'AC' ? points : 0,
    verdict,
    tests: own.length,
    passed: own.filter((test: TestResult): boolean => test.verdict === 'AC').length,
    slowestSeconds: Math.max(0, ...seconds),
  };
}
