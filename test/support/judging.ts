import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
