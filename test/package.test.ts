import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { folderWith, NODE, PROJECT } from './support/command.js';
import { has, SAMPLE_1_FILES } from './support/judging.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from './support/problems.js';

const INSTALL_MS = 600_000;
const USER_FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  ...SAMPLE_1_FILES,
  'four.ts': 'enum Count { Four = 4 } console.log(Count.Four + 5);',
  'user.mjs': `import * as library from 'river-rafting';
    console.log(Object.keys(library).join(), library.solve(library.parse('5 1 2 2 4 10 4 8 9 5')).cost);`,
  'user.ts': `import { type Plan, parse, solve } from 'river-rafting';
    export const plan: Plan = solve(parse('1 1'), { onProgress: ({ pass }) => pass });
    // @ts-expect-error: this fails only if the types were found.
    solve('text');`,
};

const exec = (cwd, [file, ...args], input) => execFileSync(file, args, { cwd, input, encoding: 'utf8', stdio: 'pipe' });

/** The installed solutions stand below node_modules, in a package of ES modules. The inputs fit every subtask between them. */
function expectSolutionsToScore(user, command) {
  const inputs = { '1.in': SAMPLE_1_TEXT, '2.in': SAMPLE_2_TEXT, 'path.in': '3 1 2 1 1 1', 'star.in': '3 1 1 1 1 1' };
  const tests = folderWith(inputs);
  for (const name of has('g++', 'the installed full.cpp') ? ['full.ts', 'full.cpp'] : ['full.ts']) {
    const solution = join('node_modules/river-rafting/solutions', name);
    const report = exec(user, [NODE, command, 'judge', '--json', '--tests', tests, '--time-limit', '30', solution]);
    expect(JSON.parse(report).score, name).toBe(100);
  }
}

/** Packing rebuilds dist/, which other tests are running, so it happens in a copy. */
function copyOfProject() {
  const copy = folderWith();
  const files = exec(PROJECT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files) if (file && existsSync(join(PROJECT, file))) cpSync(join(PROJECT, file), join(copy, file));
  return copy;
}

function expectInstallToWork(source, ...flags) {
  const user = folderWith(USER_FILES);
  exec(user, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags, source]);
  const command = join(user, 'node_modules/.bin/river-rafting');
  expect(exec(user, [command], SAMPLE_1_TEXT)).toBe('9\n');
  expect(exec(user, [command, 'validate'], SAMPLE_1_TEXT)).toContain('Valid');
  expect(exec(user, [NODE, 'user.mjs'])).toBe('InputError,generate,parse,solve,verify 9\n');
  for (const file of [
    'solutions/full.cpp',
    'README.ja.md',
    'docs/editorial.ja.md',
    'dist/include/bits/stdc++.h',
    'dist/JavaBuilder.java',
  ])
    expect(existsSync(join(user, 'node_modules/river-rafting', file)), file).toBe(true);
  expect(exec(user, ['sh', '-c', `${command} judge --json --tests . --time-limit 30 four.ts || :`])).toContain(
    '"got":"9"',
  );
  expect(exec(user, [command, 'generate', '--suite', 'task', '--format', 'kattis'])).toContain('Wrote the task');
  expect(existsSync(join(user, 'node_modules/.bin/tsc')), "the judge's compiler must not act as the user's tsc").toBe(
    false,
  );
  expectSolutionsToScore(user, command);
  const bundled = (name) =>
    buildSync({
      stdin: { contents: `export { ${name} } from 'river-rafting';`, resolveDir: user },
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
    }).outputFiles[0].text;
  expect(['solve', 'generate'].map((name) => /caterpillar|mersenne/i.test(bundled(name)))).toEqual([false, true]);
  const tsc = join(PROJECT, 'node_modules/.bin/tsc');
  expect(exec(user, [tsc, '--noEmit', '--strict', '--module', 'nodenext', 'user.ts'])).toBe('');
}

test('the package installs from npm pack', { timeout: INSTALL_MS }, () => {
  const copy = copyOfProject();
  symlinkSync(join(PROJECT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  expectInstallToWork(join(copy, exec(copy, ['npm', 'pack', '--silent']).trim().split('\n').at(-1)));
});

test('the package installs from a git URL', { timeout: INSTALL_MS }, () => {
  const copy = copyOfProject();
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) exec(copy, [...git, ...args]);
  expectInstallToWork(`git+${pathToFileURL(copy)}`);
});
