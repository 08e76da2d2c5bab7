// Replaces many files so that the change can be undone. Each file is first written into a hidden temporary folder,
// called a stage, and then renamed into place. A file that it replaces is renamed into the stage, and waits there. A
// rename works only within one disk, and a link may lead to another disk, so each destination folder has its own stage.
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { errorCode } from './errors.js';
import { note } from './output.js';

const PERMISSION_BITS = 0o777;

export class StagedFiles {
  /** The stage inside each destination folder. It holds the folders new/ and old/. */
  private readonly stages: Map<string, string> = new Map();
  private readonly renames: { from: string; to: string }[] = [];

  /** Writes the file into a stage. Folders that are missing on the way to `path` are created in the stage too. */
  add(path: string, content: string | Uint8Array): void {
    const folder = nearestExistingFolder(path);
    const staged = join(this.stageIn(folder), 'new', relative(folder, path));
    mkdirSync(dirname(staged), { recursive: true });
    writeFileSync(staged, content);
    // A user may have hidden the tests from other accounts, so a file keeps the permissions of the one it replaces.
    const old = entryAt(path);
    // Some disks, such as USB sticks, refuse to set permissions, so they are set only if they differ.
    if (old?.isFile() && old.mode !== statSync(staged).mode) chmodSync(staged, old.mode & PERMISSION_BITS);
  }

  /** A new folder moves as a whole. `checkReplaceable` is called on each path just before the move, and may throw. */
  moveIntoPlace(checkReplaceable: (path: string) => void): void {
    for (const [folder, stage] of this.stages) {
      mkdirSync(join(stage, 'old'));
      for (const name of readdirSync(join(stage, 'new'))) {
        const path = join(folder, name);
        checkReplaceable(path);
        if (entryAt(path)) this.rename(path, join(stage, 'old', name));
        this.rename(join(stage, 'new', name), path);
      }
    }
  }

  /**
   * Puts every file back where it was, and returns whether it could. If it could not, the stages are kept, because
   * they hold the user's old files.
   */
  async undo(): Promise<boolean> {
    try {
      for (const { from, to } of this.renames.toReversed()) renameSync(to, from);
    } catch {
      const oldFolders = Array.from(this.stages.values(), (stage) => join(stage, 'old'));
      note(`could not undo the write. The old files that are not back in place are in ${oldFolders.join(', ')}`);
      return false;
    }
    await this.removeStages();
    return true;
  }

  /** Deletes the replaced files for good. It only warns if it fails, as the destination is already as it should be. */
  async removeStages(): Promise<void> {
    for (const stage of this.stages.values()) {
      try {
        // Not rmSync: on Windows it crashes Node 23 to 24.13 if the path is not ASCII.
        await rm(stage, { recursive: true, force: true, maxRetries: 3 });
      } catch {
        note(`could not remove the temporary folder ${stage}.`);
      }
    }
  }

  private stageIn(folder: string): string {
    const stage = this.stages.get(folder) ?? mkdtempSync(join(folder, '.river-rafting-'));
    this.stages.set(folder, stage);
    return stage;
  }

  private rename(from: string, to: string): void {
    renameSync(from, to);
    this.renames.push({ from, to });
  }
}

/** What is at the path, without following a link. Undefined if there is nothing. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    // A file stands where one of the path's folders should be. `nearestExistingFolder` reports that by name.
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

function nearestExistingFolder(path: string): string {
  let folder = dirname(path);
  while (!entryAt(folder) && folder !== dirname(folder)) folder = dirname(folder);
  if (entryAt(folder) && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(
      `cannot create the folder ${folder}: a file or a broken link has that name, so nothing was written.`,
    );
  }
  return folder;
}
