// The `judge` command: scores a program by subtask, or runs it on a few tests. judge-class.ts does so for a whole class.
import type { Command } from 'commander';
import type { Outcome } from '../../judge/outcome.js';
import type { Submission } from '../../judge/submission/submission.js';
import { InputError } from '../../task/input-error.js';
import { type JudgeTarget, readTarget } from '../class/class-arguments.js';
import { loadFile } from '../class/judge-file.js';
import { formatCommand } from '../format/shell.js';
import { describeMissingLines, printableLine, splitLines } from '../format/stream-text.js';
import { NEGATIVE_VERDICT } from '../io/errors.js';
import { note, print, printJson, printToStderr, showStatus } from '../io/output.js';
import { subtaskOption } from '../options.js';
import { addProgramArguments } from '../program/program-arguments.js';
import { isSuccess, runSelection } from '../program/run-selection.js';
import { withSession } from '../program/session.js';
import { selectTests } from '../program/test-selection.js';
import { describeReport, reportToJson } from '../reports/judge-report.js';
import { suggestStress } from '../reports/next-steps.js';
import { type ClassFlags, type Judging, judgePrograms, judgeStudents } from './judge-class.js';

const EXAMPLES = `
Examples:
  river-rafting judge main.cpp
  river-rafting judge --samples main.cpp
  river-rafting judge --tests bad.in main.cpp
  river-rafting judge --tests 2026-sf-data.zip main.py
  river-rafting judge --python pypy3 main.py
  river-rafting judge --students --csv class > scores.csv   a gradebook for the folder "class"
  river-rafting judge -- ruby main.rb`;

/** If no status line can be shown, a line of progress is printed once every this many tests. */
const TESTS_PER_LOG_LINE = 25;
/** For a single input, this much of the program's standard error is shown. */
const TRANSCRIPT_MIB = 1;

export function addJudge(cli: Command): void {
  const command = cli
    .command('judge')
    .summary('score your program, or a whole class, out of 100')
    .description(
      'Score a program by subtask, as the olympiad does. Give a folder or several files to get a row for each program, or add --students to get one for each student. The built-in suite and the limits are ours, not the official ones.',
    )
    .option('--samples', 'run only the two samples')
    .addOption(subtaskOption('run only the tests of subtask K, until one fails'))
    .option(
      '--tests <PATH>',
      `use the tests in this folder or zip, such as JOI's own. Or run one input file, and show up to ${TRANSCRIPT_MIB} MiB of standard error`,
    )
    .option('--students', 'take each folder or file inside the given folder as one student, and print a gradebook')
    .option('--csv', 'print the rows as CSV, for a spreadsheet')
    .addHelpText('after', EXAMPLES);
  addProgramArguments(command, '<source files or folders...>').action((words) => runJudge(command, words));
}

async function runJudge(command: Command, words: string[]): Promise<void> {
  const target = readTarget(command, words);
  const flags = command.opts<ClassFlags>();
  // Commander's own check for conflicts runs too early to see the flags that follow a file.
  if (flags.csv && flags.json) throw new InputError('--csv cannot be used with --json (see --help)');
  if (flags.samples && flags.tests !== undefined) {
    throw new InputError('--samples cannot be used with --tests (see --help)');
  }
  const selection = await selectTests(flags);
  await withSession(flags, (session) => judgeTarget({ session, selection, flags }, target));
}

async function judgeTarget(judging: Judging, target: JudgeTarget): Promise<void> {
  if (target.kind === 'students') {
    await judgeStudents(judging, target.students);
  } else if (target.kind === 'programs') {
    const members = target.files.map((file) => ({ name: file.name, load: () => loadFile(file) }));
    await judgePrograms(judging, members, true);
  } else if (judging.flags.csv) {
    const { namedAs, words } = target.submission;
    const name = namedAs === 'file' ? words[0] : formatCommand(words);
    await judgePrograms(judging, [{ name, load: () => target.submission }], false);
  } else {
    await judgeAlone(judging, target.submission);
  }
  if (target.kind !== 'one program' && target.warning) note(target.warning);
}

async function judgeAlone({ session, selection, flags }: Judging, submission: Submission): Promise<void> {
  const { kind, tests } = selection;
  const onStart = (index: number): void => {
    const status = `Judging: test ${index + 1} of ${tests.length}`;
    const isShownOnTerminal = showStatus(`${status}, ${tests[index].name}`);
    if (!isShownOnTerminal && index % TESTS_PER_LOG_LINE === 0) printToStderr(`${status}\n`);
  };
  const transcriptBytes = kind === 'single input' ? TRANSCRIPT_MIB * 2 ** 20 : undefined;
  const report = await session.withProgram(submission, (runner) => runSelection(selection, runner, onStart), {
    transcriptBytes,
  });
  if (session.signal.aborted) return;
  if (flags.json) {
    printJson(reportToJson(report, flags));
  } else {
    for (const test of report.tests) if (test.verdict !== 'skipped') printTranscript(test);
    print(describeReport(report, selection, flags));
    const hasWaOrRe = report.tests.some(({ verdict }) => verdict === 'WA' || verdict === 'RE');
    if (hasWaOrRe && kind !== 'single input') print(suggestStress(submission, flags, flags.subtask));
  }
  if (!isSuccess(report)) process.exitCode = NEGATIVE_VERDICT;
}

/**
 * Prints the program's standard error at the very start of standard output, with no indent, so that the commands in
 * docs/practice.md can pick out a student's DP tables, and compare them with those of `--tables`. For the same reason, its heading goes to standard error.
 */
function printTranscript({ transcript }: Outcome): void {
  if (!transcript?.text) return;
  const lines = splitLines(transcript.text).map(printableLine);
  if (transcript.missingLines > 0) {
    lines.push(`${describeMissingLines(transcript.missingLines)}: only the first ${TRANSCRIPT_MIB} MiB is shown`);
  }
  printToStderr("The program's standard error:\n");
  print(`${lines.join('\n')}\n\n`);
}
