// `generate --suite` writes all or nothing, with and without --format. A preloaded script makes a chosen file operation
// fail, or sends a signal from inside it, so that no test depends on timing.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, expectRefusal, folderWith, NODE, run } from '../support/command.js';
import { IS_WINDOWS } from '../support/judging.js';
import { filesIn } from '../support/packages.js';

const DISK_FULL = "throw Object.assign(new Error(), { code: 'ENOSPC' })";
const NOTES = { 'task/notes.txt': 'my notes' };
const SAMPLE_ANSWER = '005-sample-1.out';

/**
 * Runs `generate --suite task --force`. Before each call of `fs.<operation>`, it evaluates `action`, in which the
 * variable `call` counts the calls from 1.
 */
function generateWithHook(cwd, flags, operation, action) {
  const hook = `const fs = require('fs'), real = fs.${operation}; let call = 0;
    fs.${operation} = (...args) => { call++; ${action}; return real(...args); };`;
  const preload = join(folderWith({ 'hook.cjs': hook }), 'hook.cjs');
  const args = ['-r', preload, CLI, 'generate', '--suite', 'task', '--force', ...flags];
  return spawnSync(NODE, args, { cwd, encoding: 'utf8' });
}

const generateInto = (cwd, folder, ...flags) => run(['generate', '--suite', folder, ...flags], { cwd });

/** Includes empty folders and hidden ones. */
const snapshot = (folder) => [readdirSync(folder, { recursive: true }).sort(), filesIn(folder)];

const freshFilesByFlags = new Map();

/** What the command writes into a new task/, by path. It is cached, because building the suite is slow. */
function freshFiles(flags) {
  if (!freshFilesByFlags.has(flags)) {
    const cwd = folderWith();
    expect(generateInto(cwd, 'task', ...flags).status).toBe(0);
    freshFilesByFlags.set(flags, filesIn(cwd));
  }
  return freshFilesByFlags.get(flags);
}

/** A folder whose task/ has all the names that the command writes, each with its own path as its content. */
function withOldFiles(flags) {
  const oldFiles = Object.keys(freshFiles(flags)).map((path) => [path, path]);
  return folderWith({ ...NOTES, ...Object.fromEntries(oldFiles) });
}

describe.each([
  ['a suite', []],
  ['a CMS task', ['--format', 'cms']],
])('writing %s', (_, flags) => {
  test.each([
    ['writeFileSync', 100, 'a new folder'],
    ['renameSync', 1, 'a new folder'],
    ['writeFileSync', 100, 'old files'],
    ['renameSync', 40, 'old files'],
    ['renameSync', 41, 'old files'],
  ])('changes nothing if %s fails at call %i, with %s', (operation, failingCall, target) => {
    const cwd = target === 'old files' ? withOldFiles(flags) : folderWith();
    const before = snapshot(cwd);
    const result = generateWithHook(cwd, flags, operation, `if (call === ${failingCall}) ${DISK_FULL}`);
    expectRefusal(result, 'the disk is full');
    expect(snapshot(cwd)).toEqual(before);
  });

  test('keeps the old files, and says where, if the write cannot be undone', () => {
    const cwd = withOldFiles(flags);
    const oldContents = Object.values(filesIn(cwd));
    const { status, stderr } = generateWithHook(cwd, flags, 'renameSync', `if (call >= 40) ${DISK_FULL}`);
    expect(status).toBe(2);
    expect(stderr).toMatch(/could not undo the write.*\.river-rafting-/);
    expect(Object.values(filesIn(cwd))).toEqual(expect.arrayContaining(oldContents));
  });

  test("changes nothing if a folder has the last file's name", () => {
    const cwd = withOldFiles(flags);
    const answers = Object.keys(filesIn(cwd)).filter((path) => /\.out$|output/.test(path));
    const last = join(cwd, answers.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1));
    rmSync(last);
    mkdirSync(last);
    const before = snapshot(cwd);
    expectRefusal(generateInto(cwd, 'task', '--force', ...flags), 'is a folder, not a file, so nothing was written');
    expect(snapshot(cwd)).toEqual(before);
  });

  test('into the current folder keeps that folder and its other files', () => {
    const parent = withOldFiles(flags);
    const cwd = join(parent, 'task');
    const inode = statSync(cwd).ino;
    expect(generateInto(cwd, '.', '--force', ...flags).status).toBe(0);
    expect(snapshot(parent)).toEqual(snapshot(folderWith({ ...NOTES, ...freshFiles(flags) })));
    expect(statSync(cwd).ino).toBe(inode);
  });

  // On Windows, process.kill ends the process at once instead of sending a signal that it can catch.
  describe.skipIf(IS_WINDOWS)('ends by the signal', () => {
    test.each([
      ['SIGINT', 'writeFileSync', 100],
      ['SIGINT', 'renameSync', 41],
      ['SIGTERM', 'renameSync', 40],
    ])('and changes nothing, if %s comes in %s at call %i', (signal, operation, signalledCall) => {
      const cwd = withOldFiles(flags);
      const before = snapshot(cwd);
      const action = `if (call === ${signalledCall}) process.kill(process.pid, '${signal}')`;
      expect(generateWithHook(cwd, flags, operation, action)).toMatchObject({
        signal,
        stdout: '',
        stderr: 'river-rafting: interrupted, so nothing was written.\n',
      });
      expect(snapshot(cwd)).toEqual(before);
    });

    test('and finishes the write, if the old files are already being deleted', () => {
      const cwd = withOldFiles(flags);
      expect(generateWithHook(cwd, flags, 'promises.rm', "process.kill(process.pid, 'SIGINT')")).toMatchObject({
        signal: 'SIGINT',
        stdout: '',
        stderr: 'river-rafting: interrupted, but all the files were already written to task\n',
      });
      expect(snapshot(cwd)).toEqual(snapshot(folderWith({ ...NOTES, ...freshFiles(flags) })));
    });
  });
});

