// The arguments that `judge` and `stress` share: the user's program, and its limits.
import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import type { Program } from '../../judge/context.js';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { asSourceFile, type SourceFile } from '../../judge/languages/source-file.js';
import { InputError } from '../../task/input-error.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import { quote } from '../../task/quote.js';
import { adviseOnLanguage } from '../format/other-languages.js';
import { attempt } from '../io/errors.js';
import { note } from '../io/output.js';
import { jsonOption, seconds, wholeNumber } from '../options.js';

/** The user's program: a command to run as it is, or a source file to build first. */
export type Submission = Program | Required<SourceFile>;

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  json?: boolean;
}

/** Adds the program argument and the shared flags to `command`, and makes `action` its handler. */
export function addProgramArguments<Flags extends ProgramFlags>(
  command: Command,
  action: (submission: Submission, flags: Flags) => Promise<void>,
): void {
  command
    .usage('[options] <source file> | [options] -- <command...>')
    .argument('<command...>', `a source file (${LANGUAGE_NAMES}), or any command. There is no sandbox`)
    .option('--time-limit <S>', 'seconds for each run', seconds, DEFAULT_SECONDS)
    .option('--memory-limit <MB>', 'megabytes for each run', wholeNumber(1, 2 ** 20), DEFAULT_MEGABYTES)
    .addOption(jsonOption())
    .passThroughOptions()
    .action(async (words) => {
      const { path, language } = asSourceFile(words[0]) ?? {};
      if (path === undefined) {
        noteFlagsAfterProgram(command, words);
        return action({ command: words }, command.opts());
      }
      if (!language) throw new InputError(adviseOnLanguage(path, command.name()));
      parseFlagsAfterSource(command, path, words.slice(1));
      // Reports an unreadable file here, in plainer words than a compiler would.
      attempt(`read ${path}`, () => readFileSync(path));
      return action({ path, language }, command.opts());
    });
}

/** A source file takes no arguments, so every word after it must be one of the judge's flags. */
function parseFlagsAfterSource(command: Command, path: string, rest: string[]): void {
  const { operands, unknown } = command.parseOptions(rest);
  if (unknown.includes('--help') || unknown.includes('-h')) command.help();
  const [extra] = [...operands, ...unknown];
  if (extra !== undefined) {
    throw new InputError(
      `${quote(extra)} follows ${path}, but is none of our flags. A source file stands alone (see --help)`,
    );
  }
}

/**
 * Warns if one of the judge's flags follows the program's name, because the program gets that flag instead. There is no
 * warning after `--`, with which the user has said where the judge's flags end.
 */
function noteFlagsAfterProgram({ options }: Command, words: string[]): void {
  if (process.argv.at(-words.length - 1) === '--') return;
  const flags = words.slice(1).map((word) => word.split('=')[0]);
  const misplaced = options.find(({ long }) => flags.includes(long ?? ''));
  if (misplaced)
    note(`${misplaced.long} follows your program's name, so it goes to your program. Our flags go before the name.`);
}
