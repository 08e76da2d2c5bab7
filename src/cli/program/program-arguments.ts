// The arguments that `judge` and `stress` share: the user's program, and its limits.
import type { Command, Option } from 'commander';
import { note } from '../io/output.js';
import { jsonOption, seconds, wholeNumber } from '../options.js';

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  json?: boolean;
}

export function takesProgram(command: Command): Command {
  return command
    .usage('[options] -- <command...>')
    .argument('<command...>', 'your program and its arguments, run as given and without a sandbox')
    .option('--time-limit <S>', 'seconds for each run', seconds, 2)
    .option('--memory-limit <MB>', 'megabytes for each run', wholeNumber(1, 2 ** 20), 1024)
    .addOption(jsonOption())
    .passThroughOptions()
    .hook('preAction', noteFlagsAfterProgram);
}

/** After `--`, the user has said where our flags end. */
function noteFlagsAfterProgram({ args, options }: Command): void {
  if (process.argv.at(-args.length - 1) === '--') return;
  const flags = args.slice(1).map((word: string): string => word.split('=')[0]);
  const ours = options.find(({ long }: Option): boolean => flags.includes(long ?? ''));
  if (ours) note(`${ours.long} follows your program's name, so it goes to your program. Our flags go before the name.`);
}
