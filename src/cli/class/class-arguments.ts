// Reads the arguments of `judge`, which name either one program or a class: several source files, or folders of them.
import { existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { Command } from 'commander';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { asSourceFile, languageOf } from '../../judge/languages/source-file.js';
import { openFolder } from '../../judge/stored/folder.js';
import { system } from '../../judge/systems/current.js';
import { InputError } from '../../task/input-error.js';
import { plural } from '../../task/quote.js';
import { attempt } from '../io/errors.js';
import { note } from '../io/output.js';
import {
  checkReadable,
  flagIn,
  followsDoubleHyphen,
  readFilesAndFlags,
  readSubmission,
  type Submission,
} from '../program/program-arguments.js';

/** One file of a class. `name` is what the table calls it. */
export interface ClassFile {
  name: string;
  path: string;
}

/** A folder of tests beside the programs may hold hundreds of files that are not sources. */
const MAX_NAMED_FILES = 20;

/** Returns a list for a class, even if a folder holds only one program. */
export function readPrograms(command: Command, words: string[]): Submission | ClassFile[] {
  const startsWithFolder = namesFolder(command, words);
  if (!startsWithFolder && !asSourceFile(words[0])) {
    noteIfMeantAsClass(words);
    return readSubmission(command, words);
  }
  // A file in another language is refused with advice, before its arguments could be taken for the judge's flags.
  if (!startsWithFolder && !words.some(languageOf)) return readSubmission(command, words);
  const paths = readFilesAndFlags(command, words);
  return startsWithFolder || paths.length > 1 ? findClass(paths) : readSubmission(command, paths);
}

/** Each file is run as it would be if it were judged alone. */
export function submissionOf({ path }: ClassFile): Submission {
  if (hasUnreadableName(path)) {
    throw new InputError(`the name ${path} is not UTF-8, as after unpacking a zip from Japanese Windows. Rename it.`);
  }
  // Reading a named pipe would wait for ever.
  if (!attempt(`read ${path}`, () => statSync(path)).isFile()) throw new InputError(`${path} is not an ordinary file.`);
  checkReadable(path);
  const file = asSourceFile(path);
  return file?.language ? { ...file, language: file.language } : { command: [resolve(path)] };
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

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** `judge ./a.py ./b.py` runs ./a.py as a command if that is an executable script, which a coach may not expect. */
function noteIfMeantAsClass(words: string[]): void {
  if (words.length > 1 && words.every(languageOf) && system.findProgram(words[0]) && !followsDoubleHyphen(words)) {
    note(
      `${words[0]} is executable, so it is run with the other files as its arguments. To judge each, name their folder.`,
    );
  }
}

/** Lists the source files among `paths` and inside those that are folders, and notes the other files. */
function findClass(paths: string[]): ClassFile[] {
  const found = paths.flatMap((path) => {
    if (attempt(`read ${path}`, () => statSync(path)).isDirectory()) return listFolder(path, paths.length === 1);
    return [{ name: path, path }];
  });
  const files = [...new Map(found.map((file) => [resolve(file.path), file])).values()];
  const sources = files.filter(({ path }) => needsRow(path));
  notePassedOver(files.filter(({ path }) => !needsRow(path)).map(({ name }) => name));
  if (sources.length > 0) return sources;
  throw new InputError(`no source files in ${paths.join(', ')}. The judge builds ${LANGUAGE_NAMES}.`);
}

/** A folder whose name cannot be read is listed as a file. It may hold a student's programs, so it gets a row too. */
function needsRow(path: string): boolean {
  return languageOf(path) !== undefined || (extname(path) === '' && hasUnreadableName(path));
}

/** Node lists a name that is not UTF-8 with replacement characters, and then finds no file of that name. */
function hasUnreadableName(path: string): boolean {
  return path.includes('\ufffd') && !existsSync(path);
}

/** In natural order, so that 2.cpp comes before 10.cpp. With only one folder, the names are relative to it. */
function listFolder(folder: string, isOnlyFolder: boolean): ClassFile[] {
  const { files } = openFolder(folder, (name) => name.startsWith('.') || name === 'node_modules');
  const { compare } = new Intl.Collator('en', { numeric: true });
  return files
    .toSorted((a, b) => compare(a.path, b.path))
    .map(({ path, label }) => ({ name: isOnlyFolder ? path : label, path: label }));
}

/** Files with the rarest extensions are named first, so that a student's one main.rb is not lost among 300 tests. */
function notePassedOver(names: string[]): void {
  if (names.length === 0) return;
  const counts = new Map<string, number>();
  for (const name of names) counts.set(extname(name), (counts.get(extname(name)) ?? 0) + 1);
  const countOf = (name: string): number => counts.get(extname(name)) ?? 0;
  const named = names.toSorted((a, b) => countOf(a) - countOf(b)).slice(0, MAX_NAMED_FILES);
  const rest = names.length > named.length ? `, and ${names.length - named.length} more` : '';
  const subject = plural(names.length, 'file that is', 'files that are');
  note(`passed over ${subject} not in a language that the judge builds: ${named.join(', ')}${rest}`);
}
