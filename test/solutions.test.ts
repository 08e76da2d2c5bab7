// The editorial's programs in solutions/ score what it says, and each can be submitted as a single file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../src/generate/generate.js';
import { buildSuite } from '../src/generate/suite.js';
import { parse, solve } from '../src/index.js';
import { PROJECT, runJson } from './support/command.js';
import { has, judgeOne } from './support/judging.js';
import { solution } from './support/solutions.js';

const SOLUTIONS = join(PROJECT, 'solutions');
const suite = buildSuite();

// full.ts is not listed, because the tests of the suite itself run it on every input.
test.each([
  ['subtask1', 1],
  ['subtask2', 2],
  ['subtask3', 3],
  ['subtask4', 4],
  ['rounds', 6],
])("%s.ts passes all the suite's tests of subtask %i", (name, subtask) => {
  const program = solution(name);
  const tests = suite.filter(({ subtasks }) => subtasks.includes(subtask));
  expect(tests.length).toBeGreaterThan(10);
  for (const { name, input, expected } of tests) expect(String(program(parse(input))), name).toBe(expected);
});

test.runIf(has('g++', 'the test of full.cpp'))('full.cpp scores 100', () => {
  expect(runJson(['judge', '--time-limit', '30', 'solutions/full.cpp']).score).toBe(100);
});

test('full.ts is accepted when it is copied to a folder outside the project', () => {
  const files = { 'main.ts': readFileSync(join(SOLUTIONS, 'full.ts')) };
  expect(judgeOne(['main.ts', '--time-limit', '30'], { files }).verdict).toBe('AC');
});

test.each(readdirSync(SOLUTIONS))('%s uses no other file of the project', (name) => {
  const source = readFileSync(join(SOLUTIONS, name), 'utf8');
  expect(source).not.toMatch(/^import (?!.*'node:fs')|^#include "/m);
});

test.each([
  ['random', 'gentle', 30_000],
  ['binary', 'huge', 30_000],
  ['bushy', 'gentle', 10_000],
  ['bushy', 'bargains', 10_000],
  ['chains', 'tied', 10_000],
  ['chains', 'huge', 10_000],
  ['spider', 'steep', 10_000],
  ['fan', 'gentle', 10_000],
])('the solver agrees with rounds.ts on %s-%s at %i cities', (shape, costs, size) => {
  const problem = generate({ shape, costs, size });
  expect(solve(problem).cost).toBe(solution('rounds')(problem));
});
