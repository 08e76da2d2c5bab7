import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, explainSystemError } from './errors.js';
import { note } from './output.js';

/**
 * Calls `work` with a new temporary folder, which is removed afterwards. A file operation that fails in `work` is reported
 * as a failure to use this folder.
 */
export async function withTemporaryFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  // Node reports paths with symbolic links resolved, and on macOS the temporary folder is behind such a link.
  const folder = attempt(`create a temporary folder in ${tmpdir()}`, () =>
    mkdtempSync(join(realpathSync(tmpdir()), 'river-rafting-')),
  );
  try {
    return await work(folder);
  } catch (error) {
    throw explainSystemError(`use the temporary folder in ${tmpdir()}`, error);
  } finally {
    await remove(folder);
  }
}

/** Only warns if the folder cannot be removed, so that the result is still printed. */
async function remove(folder: string): Promise<void> {
  try {
    // Not rmSync: on Windows it crashes Node 23 to 24.13 if the path is not ASCII.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    note(`could not remove the temporary folder ${folder}.`);
  }
}
