import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, run } from './command.js';

/** Every file below a folder, by its path with slashes. */
export const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );

export const exportTo = (cwd, format, ...flags) =>
  run(['generate', '--suite', 'riverrafting', '--format', format, ...flags], { cwd });

/** The files of a fresh package. */
export function exported(format) {
  const cwd = folderWith();
  expect(exportTo(cwd, format).status).toBe(0);
  return filesIn(join(cwd, 'riverrafting'));
}
