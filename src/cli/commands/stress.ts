// The `stress` command: searches for an input on which a program fails, and prints it after shrinking it.
import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { type Counterexample, type SearchOptions, SHRINK_SECONDS, stress } from '../../judge/stress/stress.js';
import { solve } from '../../solver/solve.js';
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';
import { plural } from '../../task/quote.js';
import { ANY_TREE, type Subtask } from '../../task/subtasks.js';
import { describeOutput, describeVerdict, labelledLine } from '../format/describe-outcome.js';
import { suggestView } from '../format/next-steps.js';
import { NEGATIVE_VERDICT } from '../io/errors.js';
import { print, printJson, printToStderr, showStatus } from '../io/output.js';
import { seconds, seedOption, subtaskOption } from '../options.js';
import { addProgramArguments, type ProgramFlags, type Submission } from '../program/program-arguments.js';
import { withProgram } from '../program/with-program.js';

interface StressFlags extends ProgramFlags {
  seed?: number;
  seconds: number;
  subtask?: Subtask;
}

export function addStress(cli: Command): void {
  const command = cli
    .command('stress')
    .summary('find a small input on which your program fails')
    .description('Try inputs from small to large until the program fails, then shrink that input and print it.')
    .addOption(seedOption('repeat an earlier search (default: a new seed)'))
    .option('--seconds <T>', `how long to search; shrinking takes up to ${SHRINK_SECONDS} more`, seconds, 30)
    .addOption(subtaskOption('try only inputs that fit subtask K'))
    .addHelpText('after', '\nExample:\n  river-rafting stress main.cpp > bad.in');
  addProgramArguments(command, runStress);
}

async function runStress(submission: Submission, flags: StressFlags): Promise<void> {
  const { seed = randomInt(1_000_000), subtask = ANY_TREE } = flags;
  const search: SearchOptions = { seed, seconds: flags.seconds, subtask, onTry: showProgress };
  const { tried, failure } = await withProgram(submission, flags, (runner) => stress(runner, search));
  if (flags.json) {
    printJson({ seed, tried, failure: failure ? toJson(failure) : null });
  } else if (failure) {
    print(formatProblem(failure.problem));
    printToStderr(describeCounterexample(failure) + labelledLine('seed', `${seed} (found at input ${tried})`));
    printToStderr(suggestView(failure.problem));
  } else {
    printToStderr(`No failure in ${plural(tried, 'input')} (seed ${seed}).\n`);
  }
  if (failure) process.exitCode = NEGATIVE_VERDICT;
}

function showProgress(tried: number, failing?: Problem): void {
  showStatus(failing ? `Shrinking: ${failing.costs.length} cities` : `Searching: input ${tried}`);
}

function toJson({ problem, outcome, isFullyShrunk }: Counterexample): object {
  return { input: formatProblem(problem), ...outcome, plan: solve(problem), fullyShrunk: isFullyShrunk };
}

function describeCounterexample({ problem, outcome, isFullyShrunk }: Counterexample): string {
  const ends = solve(problem).raftings.map(({ end, count }) => `${plural(count, 'rafting')} to city ${end}`);
  const remark = isFullyShrunk ? '' : ' (shrinking ran out of time)';
  const title = `${describeVerdict(outcome)} on ${problem.costs.length} cities${remark}\n`;
  return title + describeOutput(outcome) + labelledLine('best plan', ends.join(', '));
}
