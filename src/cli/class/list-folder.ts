// Lists the files in a folder of students' work, without those that a tool made.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openFolder } from '../../judge/stored/folder.js';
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
 * Folders that a tool makes beside a marker, though a student could use the same names elsewhere. The folder that holds
 * the marker is still searched, because a student may run `python -m venv .` or `cmake .` beside their own files.
 */
const TOOL_FOLDERS_BY_MARKER: Record<string, RegExp> = {
  'pyvenv.cfg': /^(bin|Scripts|lib|lib64|lib_pypy|include|share|etc)$/i,
  'conda-meta': /^(bin|Scripts|lib|lib64|Library|DLLs|Tools|include|share|etc|pkgs|envs|.*-conda-.*)$/i,
  'CMakeCache.txt': /^_deps$/,
};
/**
 * What Windows, macOS, WSL and editors leave in a folder. This is narrower than `isIgnoredName`, the rule for a folder of
 * tests, which would also drop students with names such as #4 or 5.tmp.
 */
const SYSTEM_FILES =
  /^(__MACOSX|Icon\r|desktop\.ini|(eh)?thumbs\.db|\$RECYCLE\.BIN|System Volume Information|lost\+found|~\$.*\.\w+|#.*\.\w+#)$|\.\w+~$|:Zone\.Identifier$/i;

/** The files at every depth, in natural order. Their names are relative to the folder, with / between the parts. */
export function listFiles(folder: string): ClassFile[] {
  const unreadableFolders: ClassFile[] = [];
  const onUnreadable = (name: string, error: unknown): void => {
    const path = join(folder, name);
    unreadableFolders.push({ name, path, unreadable: explainUnreadable(path, error) });
  };
  const { files } = attempt(`read ${folder}`, () => openFolder(folder, { isIgnored, onUnreadable }));
  return inNaturalOrder([...files.map(({ path, label }) => ({ name: path, path: label })), ...unreadableFolders]);
}

/** The files and folders directly inside the folder, in natural order. */
export function listEntries(folder: string): ClassFile[] {
  const names = new Set(attempt(`read ${folder}`, () => readdirSync(folder)));
  const kept = [...names].filter((name) => !isIgnored(name, names));
  return inNaturalOrder(kept.map((name) => ({ name, path: join(folder, name) })));
}

/** Node lists a name that is not UTF-8 with replacement characters, and then finds no file of that name. */
export function explainBadName(path: string): string | undefined {
  if (!path.includes('\ufffd') || existsSync(path)) return undefined;
  return `the name ${path} is not UTF-8, as after unpacking a zip from Japanese Windows. Rename it.`;
}

function explainUnreadable(path: string, error: unknown): string {
  return explainBadName(path) ?? describeSystemError(`read ${path}`, error as Error);
}

function isIgnored(name: string, siblings: Set<string>): boolean {
  if (name.startsWith('.') || SYSTEM_FILES.test(name) || TOOL_FOLDERS.test(name)) return true;
  return Object.entries(TOOL_FOLDERS_BY_MARKER).some(([marker, folders]) => siblings.has(marker) && folders.test(name));
}

/** In natural order, 2.cpp comes before 10.cpp. */
function inNaturalOrder(files: ClassFile[]): ClassFile[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return files.toSorted((a, b) => compare(a.name, b.name));
}
