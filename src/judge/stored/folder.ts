// Lists a folder at every depth. Links are followed, but never round a loop.
import { createReadStream, type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isLitter, MAX_ENTRIES, type Store, type StoredFile, tooManyEntries } from './store.js';

interface Folder {
  parts: string[];
  /** The real paths of the folders on the way here, this one included. */
  way: string[];
}

/** Two sets of tests may share their inputs or their answers, so these are listed wherever they appear. */
const HALF_OF_A_SET: RegExp = /^(in|out)(put)?$/i;

export function openFolder(top: string): Store {
  const files: StoredFile[] = [];
  // Linked folders wait for the real ones, so that a test goes by its real name.
  const [real, linked]: Folder[][] = [[{ parts: [], way: [realpathSync(top)] }], []];
  const listed = new Set<string>();
  let entries = 0;
  for (let folder = real.pop(); folder; folder = real.pop() ?? linked.pop()) {
    const here = folder.way[folder.way.length - 1];
    if (listed.has(here) && !HALF_OF_A_SET.test(folder.parts.at(-1) ?? '')) continue;
    listed.add(here);
    for (const entry of readdirSync(join(top, ...folder.parts), { withFileTypes: true })) {
      if (++entries > MAX_ENTRIES) throw tooManyEntries(top);
      if (isLitter(entry.name)) continue;
      const parts = [...folder.parts, entry.name];
      const label = join(top, ...parts);
      const { identity, stats } = follow(label, join(here, entry.name), entry);
      if (!stats?.isDirectory()) files.push(toFile(parts.join('/'), label, identity, entry, stats));
      else if (!folder.way.some((above: string): boolean => join(above, sep).startsWith(join(identity, sep)))) {
        (entry.isSymbolicLink() ? linked : real).push({ parts, way: [...folder.way, identity] });
      }
    }
  }
  return { files, close: (): void => {} };
}

/** A broken link has no stats. It matters only if it turns out to be a test, and reading it then says why. */
function follow(path: string, realPath: string, entry: Dirent): { identity: string; stats?: Stats } {
  try {
    return { identity: entry.isSymbolicLink() ? realpathSync(path) : realPath, stats: statSync(path) };
  } catch {
    return { identity: realPath };
  }
}

function toFile(path: string, label: string, identity: string, entry: Dirent, stats?: Stats): StoredFile {
  const read = (most: number): Promise<Uint8Array> => buffer(createReadStream(label, { end: most - 1 }));
  return { path, label, identity, size: stats?.size ?? 0, isLink: entry.isSymbolicLink(), read };
}
