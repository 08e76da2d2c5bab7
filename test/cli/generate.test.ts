import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COST_PATTERNS } from '../../src/generate/cost-patterns.js';
import { NEEDLES } from '../../src/generate/needles/needles.js';
import { SHAPES } from '../../src/generate/shapes.js';
import { generate } from '../../src/index.js';
import { formatProblem } from '../../src/task/format.js';
import { expectRefusal, folderWith, run, runJson } from '../support/command.js';

const generated = (...flags) => run(['generate', ...flags]).stdout;

test('the flags decide the bytes', () => {
  expect(generated('--size', '3', '--shape', 'path', '--costs', 'max')).toBe(
    '3\n1 2\n1000000000 1000000000 1000000000\n',
  );
  expect(generated('--seed', '5')).toBe(generated('--seed', '5'));
  expect(generated('--seed', '5')).not.toBe(generated('--seed', '6'));
});

test.each([
  { needle: 'split', size: 40, seed: 5 },
  { shape: 'nested', costs: 'plateau', size: 60, seed: 7 },
])('the flags for %j give the same input as the library', (options) => {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  expect(generated(...flags)).toBe(formatProblem(generate(options)));
});

test.each([1, 2, 3, 4, 5, 6])('--subtask %i gives an input that fits it', (subtask) => {
  expect(runJson(['validate'], { input: generated('--subtask', `${subtask}`) }).subtasks).toContain(subtask);
});

test('the largest size can be generated and solved', () => {
  const input = generated('--size', '1000000', '--shape', 'star', '--costs', 'max');
  expect(run([], { input }).stdout).toBe('2000000000\n');
});

test('--help lists every shape, cost pattern and needle', () => {
  const help = generated('--help');
  for (const name of Object.keys({ ...SHAPES, ...COST_PATTERNS, ...NEEDLES })) expect(help).toContain(`\n  ${name} `);
});

test('--suite writes pairs, and overwrites nothing without --force', () => {
  const folder = folderWith({ '005-sample-1.out': 'mine' });
  const answer = () => readFileSync(join(folder, '005-sample-1.out'), 'utf8');
  expectRefusal(run(['generate', '--suite', folder]), 'already exists, so nothing was written');
  expect([readdirSync(folder).length, answer()]).toEqual([1, 'mine']);

  expect(run(['generate', '--suite', folder, '--force']).status).toBe(0);
  expect(answer()).toBe('9\n');
  const { tests } = runJson(['judge', '--tests', folder, '--', process.execPath, '-e', '']);
  expect(2 * tests.length).toBe(readdirSync(folder).length);
});

test.each([
  [['--subtask', '1', '--size', '50'], 'subtask 1 has 2 to 8 cities'],
  [['--subtask', '3', '--shape', 'path'], 'does not fit subtask 3'],
  [['--subtask', '5', '--shape', 'star'], 'does not fit subtask 5'],
  [['--size', '1000001'], 'from 1 to 1000000'],
  [['--seed', '1.5'], 'a whole number'],
  [['--shape', 'constructor'], 'Expected one of random, path'],
  [['--test', 'nope'], 'no test named "nope"'],
  [['--suite', 'x', '--size', '5'], 'cannot be used with'],
  [['--suite', 'package.json'], 'cannot create the folder package.json'],
  [['--needle', 'hub', '--subtask', '5'], 'the needle hub does not fit subtask 5'],
  [['--needle', 'split', '--size', '701'], 'a needle has 20 to 700 cities'],
  [['--needle', 'split', '--shape', 'path'], 'cannot be used with'],
  [['--force'], '--force goes with --suite'],
])('%j is refused', (flags, cause) => {
  expectRefusal(run(['generate', ...flags]), cause);
});
