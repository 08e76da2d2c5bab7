// What `judge` and `stress` share: the user's program, its limits, and the words for its failures.
import type { Command } from 'commander';
import { programRunner } from '../judge/run-program.js';
import type { Outcome, Runner, Verdict } from '../judge/verdict.js';
import { InputError } from '../task/input-error.js';
import { escapeControls, shorten } from '../task/quote.js';
import { jsonOption, seconds, wholeNumber } from './options.js';
import { clearStatus } from './output.js';

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  json?: boolean;
}

const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
const SHOWN_ERROR_LINES: number = 12;

const MEANINGS: Record<Verdict, string> = {
  AC: 'accepted',
  WA: 'wrong answer',
  RE: 'runtime error',
  TLE: 'time limit exceeded',
  MLE: 'memory limit exceeded',
  OLE: 'output limit exceeded',
};

export function takesProgram(command: Command): Command {
  return command
    .usage('[options] -- <command...>')
    .argument('<command...>', 'your program and its arguments, run without a shell and without a sandbox')
    .option('--time-limit <S>', 'seconds for each run', seconds, 2)
    .option('--memory-limit <MB>', 'megabytes for each run', wholeNumber(1, 2 ** 20), 1024)
    .addOption(jsonOption())
    .passThroughOptions();
}

/** The program has a session of its own, which Ctrl-C does not reach. So we end it first, and then die of the signal. */
export async function withProgram<Result>(
  command: string[],
  flags: ProgramFlags,
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  if (command[0] === '') throw new InputError('cannot start the program: its name is empty.');
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, abort);
  try {
    return await work(
      programRunner(command, { seconds: flags.timeLimit, megabytes: flags.memoryLimit }, controller.signal),
    );
  } finally {
    clearStatus();
    for (const signal of STOP_SIGNALS) process.off(signal, abort);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}

export function describeVerdict({ verdict, crash }: Outcome): string {
  return `${verdict} (${MEANINGS[verdict]}${verdict === 'RE' ? `: ${crash}` : ''})`;
}

export function describeOutput({ expected, got, stderr }: Outcome): string {
  const errorLines = stderr.trim() === '' ? [] : stderr.trimEnd().split(/\r?\n/).slice(-SHOWN_ERROR_LINES);
  return [
    detail('expected', shorten(expected, 60)),
    detail('got', got === '' ? '(nothing)' : shorten(got, 60)),
    ...errorLines.map((line: string, index: number): string =>
      detail(index === 0 ? 'stderr' : '', escapeControls(line.length > 160 ? `…${line.slice(-160)}` : line)),
    ),
  ].join('');
}

export function detail(label: string, text: string): string {
  return `  ${label.padEnd(10)}${text}\n`;
}
