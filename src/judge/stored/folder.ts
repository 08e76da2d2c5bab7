// Lists a folder's files at every depth. Symbolic links are followed, unless they lead back up to a parent folder.
import { isUtf8 } from 'node:buffer';
import { createReadStream, type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isIgnoredName, MAX_ENTRIES, type Store, type StoredFile, tooManyEntries } from './store.js';

interface Folder {
  /** The names on the path from the top folder to this one. */
  parts: string[];
  /** The real path of each folder from the top folder to this one, both included. */
  realPaths: string[];
}

/**
 * If symbolic links give a folder several paths, it is listed only once, unless it has one of these names: two sets of
 * tests may share their in/ or their out/ through a link.
 */
const IN_OR_OUT = /^(in|out)(put)?$/i;

export interface FolderOptions {
  /** Whether to leave out a file or a folder. `parent` is the path of the folder that holds it. */
  isIgnored?(name: string, parent: string): boolean;
  /** If set, a subfolder that cannot be read is reported to this function, and the listing goes on without it. */
  onUnreadable?(path: string, error: unknown): void;
  /**
   * If set, an entry whose name is not UTF-8 is reported to this function, and is left out. No path of the type string can
   * reach such an entry. `parents` are the names on the way to it from the top folder.
   */
  onBadName?(parents: string[], entry: Entry): void;
}

/** An entry of a folder, with its name as bytes. */
export type Entry = Dirent<Buffer>;

export function openFolder(top: string, options: FolderOptions = {}): Store {
  const { isIgnored = isIgnoredName, onUnreadable, onBadName } = options;
  const files: StoredFile[] = [];
  // Folders behind links are listed after the real ones, so that a test is named by its real path.
  const [real, linked]: Folder[][] = [[{ parts: [], realPaths: [realpathSync(top)] }], []];
  const listed = new Set<string>();
  let entries = 0;
  for (let folder = real.pop(); folder; folder = real.pop() ?? linked.pop()) {
    const realPath = folder.realPaths[folder.realPaths.length - 1];
    if (listed.has(realPath) && !IN_OR_OUT.test(folder.parts.at(-1) ?? '')) continue;
    listed.add(realPath);
    for (const entry of readSubfolder(top, folder.parts, onUnreadable)) {
      if (++entries > MAX_ENTRIES) throw tooManyEntries(top);
      const name = entry.name.toString();
      if (isIgnored(name, join(top, ...folder.parts))) continue;
      if (onBadName && !isUtf8(entry.name)) {
        onBadName(folder.parts, entry);
        continue;
      }
      const parts = [...folder.parts, name];
      const label = join(top, ...parts);
      const { identity, stats } = follow(label, join(realPath, name), entry);
      // A folder has no stats if its parent may be listed but not entered.
      const isFolder = stats ? stats.isDirectory() : entry.isDirectory() && onUnreadable !== undefined;
      if (!isFolder) files.push(toFile(parts.join('/'), label, identity, entry, stats));
      else if (!folder.realPaths.some((ancestor) => isAtOrBelow(ancestor, identity))) {
        (entry.isSymbolicLink() ? linked : real).push({ parts, realPaths: [...folder.realPaths, identity] });
      }
    }
  }
  return { files, close: () => {} };
}

export function readEntries(folder: string): Entry[] {
  return readdirSync(folder, { withFileTypes: true, encoding: 'buffer' });
}

function readSubfolder(top: string, parts: string[], onUnreadable: FolderOptions['onUnreadable']): Entry[] {
  try {
    return readEntries(join(top, ...parts));
  } catch (error) {
    if (!onUnreadable || parts.length === 0) throw error;
    onUnreadable(parts.join('/'), error);
    return [];
  }
}

/** A broken link gets no stats, and no error yet. If it turns out to be a test, reading it reports the error. */
function follow(path: string, realPath: string, entry: Entry): { identity: string; stats?: Stats } {
  try {
    return { identity: entry.isSymbolicLink() ? realpathSync(path) : realPath, stats: statSync(path) };
  } catch {
    return { identity: realPath };
  }
}

function isAtOrBelow(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}

function toFile(path: string, label: string, identity: string, entry: Entry, stats?: Stats): StoredFile {
  const read = (maxBytes: number): Promise<Uint8Array> => buffer(createReadStream(label, { end: maxBytes - 1 }));
  return { path, label, identity, size: stats?.size ?? 0, isLink: entry.isSymbolicLink(), read };
}
