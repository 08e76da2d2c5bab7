// Helpers for the tests of `generate --format`, which exports the task as a package for another judge.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, run } from './command.js';

/** The text of every file below a folder, keyed by its relative path with forward slashes. */
export const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );

export const exportTo = (cwd, format, ...flags) =>
  run(['generate', '--suite', 'riverrafting', '--format', format, ...flags], { cwd });

/** Exports the task into a new folder, and returns its files. */
export function exported(format) {
  const cwd = folderWith();
  expect(exportTo(cwd, format).status).toBe(0);
  return filesIn(join(cwd, 'riverrafting'));
}
