// Writes a set of files into a folder, all or nothing. Other files in the folder stay as they are.
import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { attempt } from './errors.js';
import { note } from './output.js';
import { entryAt, StagedFiles } from './staged-files.js';
import { StopSignals } from './stop-signals.js';

type Content = string | Uint8Array;

export interface WriteOptions {
  /** Whether files that already exist may be replaced. */
  force: boolean;
  /**
   * What `force` replaces if a file is a symbolic link: the file that the link leads to (true), or the link itself
   * (false). Links to folders are always followed.
   */
  followFileLinks: boolean;
}

/** `files` maps each path, relative to `folder`, to its content. */
export function writeFolder(folder: string, files: Record<string, Content>, options: WriteOptions): Promise<void> {
  const byPath = new Map(Object.entries(files).map(([name, content]) => [join(folder, name), content]));
  return writeFiles(folder, byPath, options);
}

/**
 * `files` maps each path to its content, and messages call them `label`. An error undoes the write. Ctrl-C or another stop
 * signal undoes it too, unless the signal arrives when the write is complete and the old files are being deleted. In
 * both cases the signal then ends the process.
 */
export async function writeFiles(label: string, files: Map<string, Content>, options: WriteOptions): Promise<void> {
  const destinations = checkDestinations(files, options);
  const staged = new StagedFiles();
  const stops = new StopSignals();
  try {
    attempt(`write ${label}`, () => {
      for (const [path, content] of destinations) staged.add(path, content);
      // Each path is checked again, in case another program has created it in the meantime.
      staged.moveIntoPlace((path) => checkReplaceable(path, options.force));
    });
    // Throwing runs the undo below. The user never sees this error, because `stops.release()` ends the process first.
    if (await stops.hasArrived()) throw new Error('interrupted');
    await staged.removeStages();
    if (await stops.hasArrived()) note(`interrupted, but all the files were already written to ${label}`);
  } catch (error) {
    const isUndone = await staged.undo();
    if ((await stops.hasArrived()) && isUndone) note('interrupted, so nothing was written.');
    throw error;
  } finally {
    stops.release();
  }
}

/**
 * Throws if a file may not be written. Otherwise returns a map from each destination path to its content, with links
 * followed as the options say. It changes nothing on the disk.
 */
function checkDestinations(
  files: Map<string, Content>,
  { force, followFileLinks }: WriteOptions,
): Map<string, Content> {
  const destinations = new Map<string, Content>();
  for (const [path, content] of files) {
    attempt(`write ${path}`, () => {
      const destination = force && followFileLinks ? followLinks(path) : path;
      checkReplaceable(destination, force);
      // Symbolic links can give two files the same destination. That is an error only if their contents differ.
      const otherContent = destinations.get(destination) ?? content;
      if (!Buffer.from(otherContent).equals(Buffer.from(content))) {
        throw new InputError(`${path} and another test's file are linked to each other, so nothing was written.`);
      }
      destinations.set(destination, content);
    });
  }
  return destinations;
}

function checkReplaceable(path: string, force: boolean): void {
  const entry = entryAt(path);
  if (!entry) return;
  if (entry.isDirectory()) throw new InputError(`${path} is a folder, not a file, so nothing was written.`);
  if (!force) throw new InputError(`${path} already exists, so nothing was written. --force overwrites.`);
  // Replacing a device or a named pipe would delete it, so even `force` does not allow that.
  if (!entry.isFile() && !entry.isSymbolicLink()) {
    throw new InputError(`${path} is not an ordinary file, so nothing was written.`);
  }
}

/** The real path of the file that writing to `path` would change, or would create if `path` is a broken link. */
function followLinks(path: string): string {
  if (!entryAt(path)) return path;
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}
