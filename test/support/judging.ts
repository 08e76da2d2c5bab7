import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderWith, run } from './command.js';
import { SAMPLE_1_TEXT } from './problems.js';

export const SAMPLE_1_FILES = { 'a.in': SAMPLE_1_TEXT, 'a.out': '9\n' };
export const IS_LINUX = process.platform === 'linux';

/** The arguments that judge a shell script. */
export const shell = (script, ...flags) => [...flags, '--', 'sh', '-c', script];

/** Judges on sample 1. `files` stand beside it. The result is that of the one test, and the notes. */
export function judgeOne(args, { files, ...options } = {}) {
  const cwd = folderWith({ ...SAMPLE_1_FILES, ...files });
  const { stdout, stderr } = run(['judge', '--json', '--tests', '.', ...args], { cwd, ...options });
  if (stdout === '') throw new Error(stderr);
  return { ...JSON.parse(stdout).tests[0], notes: stderr, cwd };
}

/** Judges the first of the files on sample 1, with time to spare. */
export const judgeFiles = (files, { flags = [], ...options } = {}) =>
  judgeOne(['--time-limit', '30', ...flags, Object.keys(files)[0]], { files, ...options });

/** Whether a tool is installed. If not, the run says what goes untested. */
export function has(tool, untested) {
  const isThere = !spawnSync(tool, ['--version'], { input: '' }).error;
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
  execFileSync('g++', [...flags, '-w', '-o', 'main', 'main.cpp'], { cwd });
  return join(cwd, 'main');
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !IS_LINUX || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}
