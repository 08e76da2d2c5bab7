// Finds the files beside a Go program that belong to it. `go build .` would take every file in the folder, but a
// contestant's folder often holds unrelated programs, some of them unfinished. find-siblings.go reads the files.
import { copyFileSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Build } from './build.js';

/** Returns the names of the files, without their folder. */
export async function findNeededSiblings(build: Build, go: string, environment: NodeJS.ProcessEnv): Promise<string[]> {
  const folder = dirname(build.source);
  const siblings = readdirSync(folder)
    .filter((name) => name.endsWith('.go') && !name.endsWith('_test.go') && name !== basename(build.source))
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile())
    .sort();
  if (siblings.length === 0) return [];
  // The helper is run from a copy, so that the folder in which this package is installed cannot affect its build.
  const helper = join(build.context.folder, 'find-siblings.go');
  copyFileSync(new URL('find-siblings.go', import.meta.url), helper);
  const input = [resolve(build.source), ...siblings].join('\n');
  const { stdout } = await build.runQuietly([go, 'run', helper], { input, environment });
  return stdout.split('\n').filter((name) => siblings.includes(name));
}
