// Finds the students for `judge --students FOLDER`. Each folder or file directly inside FOLDER is one student.
import { fstatSync, statSync } from 'node:fs';
import { InputError } from '../../task/input-error.js';
import { STDOUT } from '../io/descriptors.js';
import { describeError } from '../io/errors.js';
import { isFolder } from '../io/is-folder.js';
import { isSameFile } from '../io/same-file.js';
import { needsRow } from './judge-file.js';
import { type ClassFile, listEntries, listFiles } from './list-folder.js';

export interface Student {
  name: string;
  /** Whether the student is a single file that lies directly in the class's folder, among the classmates' work. */
  isLooseFile: boolean;
  /** All that the student handed in, whether source files or not. */
  files: StudentFile[];
}

/** `name` is relative to the class's folder, and `shortName` to the student's own. */
export interface StudentFile extends ClassFile {
  shortName: string;
}

export interface FoundStudents {
  students: Student[];
  /** Set if the only student may be a folder around the real ones. */
  warning?: string;
}

/** The search for a folder around the students goes this deep, so a link that leads back up cannot make it endless. */
const MAX_WRAPPERS = 5;

export function findStudents(folder: string): FoundStudents {
  const students = listEntries(folder)
    .filter(({ path }) => !isStandardOutput(path))
    .map(toStudent);
  if (students.length > 0) return { students, warning: warnOfWrapper(folder) };
  throw new InputError(`no students in ${folder}. Give it a folder or a file for each student.`);
}

function toStudent(entry: ClassFile): Student {
  const { name, path } = entry;
  if (entry.unreadable || !isFolder(path)) return { name, isLooseFile: true, files: [{ ...entry, shortName: name }] };
  try {
    const files = listFiles(path).map((file) => ({ ...file, name: `${name}/${file.name}`, shortName: file.name }));
    return { name, isLooseFile: false, files };
  } catch (error) {
    return { name, isLooseFile: false, files: [{ name, path, shortName: name, unreadable: describeError(error) }] };
  }
}

/**
 * Warns if the class is a single folder that holds several, perhaps through more single folders, as an unpacked download
 * often is. Files that are not source files, such as the download's zip, do not count.
 */
function warnOfWrapper(folder: string, depth: number = 0): string | undefined {
  let entries: ClassFile[];
  try {
    entries = listEntries(folder).filter((entry) => needsRow(entry) || isFolder(entry.path));
  } catch {
    return undefined; // The student's row already says that the folder cannot be read.
  }
  const folders = entries.filter(({ path, unreadable }) => unreadable || isFolder(path));
  if (entries.length === 1 && folders.length === 1 && depth < MAX_WRAPPERS)
    return warnOfWrapper(folders[0].path, depth + 1);
  if (depth === 0 || folders.length < 2) return undefined;
  return `${folder} holds ${folders.length} folders, which were all taken as one student's. It may be a folder around the students. If so, give that folder to --students.`;
}

/** With `judge --students --csv . > scores.csv`, the shell has already created the gradebook among the students. */
function isStandardOutput(path: string): boolean {
  try {
    const [file, output] = [statSync(path, { bigint: true }), fstatSync(STDOUT, { bigint: true })];
    return output.isFile() && isSameFile(file, output);
  } catch {
    return false;
  }
}
