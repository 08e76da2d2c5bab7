import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, expectRefusal, folderWith, NODE, PROJECT, run, runJson } from '../support/command.js';
import { exported, exportTo, filesIn } from '../support/packages.js';

const isPdf = (path) => path.endsWith('.pdf');
const withoutPdfs = (files) => Object.fromEntries(Object.entries(files).filter(([path]) => !isPdf(path)));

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
  ['cms', ['--language', 'en'], { 'statement/statement.pdf': 'en' }],
  ['cms', ['--language', 'ja'], { 'statement/japanese.pdf': 'ja', 'statement/english.pdf': 'en' }],
  ['kattis', [], { 'problem.pdf': 'en' }],
  ['kattis', ['--language', 'ja'], { 'problem.pdf': 'ja' }],
])('%s with %j has the statements %j, and judge --tests opens it', (format, flags, statements) => {
  const cwd = folderWith();
  expect(exportTo(cwd, format, ...flags)).toMatchObject({ status: 0, stderr: '' });
  const folder = join(cwd, 'riverrafting');
  const files = filesIn(folder);
  expect(Object.keys(files).filter(isPdf).sort()).toEqual(Object.keys(statements).sort());
  for (const [path, language] of Object.entries(statements)) {
    const original = readFileSync(join(PROJECT, `src/export/files/statement.${language}.pdf`));
    expect(readFileSync(join(folder, path)).equals(original), path).toBe(true);
  }

  // Apart from the PDFs, the language changes only the primary language of a CMS task.
  const expected = exported(format);
  if (format === 'cms' && flags.includes('ja')) {
    expected['task.yaml'] = expected['task.yaml'].replace('primary_language: en', 'primary_language: ja');
  }
  expect(withoutPdfs(files)).toEqual(withoutPdfs(expected));

  // The tests are the same in both languages, as was just checked, so each format is judged only once.
  if (!flags.includes('ja')) return;
  const { subtasks } = runJson(['judge', '--time-limit', '30', '--tests', folder, '--', NODE, '-e', '']);
  expect(subtasks.map(({ verdict }) => verdict)).toEqual(Array(6).fill('WA'));
});

test('switching the language of a CMS task keeps the other statements, and says which CMS will use', () => {
  const cwd = folderWith({ 'riverrafting/statement/statement.pdf': 'mine' });
  const statements = join(cwd, 'riverrafting/statement');
  expect(exportTo(cwd, 'cms', '--language', 'ja')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: kept statement/statement.pdf, but CMS will pass over it'),
  });
  expect(readFileSync(join(statements, 'statement.pdf'), 'utf8')).toBe('mine');

  expect(exportTo(cwd, 'cms', '--force')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: kept statement/english.pdf and statement/japanese.pdf. CMS will use'),
  });
  expect(readdirSync(statements).sort()).toEqual(['english.pdf', 'japanese.pdf', 'statement.pdf']);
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
  expect(stdout).toMatch(/verifyproblem (['"])My Club\/川\/raft2\/\1 -t 2/);
  expect([readdirSync(cwd), readdirSync(join(cwd, 'My Club/川'))]).toEqual([['My Club'], ['raft2']]);
});

test.each([
  [['--suite', 'river-rafting', '--format', 'kattis'], 'Kattis allows only lower-case letters a-z and digits'],
  [['--suite', 'Raft', '--format', 'kattis'], 'cannot be named "Raft"'],
  [['--suite', '.', '--format', 'kattis'], 'cannot be named "rafting-test-'],
  [['--suite', '', '--format', 'cms'], 'needs the name of a folder'],
  [['--suite', 'a', '--format', 'polygon'], 'Expected one of cms, kattis'],
  [['--suite', ''], 'needs the name of a folder'],
  [['--format', 'cms'], '--format goes with --suite'],
  [['--format', 'cms', '--language', 'ja'], '--format goes with --suite'],
  [['--suite', 'a', '--format', 'cms', '--language', 'jp'], 'Expected one of en, ja'],
  [['--suite', 'a', '--language', 'en'], '--language goes with --format'],
  [['--language', 'ja'], '--language goes with --format'],
])('%j is refused, and writes nothing', (flags, cause) => {
  const cwd = folderWith();
  expectRefusal(run(['generate', ...flags], { cwd }), cause);
  expect(readdirSync(cwd)).toEqual([]);
});

test('the bundle for a plain solve contains no code for exporting', () => {
  expect(readFileSync(CLI, 'utf8')).not.toMatch(/kattis|GroupMin|%PDF/i);
});
