import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { parse } from '../../src/index.js';
import { CLI, expectRefusal, folderWith, NODE, run, runJson, SUBMISSION, start } from '../support/command.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';
import { referenceTables } from '../support/solutions.js';

/** A path whose only cheap rafting ends at its last city, so that the plan names every lamp. */
const longPath = (size) =>
  `${size}\n${Array.from({ length: size - 1 }, (_, index) => index + 1).join(' ')}\n${'9 '.repeat(size - 1)}1\n`;

test.each([[[]], [['-']], [['solve']], [['solve', '-']], [['a.txt']], [['solve', 'a.txt']], [['--', '-b']]])(
  'with the arguments %j it prints the number and nothing else',
  (args) => {
    const cwd = folderWith({ 'a.txt': SAMPLE_2_TEXT, '-b': SAMPLE_2_TEXT });
    const input = /a\.txt|-b/.test(args) ? '' : SAMPLE_2_TEXT;
    expect(run(args, { input, cwd })).toEqual({ status: 0, stdout: '90\n', stderr: '' });
  },
);

test('--json prints the plan', () => {
  const raftings = [2, 5].map((end) => ({ end, count: 1 }));
  expect(runJson(['solve'], { input: SAMPLE_1_TEXT })).toEqual({ status: 0, cost: 9, raftings });
});

test('--plan shows the raftings, and a lamp for every city', () => {
  expect(run(['--plan'], { input: SAMPLE_1_TEXT }).stdout.split('\n')).toEqual([
    'Least cost: 9',
    '',
    'Raft to city  Times  Cost each  Cost',
    '           2      1          4     4',
    '           5      1          5     5',
    '',
    'Lamp at city  Strength  Takes care of cities',
    '           1         2  1, 2',
    '           2         2  3, 4',
    '           5         1  5',
    '',
  ]);
});

test('a heading is skipped with a note', () => {
  const { stdout, stderr } = run([], { input: `Sample 1\nInput\n${SAMPLE_1_TEXT}` });
  expect([stdout, stderr]).toEqual(['9\n', 'river-rafting: stdin: skipped lines 1 to 2 as a heading: "Sample 1"\n']);
});

