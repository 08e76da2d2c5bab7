// Finds the programs for plain `judge FOLDER` and `judge a.cpp b.py`, where each source file gets a row.
import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { InputError } from '../../task/input-error.js';
import { plural } from '../../task/quote.js';
import { listNames } from '../format/list-names.js';
import { attempt } from '../io/errors.js';
import { isFolder } from '../io/is-folder.js';
import { note } from '../io/output.js';
import { needsRow } from './judge-file.js';
import { type ClassFile, listEntries, listFiles } from './list-folder.js';

export interface FoundPrograms {
  files: ClassFile[];
  /** Set if a subfolder has no program. It may be a student's, who is then missing from the table. */
  warning?: string;
}

/** A folder of tests beside the programs may hold hundreds of files that are not sources. */
const MAX_NAMES = 20;

/** Lists the source files among `paths` and inside those that are folders, and notes the other files. */
export function findPrograms(paths: string[]): FoundPrograms {
  // With only one folder, the names are relative to it.
  const withName = (file: ClassFile): ClassFile => (paths.length === 1 ? file : { ...file, name: file.path });
  const found: ClassFile[] = [];
  const emptyFolders: ClassFile[] = [];
  for (const path of paths) {
    if (!attempt(`read ${path}`, () => statSync(path)).isDirectory()) {
      found.push({ name: path, path });
      continue;
    }
    const inside = listFiles(path);
    found.push(...inside.map(withName));
    emptyFolders.push(...subfoldersWithoutProgram(path, inside).map(withName));
  }
  // A name in Shift-JIS and the same name in UTF-8 have equal paths here, so an unreadable file is keyed by its error.
  const distinct = [...new Map(found.map((file) => [file.unreadable ?? resolve(file.path), file])).values()];
  notePassedOver(distinct.filter((file) => !needsRow(file)).map(({ name }) => name));
  const [files, warning] = [distinct.filter(needsRow), warnOfEmptyFolders(emptyFolders)];
  if (files.length > 0) return { files, warning };
  if (warning) note(warning);
  throw new InputError(`no source files in ${paths.join(', ')}. The judge builds ${LANGUAGE_NAMES}.`);
}

/** `files` is the listing of the folder. Only the subfolders directly inside it count. */
function subfoldersWithoutProgram(folder: string, files: ClassFile[]): ClassFile[] {
  const withProgram = new Set(files.filter(needsRow).map(({ name }) => name.split('/')[0]));
  return listEntries(folder).filter(({ name, path }) => !withProgram.has(name) && isFolder(path));
}

function warnOfEmptyFolders(folders: ClassFile[]): string | undefined {
  if (folders.length === 0) return undefined;
  const names = listNames(
    folders.map(({ name }) => name),
    MAX_NAMES,
  );
  return `no program was found in ${plural(folders.length, 'subfolder')}: ${names}. For a row for every student, with what to do, add --students.`;
}

/** Files with the rarest extensions are named first, so that a student's one main.rb is not lost among 300 tests. */
function notePassedOver(names: string[]): void {
  if (names.length === 0) return;
  const counts = new Map<string, number>();
  for (const name of names) counts.set(extname(name), (counts.get(extname(name)) ?? 0) + 1);
  const countOf = (name: string): number => counts.get(extname(name)) ?? 0;
  const rarestFirst = names.toSorted((a, b) => countOf(a) - countOf(b));
  const subject = plural(names.length, 'file that is', 'files that are');
  note(`passed over ${subject} not in a language that the judge builds: ${listNames(rarestFirst, MAX_NAMES)}`);
}
