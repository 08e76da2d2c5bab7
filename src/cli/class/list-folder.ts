// Lists the files in a folder of students' work, without those that a tool made.
import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { languageOf } from '../../judge/languages/languages.js';
import { type Entry, openFolder, readEntries } from '../../judge/stored/folder.js';
import { decodeFileName } from '../../task/text/decode.js';
import { attempt, describeSystemError } from '../io/errors.js';

/** One file of a class, or a folder that cannot be read. */
export interface ClassFile {
  /** What the reports call the file. */
  name: string;
  path: string;
  /** The error message, if this file or folder could not be read while the class was listed. */
  unreadable?: string;
}

/** Folders that a tool makes, wherever they are. */
const TOOL_FOLDERS = /^(node_modules|__pycache__|(site|dist)-packages|CMakeFiles)$/;
/**
 * Folders that a tool makes, under names that a student could use too. Such a folder is skipped only if all its markers exist
 * in its parent folder. The parent folder itself is still searched, because a student may run `python -m venv .` or
 * `cmake .` beside their own files.
 */
const MARKED_TOOL_FOLDERS: [names: RegExp, ...markers: string[]][] = [
  [/^bin$/, 'pyvenv.cfg', 'bin/activate'],
  [/^Scripts$/, 'pyvenv.cfg', 'Scripts/activate'],
  [/^share$/, 'pyvenv.cfg', 'share/jupyter'],
  [/^lib_pypy$/, 'pyvenv.cfg'],
  [/^(bin|Scripts|[lL]ib|lib64|Library|DLLs|Tools|include|share|etc|pkgs|envs|.*-conda-.*)$/, 'conda-meta'],
  [/^_deps$/, 'CMakeCache.txt'],
];
/**
 * What Windows, macOS, WSL and editors leave in a folder. This is narrower than `isIgnoredName`, the rule for a folder of
 * tests, which would also drop students with names such as #4 or 5.tmp.
 */
const SYSTEM_FILES =
  /^(__MACOSX|Icon\r|desktop\.ini|(eh)?thumbs\.db|\$RECYCLE\.BIN|System Volume Information|lost\+found|~\$.*\.\w+|#.*\.\w+#)$|\.\w+~$|:Zone\.Identifier$/i;

/** The files at every depth, in natural order. Their names are relative to the folder, with / between the parts. */
export function listFiles(folder: string): ClassFile[] {
  const unopened: ClassFile[] = [];
  const onUnreadable = (name: string, error: unknown): void => {
    const path = join(folder, name);
    unopened.push({ name, path, unreadable: describeSystemError(`read ${path}`, error as Error) });
  };
  const onBadName = (parents: string[], entry: Entry): void => void unopened.push(toClassFile(folder, parents, entry));
  const { files } = attempt(`read ${folder}`, () => openFolder(folder, { isIgnored, onUnreadable, onBadName }));
  return inNaturalOrder([...files.map(({ path, label }) => ({ name: path, path: label })), ...unopened]);
}

/** The files and folders directly inside the folder, in natural order. */
export function listEntries(folder: string): ClassFile[] {
  const entries = attempt(`read ${folder}`, () => readEntries(folder)).map((entry) => toClassFile(folder, [], entry));
  return inNaturalOrder(entries.filter(({ name }) => !isIgnored(name, folder)));
}

/** An entry whose name is not UTF-8 cannot be opened. That is an error only if it may be, or may hold, a source file. */
function toClassFile(folder: string, parents: string[], entry: Entry): ClassFile {
  const name = [...parents, decodeFileName(entry.name)].join('/');
  const path = join(folder, name);
  if (isUtf8(entry.name) || (entry.isFile() && !languageOf(name))) return { name, path };
  return {
    name,
    path,
    unreadable: `the name ${path} is not UTF-8, as after unpacking a zip from Japanese Windows. Rename it.`,
  };
}

function isIgnored(name: string, parent: string): boolean {
  if (name.startsWith('.') || SYSTEM_FILES.test(name) || TOOL_FOLDERS.test(name)) return true;
  return MARKED_TOOL_FOLDERS.some(
    ([names, ...markers]) => names.test(name) && markers.every((marker) => existsSync(join(parent, marker))),
  );
}

/** In natural order, 2.cpp comes before 10.cpp. */
function inNaturalOrder(files: ClassFile[]): ClassFile[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return files.toSorted((a, b) => compare(a.name, b.name));
}
