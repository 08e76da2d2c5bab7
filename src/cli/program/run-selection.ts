// Runs one program on the selected tests. The result is the same whether the program is judged alone or in a class.
import { FULL_SCORE, isFailure, type Judgement, judge, runTests, type TestResult } from '../../judge/judge.js';
import type { Runner } from '../../judge/outcome.js';
import type { WithInputCommand } from './stored-tests.js';
import type { TestSelection } from './test-selection.js';

export type ReportedTest = TestResult & WithInputCommand;

/** `score` and `subtasks` are set only for a whole set of tests. */
export interface Report extends Partial<Pick<Judgement, 'score' | 'subtasks'>> {
  tests: ReportedTest[];
}

/** `onStart` is called with the index of each test that is run. */
export async function runSelection(
  { kind, tests }: TestSelection,
  runner: Runner,
  onStart: (index: number) => void,
): Promise<Report> {
  // A subtask is lost at its first failure, so the rest of it is skipped, as it is in a whole set.
  const isNeeded = (_: unknown, failures: unknown[]): boolean => kind !== 'subtask' || failures.length === 0;
  const result =
    kind === 'whole set'
      ? await judge(tests, runner, onStart)
      : { tests: await runTests(tests, runner, isNeeded, onStart) };
  return {
    ...result,
    tests: result.tests.map((test, index) => ({ ...test, inputCommand: tests[index].inputCommand })),
  };
}

/** Whether the report earns exit code 0. */
export function isSuccess({ score, tests }: Report): boolean {
  return score === undefined ? !tests.some(isFailure) : score === FULL_SCORE;
}
