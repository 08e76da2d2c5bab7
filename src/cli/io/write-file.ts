// Writes one file whole or not at all, so that a full disk never leaves a truncated file in place of an earlier one.
import { accessSync, constants, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from './errors.js';
import { writeFiles } from './write-folder.js';

/** The names by which a process reaches a file that it already has open, such as its redirected standard output. */
const OPEN_DESCRIPTOR = /^\/(dev\/(std(out|err)$|fd\/)|proc\/[^/]+\/fd\/)/;

/** Replaces a file that exists. Unlike `writeFolder`, it creates no folder, and it can write to a pipe or a device. */
export async function writeWholeFile(path: string, content: string): Promise<void> {
  const action = `write ${path}`;
  if (attempt(action, () => canRenameInto(path))) {
    await writeFiles(path, new Map([[path, content]]), { force: true, followFileLinks: true });
  } else {
    attempt(action, () => writeFileSync(path, content));
  }
}

/**
 * Whether a finished copy can be renamed to `path`. That is impossible for a pipe, a device, or a file in a folder that
 * the user may not change. Throws if the file may not be written at all.
 */
function canRenameInto(path: string): boolean {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A rename would ignore a file's own write protection.
  accessSync(existing ? path : dirname(path), constants.W_OK);
  if (!existing) return true;
  return existing.isFile() && !OPEN_DESCRIPTOR.test(path) && isWritable(dirname(realpathSync(path)));
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