test('--version prints the version, and every --help has an example', () => {
  expect(run(['--version']).stdout).toBe(`${manifest.version}\n`);
  const commands = Array.from(run(['--help']).stdout.matchAll(/^ {2}(\w+) \[options/gm), (match) => [match[1]]);
  expect(commands).toContainEqual(['verify']);
  for (const command of [[], ...commands]) {
    expect(run([...command, '--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/Examples?:/) });
  }
});

test.each([
  [['bad.txt'], 'bad.txt:2:3: P_2 is 0, but'],
  [['bad.txt', '--json'], 'bad.txt:2:3: P_2 is 0, but'],
  [[], 'stdin: the input is empty'],
  [['gone.txt'], 'cannot read gone.txt: no such file'],
  [['\x1b[2J\n'], 'cannot read \\u{1b}[2J\\n'],
  [['.'], 'it is a folder'],
  [['--fast'], "unknown option '--fast'"],
  [['--json', '--plan'], 'cannot be used with'],
  [['jugde', '--', './a.out'], '"jugde" is not a command'],
])('%j is refused', (args, cause) => {
  expectRefusal(run(args, { cwd: folderWith({ 'bad.txt': '3\n1 0\n1 1 1\n' }) }), cause);
});

describe('in a pipeline', () => {
  test.each([CLI, SUBMISSION])('input may arrive slowly, split inside a character (%#)', async (program) => {
    const { child, ended } = start([], program);
    for (const byte of Buffer.from('2 1 ８ 3')) {
      child.stdin.write(Buffer.of(byte));
      await sleep(30);
    }
    child.stdin.end();
    expect(await ended).toMatchObject({ status: 0, stdout: '3\n', stderr: '' });
  });

  test('long input and long output arrive whole, and --plan is linear in N', () => {
    const { stdout } = run(['--plan'], { input: longPath(300_000) });
    expect(stdout).toMatch(/ 300000 +1 +300000\n$/);
    expect(stdout.length).toBeLessThan(50 * 300_000);
  });

  test('a reader that closes the pipe early causes no error', async () => {
    const { child, ended } = start(['--plan']);
    child.stdin.end(longPath(100_000));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  test('an endless input is refused at the limit', async () => {
    const { child, ended } = start([]);
    const endless = function* () {
      while (true) yield '1 '.repeat(30_000);
    };
    Readable.from(endless()).pipe(child.stdin);
    expectRefusal(await ended, 'limit of 64 MiB');
  });

  test('too many cities are refused before the input ends', async () => {
    const { child, ended } = start([]);
    child.stdin.write('2000000\n1 ');
    expectRefusal(await ended, 'limit of 1000000 cities');
  });
});

// Node's deadlock at exit comes and goes with the pattern of allocations, so no input provokes it reliably.
// This tests the remedy instead.
test.for([
  ['the command', CLI],
  ['the submission', SUBMISSION],
])('%s collects its garbage after a large solve, and not after a small one', ([, program], { skip }) => {
  if (program === SUBMISSION && !process.getBuiltinModule) skip('this Node has no process.getBuiltinModule');
  // V8's trace gives "testing" as the reason for a collection that the program asked for.
  const asksForCollection = (input) => {
    const { status, stdout } = spawnSync(NODE, ['--trace-gc', program], { input, encoding: 'utf8', timeout: 20_000 });
    expect(status).toBe(0);
    return stdout.includes('testing');
  };
  expect([asksForCollection(longPath(700)), asksForCollection(longPath(500_000))]).toEqual([false, true]);
});

test('the submission succeeds in a runtime that cannot set V8 flags', () => {
  const refuse = "require('node:v8').setFlagsFromString = () => { throw new Error('not implemented'); };";
  const args = ['--require', join(folderWith({ 'refuse.cjs': refuse }), 'refuse.cjs'), SUBMISSION];
  expect(spawnSync(NODE, args, { input: longPath(20_000), encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
});

test('a small solve does not load node:v8, and a large one does', () => {
  const report = "process.on('exit', () => console.error(process.moduleLoadList.includes('NativeModule v8')));";
  const launcher = [NODE, '--require', join(folderWith({ 'report.cjs': report }), 'report.cjs')];
  expect(run([], { input: SAMPLE_1_TEXT, launcher }).stderr).toBe('false\n');
  expect(run([], { input: longPath(1_000_000), launcher }).stderr).toBe('true\n');
});

test.each(['submission.js', 'submission.mjs'])('the submission runs alone as %s', (name) => {
  const source = readFileSync(SUBMISSION);
  expect(source.length).toBeLessThan(64 * 1024);
  const cwd = folderWith({ [name]: source });
  const answer = (input) => spawnSync(NODE, [name], { cwd, input, encoding: 'utf8' }).stdout;
  expect([answer(SAMPLE_1_TEXT), answer(SAMPLE_2_TEXT)]).toEqual(['9\n', '90\n']);
});

test('a plain solve needs no other file and no package', () => {
  const cwd = folderWith({ 'cli.cjs': readFileSync(CLI) });
  expect(spawnSync(NODE, ['cli.cjs'], { cwd, input: SAMPLE_1_TEXT, encoding: 'utf8' }).stdout).toBe('9\n');
});

describe('--tables', () => {
  test("prints each city's table as the O(N⁴) solution computes it, from the last city to the first, and the answer", () => {
    const tables = referenceTables(parse(SAMPLE_2_TEXT));
    const levels = [4, 3, 2, 1, 2, 1, 1, 1, 1];
    const cities = tables.map((table, city) => {
      const rows = table
        .slice(0, levels[city] + 1)
        .map((row, light) => `  light ${light}: ${row.slice(0, light + 1).join(' ')}\n`);
      return `city ${city + 1}\n${rows.join('').replaceAll('Infinity', 'inf')}`;
    });
    expect(run(['--tables', 'examples/sample2.in'])).toEqual({
      status: 0,
      stdout: `${cities.reverse().join('')}90\n`,
      stderr: '',
    });
  });

  test('takes 100 cities, and refuses one more', () => {
    const star = (size) => `${size} ${'1 '.repeat(2 * size - 1)}`;
    expect(run(['--tables'], { input: star(100) }).stdout).toMatch(/^city 100\n.*\n2\n$/s);
    expectRefusal(run(['--tables'], { input: star(101) }), 'has 101 cities, but --tables takes at most 100');
  });
});
