// Reads the arguments of `judge`, which name one program, several programs or folders of them, or a folder of students.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { languageOf } from '../../judge/languages/languages.js';
import { identifySubmission, type Submission } from '../../judge/submission/submission.js';
import { system } from '../../judge/systems/current.js';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { adviseOnPackedSource } from '../format/other-files.js';
import { isFolder } from '../io/is-folder.js';
import { note } from '../io/output.js';
import { flagIn, followsDoubleHyphen, readFilesAndFlags, readSubmission } from '../program/program-arguments.js';
import { type FoundPrograms, findPrograms } from './find-programs.js';
import { type FoundStudents, findStudents } from './find-students.js';

/** What `judge` is to judge. A folder is a class even if it holds only one program. */
export type JudgeTarget =
  | { kind: 'one program'; submission: Submission }
  | ({ kind: 'programs' } & FoundPrograms)
  | ({ kind: 'students' } & FoundStudents);

export function readTarget(command: Command, words: string[]): JudgeTarget {
  // A function and not a constant, because `readFilesAndFlags` below may still find --students after the first word.
  const wantsStudents = (): boolean => command.opts().students === true;
  const startsWithFolder = wantsStudents() ? isFolder(words[0]) : namesFolder(command, words);
  const first = identifySubmission(words);
  // `first` is undefined for a file that the judge can neither build nor run. With source files after it, as in
  // `judge class/*`, it begins a class. Otherwise `readSubmission` refuses it, with advice.
  const startsWithFile = first ? first.namedAs === 'file' : words.some(languageOf);
  if (!wantsStudents() && !startsWithFolder && !startsWithFile) {
    noteIfMeantAsClass(words);
    return { kind: 'one program', submission: readSubmission(command, words) };
  }
  const paths = readFilesAndFlags(command, words);
  if (wantsStudents()) return { kind: 'students', ...findStudents(onlyFolder(paths)) };
  if (startsWithFolder || paths.length > 1) return { kind: 'programs', ...findPrograms(paths) };
  return { kind: 'one program', submission: readSubmission(command, paths) };
}

/**
 * Whether the first word is a folder of programs. A folder may have the name of a command, such as java. The word is then
 * the command if it comes after `--`, or if the next word can only be that command's argument, as in `java Main`.
 */
function namesFolder(command: Command, words: string[]): boolean {
  const [first, next] = words;
  if (!isFolder(first)) return false;
  if (!system.findProgram(first)) return true;
  if (followsDoubleHyphen(words) || (next !== undefined && !flagIn(command, next) && !isFolder(next))) return false;
  note(`judging the folder ${first}. For the command of that name, write -- before it.`);
  return true;
}

function onlyFolder([folder, extra]: string[]): string {
  const usage = '--students takes one folder, which holds a folder or a file for each student';
  if (extra !== undefined) throw new InputError(`${usage}, but ${quote(extra, 200)} follows ${folder}.`);
  if (isFolder(folder)) return folder;
  const fault = existsSync(folder) ? (adviseOnPackedSource(folder) ?? 'is a file.') : 'does not exist.';
  throw new InputError(`${usage}, but ${quote(folder, 200)} ${fault}`);
}

/** `judge ./a.py ./b.py` runs ./a.py as a command if that is an executable script, which a coach may not expect. */
function noteIfMeantAsClass(words: string[]): void {
  if (words.length > 1 && words.every(languageOf) && system.findProgram(words[0]) && !followsDoubleHyphen(words)) {
    note(
      `${words[0]} is executable, so it is run with the other files as its arguments. To judge each, name their folder.`,
    );
  }
}
