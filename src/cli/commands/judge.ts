import type { Command } from 'commander';
import { buildSuite, type TestCase } from '../../generate/suite.js';
import {
  isFailure,
  type Judgement,
  judge,
  type RunTest,
  type SubtaskResult,
  type TestResult,
} from '../../judge/judge.js';
import type { Runner } from '../../judge/outcome.js';
import { OUR_MEGABYTES, OUR_SECONDS } from '../../task/limits.js';
import { escapeControls } from '../../task/quote.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { describeOutput, describeVerdict, detail } from '../format/describe-outcome.js';
import { suggestStress } from '../format/next-steps.js';
import { formatTable } from '../format/table.js';
import { NEGATIVE_VERDICT } from '../io/errors.js';
import { loadTests, type StoredTest } from '../io/load-tests.js';
import { print, printAside, printJson, showStatus } from '../io/output.js';
import { type ProgramFlags, type Submission, takesProgram } from '../program/program-arguments.js';
import { withProgram } from '../program/with-program.js';

interface JudgeFlags extends ProgramFlags {
  tests?: string;
}

/** With a command that writes the test's input to standard output. */
type Traceable = { inputCommand: string };

const EXAMPLES: string = `
Examples:
  river-rafting judge main.cpp
  river-rafting judge --tests 2026-sf-data.zip main.py
  river-rafting judge -- ruby main.rb`;

const FULL_SCORE: number = 100;
const TESTS_PER_LOG_LINE: number = 25;

export function addJudge(cli: Command): void {
  const command = cli
    .command('judge')
    .summary('score your program out of 100')
    .description(
      'Score a program by subtask, as the olympiad does. The built-in suite and the limits are ours, not the official ones.',
    )
    .option('--tests <PATH>', "use the tests in this folder or zip, such as JOI's own")
    .addHelpText('after', EXAMPLES);
  takesProgram(command, runJudge);
}

async function runJudge(submission: Submission, flags: JudgeFlags): Promise<void> {
  const tests = flags.tests === undefined ? buildSuite() : await loadTests(flags.tests);
  const onStart = (index: number): void => {
    const status = `Judging: test ${index + 1} of ${tests.length}`;
    if (!showStatus(`${status}, ${tests[index].name}`) && index % TESTS_PER_LOG_LINE === 0) printAside(`${status}\n`);
  };
  const judgement = await withProgram(
    submission,
    flags,
    (runner: Runner): Promise<Judgement> => judge(tests, runner, onStart),
  );
  const results = judgement.tests.map((result: TestResult, index: number): TestResult & Traceable => ({
    ...result,
    inputCommand: inputCommand(tests[index]),
  }));
  if (flags.json) {
    printJson({ ...judgement, tests: results, timeLimit: flags.timeLimit, memoryLimit: flags.memoryLimit });
  } else {
    const failures = results.flatMap((test: TestResult & Traceable): string[] =>
      isFailure(test) ? [describeFailure(test)] : [],
    );
    print([...failures, describeSubtasks(judgement), describeScore(judgement, flags)].join('\n'));
    if (results.some(({ verdict }) => verdict === 'WA' || verdict === 'RE')) print(suggestStress(submission, flags));
  }
  if (judgement.score < FULL_SCORE) process.exitCode = NEGATIVE_VERDICT;
}

function inputCommand(test: TestCase | StoredTest): string {
  return 'inputCommand' in test ? test.inputCommand : `river-rafting generate --test ${test.name}`;
}

function describeFailure(test: RunTest & Traceable): string {
  const title = `${describeVerdict(test)} on ${escapeControls(test.name)}, in subtasks ${test.subtasks.join(', ')}\n`;
  return title + describeOutput(test) + detail('input', escapeControls(test.inputCommand));
}

function describeSubtasks({ subtasks }: Judgement): string {
  const rows = subtasks.map((subtask: SubtaskResult, index: number): string[] => [
    `${subtask.number}  ${SUBTASKS[index].condition}`,
    subtask.verdict,
    `${subtask.passed}/${subtask.tests}`,
    subtask.tests > 0 ? `${subtask.slowestSeconds.toFixed(2)} s` : '-',
    `${subtask.score}/${subtask.points}`,
  ]);
  return formatTable('llrrr', [['Subtask', 'Verdict', 'Passed', 'Slowest', 'Points'], ...rows]);
}

function describeScore({ score, tests }: Judgement, flags: JudgeFlags): string {
  const skipped = tests.filter((test: TestResult): boolean => test.verdict === 'skipped').length;
  const slow = tests.find((test: TestResult): test is RunTest => test.verdict === 'AC' && test.hint !== undefined);
  return [
    `Score: ${score}/${FULL_SCORE}\n`,
    slow ? `On ${escapeControls(slow.name)} the clock passed the time limit. ${slow.hint}\n` : '',
    skipped > 0 ? `Skipped ${skipped} of ${tests.length} tests, which could not change the score.\n` : '',
    describeDefaults(flags),
  ].join('');
}

/** Names the tests and limits that the user did not choose, so that nobody takes them for the contest's. */
function describeDefaults({ tests, timeLimit, memoryLimit }: JudgeFlags): string {
  const limits = [
    ...(timeLimit === OUR_SECONDS ? [`time limit (${timeLimit} s)`] : []),
    ...(memoryLimit === OUR_MEGABYTES ? [`memory limit (${memoryLimit} MB)`] : []),
  ];
  const limitWords = limits.length === 2 ? `limits (${timeLimit} s, ${memoryLimit} MB)` : limits.at(0);
  const subjects = [tests === undefined ? 'tests' : undefined, limitWords].filter(Boolean);
  if (subjects.length === 0) return '';
  const isSingular = tests !== undefined && limits.length === 1;
  const ending = isSingular ? 'is ours, not the official one' : 'are ours, not the official ones';
  return `The ${subjects.join(' and the ')} ${ending}.\n`;
}
