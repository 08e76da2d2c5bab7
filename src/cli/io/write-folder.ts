// Writes many files as one: they are staged, then moved into place, and a failure puts everything back.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { system } from '../../judge/systems/current.js';
import { InputError } from '../../task/input-error.js';
import { attempt } from './errors.js';

type Move = [from: string, to: string];

/** Other files in the folder stay as they are, with `force` too. */
export function writeFolder(folder: string, files: Record<string, string | Uint8Array>, force: boolean): void {
  for (const path of Object.keys(files)) checkFree(join(folder, path), force);
  // A listener makes Ctrl-C wait for the moment that this takes.
  const wait = (): void => {};
  for (const signal of system.stopSignals) process.on(signal, wait);
  try {
    attempt(`write ${folder}`, (): void => stageAndPlace(resolve(folder), files));
  } finally {
    for (const signal of system.stopSignals) process.off(signal, wait);
  }
}

export function refuseOverwrite(path: string, found: Stats | undefined = entryAt(path)): void {
  if (found) throw new InputError(`${path} already exists, so nothing was written. --force overwrites.`);
}

function checkFree(path: string, force: boolean): void {
  const found = entryAt(path);
  if (found?.isDirectory()) throw new InputError(`${path} is a folder, not a file, so nothing was written.`);
  if (found && !force) refuseOverwrite(path, found);
}

function entryAt(path: string): Stats | undefined {
  return attempt(`write ${path}`, (): Stats | undefined => lstatSync(path, { throwIfNoEntry: false }));
}

function stageAndPlace(folder: string, files: Record<string, string | Uint8Array>): void {
  // A rename needs one disk, so the stage is in the nearest folder that exists.
  let base = folder;
  while (!existsSync(base) && base !== dirname(base)) base = dirname(base);
  const stage = mkdtempSync(join(base, '.river-rafting-'));
  const done: Move[] = [];
  try {
    for (const [path, content] of Object.entries(files)) {
      const staged = join(stage, 'new', relative(base, folder), path);
      mkdirSync(dirname(staged), { recursive: true });
      writeFileSync(staged, content);
    }
    for (const move of movesInto(join(stage, 'new'), base)) {
      renameSync(...move);
      done.push(move);
    }
  } catch (error) {
    // If this fails too, the stage stays, with the user's old files in it.
    for (const [from, to] of done.reverse()) renameSync(to, from);
    rmSync(stage, { recursive: true });
    throw error;
  }
  rmSync(stage, { recursive: true });
}

/** What is new moves whole. A file that is replaced first moves aside, into the stage. */
function movesInto(staged: string, target: string): Move[] {
  if (!lstatSync(target, { throwIfNoEntry: false })) return [[staged, target]];
  if (statSync(staged).isFile())
    return [
      [target, `${staged}.old`],
      [staged, target],
    ];
  if (!statSync(target, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${target} is not a folder, so nothing was written.`);
  return readdirSync(staged).flatMap((name: string): Move[] => movesInto(join(staged, name), join(target, name)));
}
