import { spawnSync } from 'node:child_process';
import { closeSync, linkSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, expectRefusal, folderWith, NODE, paste, run } from '../support/command.js';
import { after, IS_WINDOWS } from '../support/judging.js';
import { SAMPLE_1_TEXT } from '../support/problems.js';

test.each([
  [['data/a.txt'], join('data', 'a.html')],
  [[], 'river-rafting.html'],
  [['data/a.txt', '-o', 'b.html'], 'b.html'],
])('view %j writes %s, and may do so again', (args, page) => {
  const cwd = folderWith({ 'data/a.txt': SAMPLE_1_TEXT });
  for (const _ of [1, 2]) {
    expect(run(['view', ...args], { cwd, input: SAMPLE_1_TEXT })).toEqual({
      status: 0,
      stdout: `Wrote ${page}\n`,
      stderr: '',
    });
  }
  expect(readFileSync(join(cwd, page), 'utf8')).toMatch(/^<!doctype html>/);
});

test("the page holds the file's name, the input and the plan", () => {
  const cwd = folderWith({ 'data/a.txt': SAMPLE_1_TEXT, plan: '2 4' });
  const page = run(['view', 'data/a.txt', 'plan', '-o', '-'], { cwd }).stdout;
  expect(JSON.parse(/<script id="data"[^>]*>([^<]*)/.exec(page)[1])).toEqual({
    title: 'a.txt',
    input: SAMPLE_1_TEXT,
    raftings: [2, 4].map((end) => ({ end, count: 1 })),
  });
});

test('-o - prints the page and writes no file', () => {
  const cwd = folderWith();
  expect(run(['view', '-o', '-'], { cwd, input: SAMPLE_1_TEXT }).stdout).toMatch(/^<!doctype html>.*<\/html>\n$/s);
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  [['a.html'], 'a file that this command reads'],
  [['a.txt', '-o', './a.txt'], 'a file that this command reads'],
  [['a.txt', '-o', 'link'], 'a file that this command reads'],
  [['a.txt', 'plan', '-o', 'plan'], 'a file that this command reads'],
  [['a.txt'], 'a.html exists, and is not a page of ours'],
  [['a.txt', '-o', 'gone/b.html'], 'no such file or folder'],
  [['a.txt', 'a.txt', '-o', 'plan'], 'ends at 10'],
])('view %j is refused, and no file changes', (args, cause) => {
  const files = { 'a.html': SAMPLE_1_TEXT, 'a.txt': SAMPLE_1_TEXT, plan: '2 5' };
  const cwd = folderWith(files);
  linkSync(join(cwd, 'a.txt'), join(cwd, 'link'));
  expectRefusal(run(['view', ...args], { cwd }), cause);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});

test('a file redirected to standard input is not overwritten', () => {
  const file = join(folderWith({ a: SAMPLE_1_TEXT }), 'a');
  const stdin = openSync(file, 'r');
  const result = spawnSync(NODE, [CLI, 'view', '-o', file], { stdio: [stdin], encoding: 'utf8' });
  closeSync(stdin);
  expectRefusal(result, 'a file that this command reads');
});

test('2000 cities are drawn, and one more is refused', () => {
  const view = (size) => run(['view', '-o', '-'], { input: run(['generate', '--size', size]).stdout });
  expect(view('2000').status).toBe(0);
  expectRefusal(view('2001'), 'at most 2000');
});

// `ulimit -f` stands in for a full disk. Windows has neither it nor /dev/stdout.
describe.skipIf(IS_WINDOWS)('the page is written whole or not at all', () => {
  test.each([
    [['-o', 'earlier.html'], 'earlier.html'],
    [[], 'a.html'],
  ])('when view %j runs out of room', (flags, name) => {
    const cwd = folderWith({ 'a.txt': SAMPLE_1_TEXT, 'earlier.html': 'an earlier page' });
    const result = run(['view', 'a.txt', ...flags], { cwd, launcher: after('ulimit -f 20') });
    expectRefusal(result, `cannot write ${name}: the file would be larger than the system allows`);
    expect(readdirSync(cwd).sort()).toEqual(['a.txt', 'earlier.html']);
    expect(readFileSync(join(cwd, 'earlier.html'), 'utf8')).toBe('an earlier page');
  });

  test('but a pipe and a device are written to, and are not replaced', () => {
    const cwd = folderWith({ 'a.txt': SAMPLE_1_TEXT });
    const script = `mkfifo pipe; ln -s /dev/null device; cat pipe > copy &
      river-rafting view a.txt -o pipe && river-rafting view a.txt -o device && wait && test -p pipe -a -c device`;
    expect(paste(script, cwd)).toEqual({ status: 0, stdout: 'Wrote pipe\nWrote device\n', stderr: '' });
    expect(readFileSync(join(cwd, 'copy'), 'utf8')).toMatch(/^<!doctype html>.*<\/html>\n$/s);
  });
});
