// Judges a file that lies among the classmates' files. Compilers and interpreters look for modules beside the source, so
// a classmate's copy.py would hide Python's own module of that name. The judge therefore gets a copy of the file, alone in
// a temporary folder. Every message then has the copy's folder replaced by the real one.
import { copyFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeError } from '../io/errors.js';
import { withTemporaryFolder } from '../io/temporary-folder.js';
import { loadFile } from './judge-file.js';
import type { ClassFile } from './list-folder.js';
import type { ProgramRow } from './program-row.js';

/** `restorePaths` is for the notes that `judge` prints while it runs. The paths in its row are restored afterwards. */
type JudgeCopy = (copy: ClassFile, restorePaths: (text: string) => string) => Promise<ProgramRow | undefined>;

export async function judgeApart(file: ClassFile, judge: JudgeCopy): Promise<ProgramRow | undefined> {
  try {
    // Throws if the original cannot be judged, in words that name the original.
    loadFile(file);
    return await withTemporaryFolder(async (folder) => {
      const copy = join(folder, basename(file.path));
      copyFileSync(file.path, copy);
      const restorePaths = (text: string): string => replaceFolder(text, folder, dirname(file.path));
      const row = await judge({ ...file, path: copy }, restorePaths);
      return row && mapStrings(row, restorePaths);
    });
  } catch (error) {
    return { name: file.name, kind: 'not judged', reason: describeError(error) };
  }
}

/** A message may give a path as a file: URL, in full, or relative to the current folder. */
function replaceFolder(text: string, from: string, to: string): string {
  const prefix = to === '.' ? '' : join(to, sep);
  // One of the two paths may end with the other, as ../../tmp/x does with /tmp/x, so the longer is replaced first.
  const paths = [from, relative('.', from)].sort((a, b) => b.length - a.length);
  const withUrls = text.replaceAll(pathToFileURL(from).href, () => pathToFileURL(to).href);
  return paths.reduce((moved, path) => moved.replaceAll(path + sep, () => prefix).replaceAll(path, () => to), withUrls);
}

function mapStrings(row: ProgramRow, change: (text: string) => string): ProgramRow {
  return JSON.parse(JSON.stringify(row), (_, value) => (typeof value === 'string' ? change(value) : value));
}
