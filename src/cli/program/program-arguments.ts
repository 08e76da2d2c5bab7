// The arguments that `judge` and `stress` share: the user's program, and its limits.
import { readFileSync } from 'node:fs';
import type { Command, Option } from 'commander';
import type { Program } from '../../judge/context.js';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { asSourceFile, type SourceFile } from '../../judge/languages/source-file.js';
import { InputError } from '../../task/input-error.js';
import { OUR_MEGABYTES, OUR_SECONDS } from '../../task/limits.js';
import { quote } from '../../task/quote.js';
import { adviseOnLanguage } from '../format/other-languages.js';
import { attempt } from '../io/errors.js';
import { note } from '../io/output.js';
import { jsonOption, seconds, wholeNumber } from '../options.js';

/** A command to run as it is, or a source file to build first. */
export type Submission = Program | Required<SourceFile>;

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  json?: boolean;
}

export function takesProgram<Flags extends ProgramFlags>(
  command: Command,
  action: (submission: Submission, flags: Flags) => Promise<void>,
): void {
  command
    .usage('[options] <source file> | [options] -- <command...>')
    .argument('<command...>', `a source file (${LANGUAGE_NAMES}), or any command. There is no sandbox`)
    .option('--time-limit <S>', 'seconds for each run', seconds, OUR_SECONDS)
    .option('--memory-limit <MB>', 'megabytes for each run', wholeNumber(1, 2 ** 20), OUR_MEGABYTES)
    .addOption(jsonOption())
    .passThroughOptions()
    .action(async (words: string[]): Promise<void> => {
      const { path, language } = asSourceFile(words[0]) ?? {};
      if (path === undefined) {
        noteFlagsAfterProgram(command, words);
        return action({ command: words }, command.opts());
      }
      if (!language) throw new InputError(adviseOnLanguage(path, command.name()));
      readRest(command, path, words.slice(1));
      return action({ path, language }, command.opts());
    });
}

/** A source file takes no arguments, so whatever follows it is ours. */
function readRest(command: Command, path: string, rest: string[]): void {
  const { operands, unknown } = command.parseOptions(rest);
  if (unknown.includes('--help') || unknown.includes('-h')) command.help();
  const [extra] = [...operands, ...unknown];
  if (extra !== undefined) {
    throw new InputError(
      `${quote(extra)} follows ${path}, but is none of our flags. A source file stands alone (see --help)`,
    );
  }
  attempt(`read ${path}`, (): void => void readFileSync(path));
}

/** With `--` before the program, the user has said where our flags end. */
function noteFlagsAfterProgram({ options }: Command, words: string[]): void {
  if (process.argv.at(-words.length - 1) === '--') return;
  const flags = words.slice(1).map((word: string): string => word.split('=')[0]);
  const ours = options.find(({ long }: Option): boolean => flags.includes(long ?? ''));
  if (ours) note(`${ours.long} follows your program's name, so it goes to your program. Our flags go before the name.`);
}
