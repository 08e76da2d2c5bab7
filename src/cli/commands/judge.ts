// The `judge` command: scores a program by subtask, and prints the report.
import type { Command } from 'commander';
import { buildSuite, type TestCase } from '../../generate/suite.js';
import { type ExecutedTest, isFailure, type Judgement, judge } from '../../judge/judge.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import { escapeControls } from '../../task/quote.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { describeOutput, describeVerdict, labelledLine } from '../format/describe-outcome.js';
import { suggestStress } from '../format/next-steps.js';
import { formatTable } from '../format/table.js';
import { NEGATIVE_VERDICT } from '../io/errors.js';
import { print, printJson, printToStderr, showStatus } from '../io/output.js';
import { loadUserTests, type WithInputCommand } from '../io/stored-tests.js';
import { addProgramArguments, type ProgramFlags, type Submission } from '../program/program-arguments.js';
import { withProgram } from '../program/with-program.js';

interface JudgeFlags extends ProgramFlags {
  tests?: string;
}

const EXAMPLES = `
Examples:
  river-rafting judge main.cpp
  river-rafting judge --tests 2026-sf-data.zip main.py
  river-rafting judge -- ruby main.rb`;

const FULL_SCORE = 100;
/** If standard error is not a terminal, a line of progress is printed once every this many tests. */
const TESTS_PER_LOG_LINE = 25;

export function addJudge(cli: Command): void {
  const command = cli
    .command('judge')
    .summary('score your program out of 100')
    .description(
      'Score a program by subtask, as the olympiad does. The built-in suite and the limits are ours, not the official ones.',
    )
    .option('--tests <PATH>', "use the tests in this folder or zip, such as JOI's own")
    .addHelpText('after', EXAMPLES);
  addProgramArguments(command, runJudge);
}

async function runJudge(submission: Submission, flags: JudgeFlags): Promise<void> {
  const tests = flags.tests === undefined ? builtInTests() : await loadUserTests(flags.tests);
  const onStart = (index: number): void => {
    const status = `Judging: test ${index + 1} of ${tests.length}`;
    const isShownOnTerminal = showStatus(`${status}, ${tests[index].name}`);
    if (!isShownOnTerminal && index % TESTS_PER_LOG_LINE === 0) printToStderr(`${status}\n`);
  };
  const judgement = await withProgram(submission, flags, (runner) => judge(tests, runner, onStart));
  const results = judgement.tests.map((result, index) => ({
    ...result,
    inputCommand: tests[index].inputCommand,
  }));
  if (flags.json) {
    printJson({ ...judgement, tests: results, timeLimit: flags.timeLimit, memoryLimit: flags.memoryLimit });
  } else {
    const failures = results.flatMap((test) => (isFailure(test) ? [describeFailedTest(test)] : []));
    print([...failures, describeSubtasks(judgement), describeScore(judgement, flags)].join('\n'));
    if (results.some(({ verdict }) => verdict === 'WA' || verdict === 'RE')) print(suggestStress(submission, flags));
  }
  if (judgement.score < FULL_SCORE) process.exitCode = NEGATIVE_VERDICT;
}

function builtInTests(): (TestCase & WithInputCommand)[] {
  return buildSuite().map((test) => ({ ...test, inputCommand: `river-rafting generate --test ${test.name}` }));
}

function describeFailedTest(test: ExecutedTest & WithInputCommand): string {
  const title = `${describeVerdict(test)} on ${escapeControls(test.name)}, in subtasks ${test.subtasks.join(', ')}\n`;
  return title + describeOutput(test) + labelledLine('input', escapeControls(test.inputCommand));
}

function describeSubtasks({ subtasks }: Judgement): string {
  const rows = subtasks.map((subtask, index) => [
    `${subtask.number}  ${SUBTASKS[index].condition}`,
    subtask.verdict,
    `${subtask.passed}/${subtask.tests}`,
    subtask.tests > 0 ? `${subtask.slowestSeconds.toFixed(2)} s` : '-',
    `${subtask.score}/${subtask.points}`,
  ]);
  return formatTable('llrrr', [['Subtask', 'Verdict', 'Passed', 'Slowest', 'Points'], ...rows]);
}

function describeScore({ score, tests }: Judgement, flags: JudgeFlags): string {
  const skipped = tests.filter((test) => test.verdict === 'skipped').length;
  // An accepted test has a hint only if its wall time was over the limit, while its CPU time was not.
  const slow = tests.find((test): test is ExecutedTest => test.verdict === 'AC' && test.hint !== undefined);
  return [
    `Score: ${score}/${FULL_SCORE}\n`,
    slow ? `On ${escapeControls(slow.name)} the clock passed the time limit. ${slow.hint}\n` : '',
    skipped > 0 ? `Skipped ${skipped} of ${tests.length} tests, which could not change the score.\n` : '',
    describeDefaults(flags),
  ].join('');
}

/** Says which of the tests and limits are this project's defaults, so that nobody takes them for the official ones. */
function describeDefaults({ tests, timeLimit, memoryLimit }: JudgeFlags): string {
  const limits = [
    ...(timeLimit === DEFAULT_SECONDS ? [`time limit (${timeLimit} s)`] : []),
    ...(memoryLimit === DEFAULT_MEGABYTES ? [`memory limit (${memoryLimit} MB)`] : []),
  ];
  const limitWords = limits.length === 2 ? `limits (${timeLimit} s, ${memoryLimit} MB)` : limits.at(0);
  const subjects = [tests === undefined ? 'tests' : undefined, limitWords].filter(Boolean);
  if (subjects.length === 0) return '';
  const isSingular = tests !== undefined && limits.length === 1;
  const ending = isSingular ? 'is ours, not the official one' : 'are ours, not the official ones';
  return `The ${subjects.join(' and the ')} ${ending}.\n`;
}
