// What `judge` and `stress` share: the user's program, and its limits.
import type { Command } from 'commander';
import { programRunner } from '../../judge/run/run-program.js';
import type { Runner } from '../../judge/verdict.js';
import { InputError } from '../../task/input-error.js';
import { clearStatus } from '../io/output.js';
import { jsonOption, seconds, wholeNumber } from '../options.js';

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  json?: boolean;
}

const STOP_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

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
