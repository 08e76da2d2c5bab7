// Finds the students for `judge --students FOLDER`. Each folder or file directly inside FOLDER is one student.
import { fstatSync, statSync } from 'node:fs';
import { InputError } from '../../task/input-error.js';
import { STDOUT } from '../io/descriptors.js';
import { describeError } from '../io/errors.js';
import { isFolder } from '../io/is-folder.js';
import { type ClassFile, explainBadName, listEntries, listFiles } from './list-folder.js';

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

export function findStudents(folder: string): Student[] {
  const entries = listEntries(folder).filter(({ path }) => !isStandardOutput(path));
  if (entries.length > 0) return entries.map(toStudent);
  throw new InputError(`no students in ${folder}. Give it a folder or a file for each student.`);
}

function toStudent({ name, path }: ClassFile): Student {
  const itself = { name, path, shortName: name };
  if (!isFolder(path)) return { name, isLooseFile: true, files: [{ ...itself, unreadable: explainBadName(path) }] };
  try {
    const files = listFiles(path).map((file) => ({ ...file, name: `${name}/${file.name}`, shortName: file.name }));
    return { name, isLooseFile: false, files };
  } catch (error) {
    return { name, isLooseFile: false, files: [{ ...itself, unreadable: describeError(error) }] };
  }
}

/** With `judge --students --csv . > scores.csv`, the shell has already created the gradebook among the students. */
function isStandardOutput(path: string): boolean {
  try {
    const [file, output] = [statSync(path, { bigint: true }), fstatSync(STDOUT, { bigint: true })];
    return output.isFile() && file.dev === output.dev && file.ino === output.ino;
  } catch {
    return false;
  }
}
