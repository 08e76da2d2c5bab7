// The library and the built command give the same results.
import { expect, test } from 'vitest';
import { generate, parse, verify } from '../src/index.js';
import { run } from './support/command.js';
import { SAMPLE_2 } from './support/problems.js';

test('verify returns what verify --json prints', () => {
  const { stdout } = run(['verify', '--json', 'examples/sample2.in', '-'], { input: '6 6' });
  expect(`${JSON.stringify(verify(SAMPLE_2, [{ end: 6, count: 2 }]))}\n`).toBe(stdout);
});

test.each([
  {},
  { subtask: 5, shape: 'deep', costs: 'tied', size: 40, seed: 0 },
  { needle: 'forks', subtask: 2 },
  { test: '008-star-huge' },
])('generate(%j) returns what the flags of those names print', (options) => {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  expect(generate(options)).toEqual(parse(run(['generate', ...flags]).stdout));
});