// Windows has no named pipes in folders and no permission bits, and needs a privilege to make symbolic links.
describe.skipIf(IS_WINDOWS)('with links, permissions and special files', () => {
  test('links to folders are followed, and stay', () => {
    const cwd = folderWith({ 'real/notes.txt': '', 'inputs/input0.txt': 'old' });
    symlinkSync('real', join(cwd, 'task'));
    symlinkSync('../inputs', join(cwd, 'real/input'));
    expect(generateInto(cwd, 'task', '--format', 'cms', '--force').status).toBe(0);
    expect([readlinkSync(join(cwd, 'task')), readlinkSync(join(cwd, 'real/input'))]).toEqual(['real', '../inputs']);
    expect(readFileSync(join(cwd, 'inputs/input0.txt'), 'utf8')).toMatch(/^2\n1\n/);
  });

  test.each(['store/old.out', 'store/missing.out'])('a suite is written through a link to %s', (target) => {
    const cwd = folderWith({ 'task/notes.txt': '', 'store/old.out': 'old' });
    symlinkSync(`../${target}`, join(cwd, 'task', SAMPLE_ANSWER));
    expectRefusal(generateInto(cwd, 'task'), 'already exists');
    expect(generateInto(cwd, 'task', '--force').status).toBe(0);
    expect(readlinkSync(join(cwd, 'task', SAMPLE_ANSWER))).toBe(`../${target}`);
    expect(readFileSync(join(cwd, target), 'utf8')).toBe('9\n');
  });

  test('a suite is refused if two different answers would go into one file', () => {
    const cwd = folderWith({ [`task/${SAMPLE_ANSWER}`]: 'old' });
    symlinkSync(SAMPLE_ANSWER, join(cwd, 'task/009-sample-2.out'));
    expectRefusal(generateInto(cwd, 'task', '--force'), 'linked to each other');
    expect(Object.values(filesIn(cwd))).toEqual(['old', 'old']);
  });

  test('an export replaces a link to a file, and leaves that file alone', () => {
    const cwd = folderWith({ 'task/statement/mine.pdf': 'mine' });
    symlinkSync('mine.pdf', join(cwd, 'task/statement/statement.pdf'));
    expect(generateInto(cwd, 'task', '--format', 'cms', '--force').status).toBe(0);
    expect(lstatSync(join(cwd, 'task/statement/statement.pdf')).isFile()).toBe(true);
    expect(readFileSync(join(cwd, 'task/statement/mine.pdf'), 'utf8')).toBe('mine');
  });

  test('a replaced file keeps its permissions', () => {
    const cwd = folderWith({ [SAMPLE_ANSWER]: 'old' });
    chmodSync(join(cwd, SAMPLE_ANSWER), 0o600);
    expect(generateInto(cwd, '.', '--force').status).toBe(0);
    expect(statSync(join(cwd, SAMPLE_ANSWER)).mode & 0o777).toBe(0o600);
  });

  test('a named pipe behind a link is not replaced', () => {
    const cwd = folderWith();
    execFileSync('mkfifo', ['pipe'], { cwd });
    symlinkSync('pipe', join(cwd, SAMPLE_ANSWER));
    expectRefusal(generateInto(cwd, '.', '--force'), 'is not an ordinary file');
    expect(lstatSync(join(cwd, 'pipe')).isFIFO()).toBe(true);
  });
});
