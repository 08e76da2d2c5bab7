// The report of `judge` on one program, as text and as JSON.
import { type ExecutedTest, FULL_SCORE, isFailure, type SubtaskResult } from '../../judge/judge.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import { escapeControls, formatRuns, plural } from '../../task/quote.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { describeOutput, describeVerdict, labelledLine, outcomeToJson } from '../format/describe-outcome.js';
import { formatTable } from '../format/table.js';
import type { ProgramFlags } from '../program/program-arguments.js';
import type { Report, ReportedTest } from '../program/run-selection.js';
import type { WithInputCommand } from '../program/stored-tests.js';
import type { SelectionFlags, TestSelection } from '../program/test-selection.js';

export type ReportFlags = ProgramFlags & SelectionFlags;

export function reportToJson(report: Report, { timeLimit, memoryLimit }: ProgramFlags): object {
  const tests = report.tests.map((test) => (test.verdict === 'skipped' ? test : outcomeToJson(test)));
  return { ...report, tests, timeLimit, memoryLimit };
}

export function describeReport(
  { score, subtasks, tests }: Report,
  selection: TestSelection,
  flags: ReportFlags,
): string {
  const failures = describeFailedTests(tests);
  const remarks = describeSlowClock(tests) + describeSkipped(tests, selection) + describeDefaults(selection, flags);
  // A list of tests may be long, so it comes before the failures, which would otherwise scroll out of view.
  if (!subtasks) return [listTests(tests), ...failures, describePassed(tests, flags) + remarks].join('\n');
  const scoreLine = `Score: ${score}/${FULL_SCORE}${describeCoverage(selection, ', but ')}\n`;
  return [...failures, listSubtasks(subtasks, tests), scoreLine + remarks].join('\n');
}

/** Says which subtasks the user's own tests leave out, after `preface`. It is empty if they leave out none. */
export function describeCoverage({ tests }: TestSelection, preface: string): string {
  const missing = SUBTASKS.filter(({ number }) => !tests.some(({ subtasks }) => subtasks.includes(number)));
  if (missing.length === 0) return '';
  const most = missing.reduce((points, subtask) => points - subtask.points, FULL_SCORE);
  const names = `${missing.length === 1 ? 'subtask' : 'subtasks'} ${formatRuns(missing.map(({ number }) => number))}`;
  return `${preface}your tests do not cover ${names}, so they can give at most ${most} points.`;
}

/** Says which of the tests and limits are this project's defaults, so that nobody takes them for the official ones. */
export function describeDefaults({ kind }: TestSelection, { tests, timeLimit, memoryLimit }: ReportFlags): string {
  const areTestsOurs = tests === undefined && kind !== 'samples';
  const limits = [
    ...(timeLimit === DEFAULT_SECONDS ? [`time limit (${timeLimit} s)`] : []),
    ...(memoryLimit === DEFAULT_MEGABYTES ? [`memory limit (${memoryLimit} MB)`] : []),
  ];
  const limitWords = limits.length === 2 ? `limits (${timeLimit} s, ${memoryLimit} MB)` : limits.at(0);
  const subjects = [areTestsOurs ? 'tests' : undefined, limitWords].filter(Boolean);
  if (subjects.length === 0) return '';
  const isSingular = !areTestsOurs && limits.length === 1;
  const ending = isSingular ? 'is ours, not the official one' : 'are ours, not the official ones';
  return `The ${subjects.join(' and the ')} ${ending}.\n`;
}

/** A skipped test is neither passed nor failed, so each of the three has its own count. */
export function countTests(tests: ReportedTest[]): [passed: number, failed: number, skipped: number] {
  const passed = tests.filter(({ verdict }) => verdict === 'AC').length;
  const failed = tests.filter(isFailure).length;
  return [passed, failed, tests.length - passed - failed];
}

/** A hint that an earlier test already has, such as the one about PyPy, is not printed again. */
function describeFailedTests(tests: ReportedTest[]): string[] {
  const failures = tests.filter(isFailure);
  return failures.map((test) => {
    const first = failures.find(({ hints }) => hints.join() === test.hints.join()) ?? test;
    const isRepeated = test.hints.length > 0 && first !== test;
    return describeFailedTest(isRepeated ? { ...test, hints: [`As for ${escapeControls(first.name)}.`] } : test);
  });
}

function describeFailedTest(test: ExecutedTest & WithInputCommand): string {
  const title = `${describeVerdict(test)} on ${escapeControls(test.name)}, in subtasks ${test.subtasks.join(', ')}\n`;
  return title + describeOutput(test) + labelledLine('input', escapeControls(test.inputCommand));
}

function listSubtasks(subtasks: SubtaskResult[], tests: ReportedTest[]): string {
  const rows = subtasks.map((subtask, index) => [
    `${subtask.number}  ${SUBTASKS[index].condition}`,
    subtask.verdict,
    ...countTests(tests.filter((test) => test.subtasks.includes(subtask.number))),
    subtask.tests > 0 ? formatSeconds(subtask.slowestSeconds) : '-',
    `${subtask.score}/${subtask.points}`,
  ]);
  return formatTable('llrrrrr', [['Subtask', 'Verdict', 'Passed', 'Failed', 'Skipped', 'Slowest', 'Points'], ...rows]);
}

/** The names come last, because they may hold wide characters, which would push later columns out of line. */
function listTests(tests: ReportedTest[]): string {
  const rows = tests.flatMap((test) =>
    test.verdict === 'skipped' ? [] : [[test.verdict, formatSeconds(test.seconds), escapeControls(test.name)]],
  );
  return formatTable('lrl', [['Verdict', 'Time', 'Test'], ...rows]);
}

function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(2)} s`;
}

function describePassed(tests: ReportedTest[], { subtask }: SelectionFlags): string {
  const [passed, failed] = countTests(tests);
  const scope = subtask ? ` of subtask ${subtask.number}` : '';
  return `Passed ${plural(passed, 'test')}${scope}, and failed ${failed || 'none'}.\n`;
}

function describeSkipped(tests: ReportedTest[], { kind }: TestSelection): string {
  const [, , skipped] = countTests(tests);
  const reason = kind === 'whole set' ? ', which could not change the score' : ' after the first failure';
  return skipped > 0 ? `Skipped ${skipped} of ${tests.length} tests${reason}.\n` : '';
}

function describeSlowClock(tests: ReportedTest[]): string {
  // An accepted test has a hint only if its wall time was over the limit, while its CPU time was not.
  const slow = tests.find(
    (test): test is ExecutedTest & WithInputCommand => test.verdict === 'AC' && test.hints.length > 0,
  );
  return slow ? `On ${escapeControls(slow.name)} the clock passed the time limit. ${slow.hints.join(' ')}\n` : '';
}
