import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, expectRefusal, folderWith, NODE, run } from '../support/command.js';
import { exported, exportTo, filesIn } from '../support/packages.js';

test.each([
  ['cms', 'task.yaml', ['cmsImportTask riverrafting\n', 'numbers subtasks from 0']],
  ['kattis', 'data/sample/005-sample-1.ans', ['verifyproblem riverrafting -t 2\n', '--werror', 'DOMjudge']],
])('%s overwrites only with --force, keeps other files, and gives the same bytes', (format, path, advice) => {
  const mine = { [path]: 'mine', 'notes.txt': 'my notes' };
  const cwd = folderWith({ [`riverrafting/${path}`]: 'mine', 'riverrafting/notes.txt': 'my notes' });
  expectRefusal(exportTo(cwd, format), 'already exists, so nothing was written. --force overwrites.');
  expect(filesIn(join(cwd, 'riverrafting'))).toEqual(mine);

  const { status, stdout } = exportTo(cwd, format, '--force');
  expect([status, filesIn(join(cwd, 'riverrafting'))]).toEqual([0, { ...mine, ...exported(format) }]);
  for (const words of [...advice, "are ours, not JOI's"]) expect(stdout).toContain(words);
});

test.each([
  ['writeFileSync', 100, false],
  ['renameSync', 1, false],
  ['writeFileSync', 100, true],
  ['renameSync', 40, true],
])('if %s fails at call %i, all stays as it was (over an old package: %s)', (name, call, isOverOld) => {
  const cwd = folderWith({
    'fail.cjs': `const fs = require('fs'), real = fs.${name}; let calls = 0;
      fs.${name} = (...args) => { if (++calls === ${call}) throw Object.assign(new Error(), { code: 'ENOSPC' }); real(...args); };`,
  });
  if (isOverOld) {
    exportTo(cwd, 'cms');
    for (const path of Object.keys(filesIn(join(cwd, 'riverrafting'))))
      writeFileSync(join(cwd, 'riverrafting', path), path);
  }
  const state = () => [readdirSync(cwd, { recursive: true }).sort(), filesIn(cwd)];
  const before = state();
  const args = ['generate', '--suite', 'riverrafting', '--format', 'cms', '--force'];
  expectRefusal(run(args, { cwd, launcher: [NODE, '-r', './fail.cjs'] }), 'the disk is full');
  expect(state()).toEqual(before);
});

test('--force replaces no folder with a file, and no file with a folder', () => {
  const cwd = folderWith({ 'riverrafting/input': 'mine' });
  expectRefusal(exportTo(cwd, 'cms', '--force'), 'input');
  expect(filesIn(cwd)).toEqual({ 'riverrafting/input': 'mine' });
  rmSync(join(cwd, 'riverrafting/input'));
  mkdirSync(join(cwd, 'riverrafting/task.yaml'));
  expectRefusal(exportTo(cwd, 'cms', '--force'), 'task.yaml is a folder');
});

test('only the last name must suit Kattis, and new folders above it are made', () => {
  const cwd = folderWith();
  const { stdout } = run(['generate', '--suite', 'My Club/川/raft2/', '--format', 'kattis'], { cwd });
  expect(stdout).toContain("verifyproblem 'My Club/川/raft2/' -t 2");
  expect([readdirSync(cwd), readdirSync(join(cwd, 'My Club/川'))]).toEqual([['My Club'], ['raft2']]);
});

test.each([
  [['--suite', 'river-rafting', '--format', 'kattis'], 'Kattis allows only lower-case letters a-z and digits'],
  [['--suite', 'Raft', '--format', 'kattis'], 'cannot be named "Raft"'],
  [['--suite', '.', '--format', 'kattis'], 'cannot be named "rafting-test-'],
  [['--suite', '', '--format', 'cms'], 'needs the name of a folder'],
  [['--suite', 'a', '--format', 'polygon'], 'Expected one of cms, kattis'],
  [['--format', 'cms'], '--format goes with --suite'],
])('%j is refused, and writes nothing', (flags, cause) => {
  const cwd = folderWith();
  expectRefusal(run(['generate', ...flags], { cwd }), cause);
  expect(readdirSync(cwd)).toEqual([]);
});

test('a plain solve loads none of it', () => {
  expect(readFileSync(CLI, 'utf8')).not.toMatch(/kattis|GroupMin|%PDF/i);
});
