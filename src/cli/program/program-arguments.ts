// The arguments that `judge` and `stress` share: the user's program, and its limits.
import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { identifySubmission, type Submission } from '../../judge/submission/submission.js';
import { isPython } from '../../judge/submission/submission-runner.js';
import { system } from '../../judge/systems/current.js';
import { InputError } from '../../task/input-error.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import { quote } from '../../task/quote.js';
import { explainOtherFile } from '../format/other-files.js';
import { attempt } from '../io/errors.js';
import { isFolder } from '../io/is-folder.js';
import { note } from '../io/output.js';
import { jsonOption, seconds, wholeNumber } from '../options.js';

export interface ProgramFlags {
  timeLimit: number;
  memoryLimit: number;
  python?: string;
  json?: boolean;
}

/**
 * Adds the program argument and the shared flags. The command's action gets the first word that is not a flag, and every
 * word after it, still unparsed. `filesUsage` describes the files that the command takes, for its help.
 */
export function addProgramArguments(command: Command, filesUsage: string): Command {
  return command
    .usage(`[options] ${filesUsage} | [options] -- <command...>`)
    .argument('<command...>', `a source file (${LANGUAGE_NAMES}), or any command. There is no sandbox`)
    .option('--time-limit <S>', 'seconds for each run', seconds, DEFAULT_SECONDS)
    .option('--memory-limit <MB>', 'megabytes for each run', wholeNumber(1, 2 ** 20), DEFAULT_MEGABYTES)
    .option('--python <COMMAND>', 'the interpreter for every Python source file, such as pypy3')
    .addOption(jsonOption())
    .passThroughOptions();
}

/** Reads the words as one program. Flags after a source file are added to the command's options. */
export function readSubmission(command: Command, words: string[]): Submission {
  const [name] = words;
  if (isFolder(name) && !system.findProgram(name)) {
    throw new InputError(`${name} is a folder, but ${command.name()} takes one program. Name one file in it.`);
  }
  const submission = identifySubmission(words);
  if (!submission) throw new InputError(explainOtherFile(name, command.name()));
  if (submission.namedAs === 'command') {
    noteFlagsAfterProgram(command, words);
  } else {
    const [, extra] = readFilesAndFlags(command, words);
    if (extra !== undefined) {
      throw new InputError(`${quote(extra)} follows ${name}, but ${command.name()} takes one program (see --help)`);
    }
    checkReadable(name);
  }
  if (command.opts<ProgramFlags>().python !== undefined && !isPython(submission)) {
    note(`--python has no effect, because ${name} is not a Python source file.`);
  }
  return submission;
}

/**
 * A source file takes no arguments, so each word after it is one of the judge's flags, or another file. Returns the
 * files, and adds the flags to the command's options.
 */
export function readFilesAndFlags(command: Command, [first, ...rest]: string[]): string[] {
  // With `passThroughOptions`, Commander would stop parsing at the second file, and take the flags after it for files.
  const { operands, unknown } = command.passThroughOptions(false).parseOptions(rest);
  if (unknown.includes('--help') || unknown.includes('-h')) command.help();
  if (unknown.length > 0) {
    throw new InputError(
      `${quote(unknown[0])} follows ${first}, but is none of our flags. A source file takes no arguments (see --help)`,
    );
  }
  return [first, ...operands];
}

/** Reports an unreadable file in plainer words than a compiler would. */
export function checkReadable(path: string): void {
  attempt(`read ${path}`, () => readFileSync(path));
}

/** Whether the words come after `--`, with which the user has said where the judge's flags end. */
export function followsDoubleHyphen(words: string[]): boolean {
  return process.argv.at(-words.length - 1) === '--';
}

/** The judge's flag that a word spells, such as --time-limit for `--time-limit=5`. */
export function flagIn({ options }: Command, word: string): string | undefined {
  return options.find(({ long }) => long === word.split('=')[0])?.long;
}

/** Warns if one of the judge's flags follows the program's name, because the program gets that flag instead. */
function noteFlagsAfterProgram(command: Command, words: string[]): void {
  if (followsDoubleHyphen(words)) return;
  const misplaced = words.slice(1).flatMap((word) => flagIn(command, word) ?? []);
  if (misplaced.length > 0) {
    note(`${misplaced[0]} follows your program's name, so it goes to your program. Our flags go before the name.`);
  }
}
