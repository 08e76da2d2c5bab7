// The `stress` command: searches for an input on which a program fails, and prints it after shrinking it.
import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import {
  type Counterexample,
  REPEAT_SECONDS,
  type SearchOptions,
  SHRINK_SECONDS,
  stress,
} from '../../judge/stress/stress.js';
import type { Submission } from '../../judge/submission/submission.js';
import { solve } from '../../solver/solve.js';
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';
import { plural } from '../../task/quote.js';
import { ANY_TREE, type Subtask } from '../../task/subtasks.js';
import { describeOutput, describeVerdict, labelledLine, outcomeToJson } from '../format/describe-outcome.js';
import { NEGATIVE_VERDICT } from '../io/errors.js';
import { print, printJson, printToStderr, showStatus } from '../io/output.js';
import { seconds, seedOption, subtaskOption } from '../options.js';
import { addProgramArguments, type ProgramFlags, readSubmission } from '../program/program-arguments.js';
import { type Session, withSession } from '../program/session.js';
import { suggestRerun, suggestView } from '../reports/next-steps.js';

interface StressFlags extends ProgramFlags {
  seed?: number;
  seconds: number;
  subtask?: Subtask;
}

const FLAKY = 'This input does not fail every time: the program passed it when it was run again.';
const FLAKY_TIME = `${FLAKY} Its time is probably close to the limit.`;
const FLAKY_RESULT = `${FLAKY} Look for an uninitialised variable, an index out of range, or random numbers.`;

export function addStress(cli: Command): void {
  const command = cli
    .command('stress')
    .summary('find a small input on which your program fails')
    .description('Try inputs from small to large until the program fails, then shrink that input and print it.')
    .addOption(seedOption('repeat an earlier search (default: a new seed)'))
    .option(
      '--seconds <T>',
      `how long to search; shrinking and confirming a failure take up to ${SHRINK_SECONDS + REPEAT_SECONDS} more`,
      seconds,
      30,
    )
    .addOption(subtaskOption('try only inputs that fit subtask K'))
    .addHelpText('after', '\nExample:\n  river-rafting stress main.cpp > bad.in');
  addProgramArguments(command, '<source file>').action((words) => {
    const submission = readSubmission(command, words);
    const flags = command.opts<StressFlags>();
    return withSession(flags, (session) => runStress(session, submission, flags));
  });
}

async function runStress(session: Session, submission: Submission, flags: StressFlags): Promise<void> {
  const { seed = randomInt(1_000_000), subtask = ANY_TREE } = flags;
  const { signal } = session;
  const search: SearchOptions = { seed, seconds: flags.seconds, subtask, signal, onTry: showProgress };
  const { tried, failure } = await session.withProgram(submission, (runner) => stress(runner, search));
  if (flags.json) {
    printJson({ seed, tried, failure: failure ? toJson(failure) : null });
  } else if (failure) {
    print(formatProblem(failure.problem));
    printToStderr(
      describeCounterexample(failure, signal.aborted) + labelledLine('seed', `${seed} (found at input ${tried})`),
    );
    printToStderr(suggestRerun(submission, flags) + suggestView(failure.problem));
  } else {
    printToStderr(`No failure in ${plural(tried, 'input')} (seed ${seed}).\n`);
  }
  if (failure) process.exitCode = NEGATIVE_VERDICT;
}

function showProgress(tried: number, failing?: Problem): void {
  showStatus(failing ? `Shrinking: ${failing.costs.length} cities` : `Searching: input ${tried}`);
}

function toJson({ problem, outcome, isFullyShrunk, isFlaky }: Counterexample): object {
  return {
    input: formatProblem(problem),
    ...outcomeToJson(outcome),
    plan: solve(problem),
    fullyShrunk: isFullyShrunk,
    flaky: isFlaky,
  };
}

function describeCounterexample(
  { problem, outcome, isFullyShrunk, isFlaky }: Counterexample,
  isInterrupted: boolean,
): string {
  const ends = solve(problem).raftings.map(({ end, count }) => `${plural(count, 'rafting')} to city ${end}`);
  const remark = isFullyShrunk ? '' : ` (shrinking ${isInterrupted ? 'was interrupted' : 'ran out of time'})`;
  const title = `${describeVerdict(outcome)} on ${problem.costs.length} cities${remark}\n`;
  const flakiness = isFlaky ? labelledLine('flaky', outcome.verdict === 'TLE' ? FLAKY_TIME : FLAKY_RESULT) : '';
  return title + describeOutput(outcome) + flakiness + labelledLine('best plan', ends.join(', '));
}
