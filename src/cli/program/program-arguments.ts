// The arguments that `judge` and `stress` share: the user's program, and its limits.
import { accessSync, constants } from 'node:fs';
import type { Command, Option } from 'commander';
import { asSourceFile, type SourceFile } from '../../judge/build/source-file.js';
import type { Program } from '../../judge/run/launch.js';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { attempt } from '../io/errors.js';
import { note } from '../io/output.js';
import { jsonOption, seconds, wholeNumber } from '../options.js';

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  json?: boolean;
}

export function takesProgram<Flags extends ProgramFlags>(
  command: Command,
  action: (program: Program | SourceFile, flags: Flags) => Promise<void>,
): void {
  command
    .usage('[options] <source file> | [options] -- <command...>')
    .argument(
      '<command...>',
      'a C, C++, Python, Java, JavaScript or TypeScript file, or any command. There is no sandbox',
    )
    .option('--time-limit <S>', 'seconds for each run', seconds, 2)
    .option('--memory-limit <MB>', 'megabytes for each run', wholeNumber(1, 2 ** 20), 1024)
    .addOption(jsonOption())
    .passThroughOptions()
    .action(async (words: string[]): Promise<void> => {
      const source = await asSourceFile(words[0]);
      if (source) readRest(command, source, words.slice(1));
      else noteFlagsAfterProgram(command, words);
      await action(source ?? { command: words }, command.opts());
    });
}

/** A source file takes no arguments, so whatever follows it is ours. */
function readRest(command: Command, { path }: SourceFile, rest: string[]): void {
  const { operands, unknown } = command.parseOptions(rest);
  if (unknown.includes('--help') || unknown.includes('-h')) command.help();
  const [extra] = [...operands, ...unknown];
  if (extra !== undefined) {
    throw new InputError(
      `${quote(extra)} follows ${path}, but is none of our flags. A source file stands alone (see --help)`,
    );
  }
  attempt(`read ${path}`, (): void => accessSync(path, constants.R_OK));
}

/** With `--` before the program, the user has said where our flags end. */
function noteFlagsAfterProgram({ options }: Command, words: string[]): void {
  if (process.argv.at(-words.length - 1) === '--') return;
  const flags = words.slice(1).map((word: string): string => word.split('=')[0]);
  const ours = options.find(({ long }: Option): boolean => flags.includes(long ?? ''));
  if (ours) note(`${ours.long} follows your program's name, so it goes to your program. Our flags go before the name.`);
}
