// Installs the package as a user would, and tries the command, the library and its types.
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { folderWith, NODE, PROJECT } from './support/command.js';
import { has, SAMPLE_1_FILES } from './support/judging.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from './support/problems.js';

const INSTALL_MS = 600_000;
const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
const USER_FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  ...SAMPLE_1_FILES,
  'nine.ts': 'enum Count { Four = 4 } console.log(Count.Four + 5);',
  'user.mjs': `import * as library from 'river-rafting';
    console.log(Object.keys(library).join(), library.solve(library.parse('5 1 2 2 4 10 4 8 9 5')).cost);`,
  'user.ts': `import { type Plan, parse, solve } from 'river-rafting';
    export const plan: Plan = solve(parse('1 1'), { onProgress: ({ pass }) => pass });
    // @ts-expect-error: this fails only if the types were found.
    solve('text');`,
};

/**
 * Returns the command's standard output, and throws if it fails. cross-spawn also starts npm's .cmd files on Windows.
 */
function exec(cwd, [file, ...args], input) {
  const { error, status, stdout, stderr } = spawn.sync(file, args, { cwd, input, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${file} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

function expectTypeScriptToBeJudged(user, command) {
  // The score is not checked, and so the exit code is not: one test does not cover every subtask.
  const args = ['judge', '--json', '--tests', '.', '--time-limit', '30', 'nine.ts'];
  expect(JSON.parse(spawn.sync(command, args, { cwd: user }).stdout).tests[0].verdict).toBe('AC');
}

/**
 * The installed solutions are below node_modules, in a package of ES modules. Together the inputs cover every subtask.
 */
function expectSolutionsToScore(user, command) {
  const inputs = { '1.in': SAMPLE_1_TEXT, '2.in': SAMPLE_2_TEXT, 'path.in': '3 1 2 1 1 1', 'star.in': '3 1 1 1 1 1' };
  const tests = folderWith(inputs);
  for (const name of has('g++', 'the installed full.cpp') ? ['full.ts', 'full.cpp'] : ['full.ts']) {
    const solution = join('node_modules/river-rafting/solutions', name);
    const report = exec(user, [command, 'judge', '--json', '--tests', tests, '--time-limit', '30', solution]);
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

function expectInstallToWork(source) {
  const user = folderWith(USER_FILES);
  exec(user, [...NPM_INSTALL, source]);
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
    'dist/find-siblings.go',
  ])
    expect(existsSync(join(user, 'node_modules/river-rafting', file)), file).toBe(true);
  expectTypeScriptToBeJudged(user, command);
  expect(exec(user, [command, 'generate', '--suite', 'task', '--format', 'kattis'])).toContain('Wrote the task');
  expect(existsSync(join(user, 'node_modules/.bin/tsc')), "the judge's compiler must not act as the user's tsc").toBe(
    false,
  );
  expectSolutionsToScore(user, command);
  // A user's bundle holds the generator only if it imports `generate`.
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
  // A plain solve never loads the compiler, so it still works without it.
  for (const folder of ['dist/node', 'node_modules/typescript-api'])
    rmSync(join(user, 'node_modules/river-rafting', folder), { recursive: true });
  expect(exec(user, [command], SAMPLE_1_TEXT)).toBe('9\n');
}

function expectGlobalInstallToWork(source) {
  const [user, prefix] = [folderWith(USER_FILES), folderWith()];
  exec(user, [...NPM_INSTALL, '--global', '--prefix', prefix, source]);
  const commands = process.platform === 'win32' ? prefix : join(prefix, 'bin');
  expectTypeScriptToBeJudged(user, join(commands, 'river-rafting'));
  expect(existsSync(join(commands, 'tsc')), "the judge's compiler must not act as the user's tsc").toBe(false);
}

test("the project's tsc is that of its typescript dependency, and not the judge's", () => {
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'node_modules/typescript/package.json'), 'utf8'));
  expect(exec(PROJECT, [join(PROJECT, 'node_modules/.bin/tsc'), '--version'])).toContain(version);
});

test('the package installs from npm pack, locally and globally', { timeout: INSTALL_MS }, () => {
  const copy = copyOfProject();
  symlinkSync(join(PROJECT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const tarball = join(copy, exec(copy, ['npm', 'pack', '--silent']).trim().split('\n').at(-1));
  expectInstallToWork(tarball);
  expectGlobalInstallToWork(tarball);
});

test('the package installs from a git URL', { timeout: INSTALL_MS }, () => {
  const copy = copyOfProject();
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) exec(copy, [...git, ...args]);
  expectInstallToWork(`git+${pathToFileURL(copy)}`);
});
