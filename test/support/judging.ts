// Helpers for the tests that judge a program.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, NODE, run } from './command.js';
import { SAMPLE_1_TEXT } from './problems.js';

export const SAMPLE_1_FILES = { 'a.in': SAMPLE_1_TEXT, 'a.out': '9\n' };
export const IS_LINUX = process.platform === 'linux';
export const IS_WINDOWS = process.platform === 'win32';

/** The arguments that judge a shell script. A test that uses this must be skipped on Windows, which has no sh. */
export const shell = (script, ...flags) => [...flags, '--', 'sh', '-c', script];

/** A launcher that runs a shell script, and then the judge in the same process. */
export const after = (script) => ['sh', '-c', `${script}; exec "$@"`, 'sh', NODE];

export const programInC = (body) => `#include <stdio.h>\nint main(void) { ${body} }\n`;

/** A shell command that uses this much CPU time, however fast or busy the machine is, and then runs `script`. */
export const burnCpu = (seconds, script = '') =>
  `"${NODE}" -e 'for (let used = 0; used < ${seconds}e6; ) { const { user, system } = process.cpuUsage(); used = user + system; } ${script}'`;

/**
 * Judges a program on sample 1, in a new folder that also holds `files`. Returns that test's JSON, with the judge's
 * standard error as `notes` and the folder as `cwd`.
 */
export function judgeOne(args, { files, ...options } = {}) {
  const cwd = folderWith({ ...SAMPLE_1_FILES, ...files });
  const { stdout, stderr } = run(['judge', '--json', '--tests', '.', ...args], { cwd, ...options });
  if (stdout === '') throw new Error(stderr);
  return { ...JSON.parse(stdout).tests[0], notes: stderr, cwd };
}

/** Judges the first of `files` as a source file, on sample 1, with a time limit that a busy machine will not reach. */
export const judgeFiles = (files, { flags = [], ...options } = {}) =>
  judgeOne(['--time-limit', '30', ...flags, Object.keys(files)[0]], { files, ...options });

/** What the placeholders for Python, Java and the compilers print on Windows and macOS, until those are installed. */
const PLACEHOLDER = /Microsoft Store|Unable to locate a Java Runtime|xcode-select/;

/** Whether a tool is installed. If it is not, prints a line that names the `untested` part. */
export function has(tool, untested) {
  const { error, status, stderr } = spawnSync(tool, ['--version'], { input: '', encoding: 'utf8' });
  const isThere = !error && (status === 0 || !PLACEHOLDER.test(stderr));
  if (!isThere) process.stderr.write(`Skipping ${untested}: there is no ${tool}.\n`);
  return isThere;
}

/** An environment with JDK 25 or later: the one in the folder JDK_25_BIN, or else the usual one if it is that new. */
export function java25Environment() {
  const PATH = [process.env.JDK_25_BIN, process.env.PATH].filter(Boolean).join(delimiter);
  const { stdout } = spawnSync('javac', ['--version'], { env: { ...process.env, PATH }, encoding: 'utf8' });
  if (Number(stdout?.match(/\d+/)) >= 25) return { PATH };
  if (process.env.JDK_25_BIN) throw new Error('JDK_25_BIN names a folder without the javac of JDK 25 or later.');
  process.stderr.write('Skipping the tests of Java 25: set JDK_25_BIN to the bin folder of such a JDK.\n');
  return undefined;
}

/** Builds C++ with g++, and returns the program's path. */
export function compiled(source, ...flags) {
  const cwd = folderWith({ 'main.cpp': source });
  const name = IS_WINDOWS ? 'main.exe' : 'main';
  execFileSync('g++', [...flags, '-w', '-o', name, 'main.cpp'], { cwd });
  return join(cwd, name);
}

/** A zombie has ended, though it keeps its id until its parent waits for it. Only on Linux is it told apart. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !IS_LINUX || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/** Expects the processes whose ids a judged program wrote into `file` to end, and kills any that do not. */
export async function expectEnded(file) {
  const pids = readFileSync(file, 'utf8').trim().split(/\s+/).map(Number);
  expect(pids).not.toContain(0);
  try {
    await expect.poll(() => pids.filter(isAlive), { timeout: 10_000 }).toEqual([]);
  } finally {
    for (const pid of pids.filter(isAlive)) process.kill(pid, 'SIGKILL');
  }
}
