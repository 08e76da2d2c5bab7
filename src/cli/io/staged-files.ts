// Writes many files so that the change can be undone. Each file is first written into a hidden temporary folder, called
// a stage, and then renamed into place. The old file that it replaces is renamed into the stage, where `undo` can find
// it. A rename works only within one file system, and a symbolic link can put a destination folder on another one, so
// each destination folder has its own stage.
//
// A replaced file keeps its permissions. If it has other hard links, they keep the old content. A forced kill, a power cut
// or a failed undo leaves the stages behind, with the replaced files in them.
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
  /**
   * The path of each destination folder's stage. A stage holds the new files in new/, and the replaced ones in old/.
   */
  private readonly stages: Map<string, string> = new Map();
  /** The renames made so far, in order, for `undo` to reverse. */
  private readonly renames: { from: string; to: string }[] = [];

  /** Writes the file into a stage. Folders that are missing on the way to `path` are created in the stage too. */
  add(path: string, content: string | Uint8Array): void {
    const folder = nearestExistingFolder(path);
    const staged = join(this.stageIn(folder), 'new', relative(folder, path));
    mkdirSync(dirname(staged), { recursive: true });
    writeFileSync(staged, content);
    // The new file keeps the permissions of the old one, which the user may have made unreadable to other accounts.
    const old = entryAt(path);
    // Some disks, such as USB sticks, refuse to set permissions, so they are set only if they differ.
    if (old?.isFile() && old.mode !== statSync(staged).mode) chmodSync(staged, old.mode & PERMISSION_BITS);
  }

  /**
   * Moves the staged files to their destinations. A folder that `add` had to create moves with its contents, in one
   * rename. `checkReplaceable` is called on each destination just before its move, and may throw to refuse it.
   */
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

  /**
   * Deletes the stages and any old files in them, after which the write cannot be undone. A failure is only a warning,
   * because by now the write is either complete or fully undone.
   */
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
    // ENOTDIR means that one of the path's parent folders is a file. `nearestExistingFolder` reports which one.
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
