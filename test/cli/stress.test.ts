import { expect, test } from 'vitest';
import { suggestView } from '../../src/cli/format/next-steps.js';
import { generate, parse } from '../../src/index.js';
import { folderWith, NODE, run, runJson, SUBMISSION } from '../support/command.js';
import { applyRules } from '../support/naive.js';
import { naiveCost } from '../support/solutions.js';

const GREEDY = ['--seed', '1', '--time-limit', '30', '--', NODE, 'examples/greedy.mjs'];

test('a small failing input goes to standard output, and its story to standard error', () => {
  const { status, stdout, stderr } = run(['stress', ...GREEDY]);
  const problem = parse(stdout);
  expect(status).toBe(1);
  expect(problem.costs.length).toBeLessThanOrEqual(6);
  expect(run(['validate'], { input: stdout }).status).toBe(0);
  expect(stderr).toMatch(new RegExp(`expected +${naiveCost(problem)}\n +got +\\d+\n +best plan .*\n +seed +1 `));
});

test('a failure ends with a command that draws its input', () => {
  const { stdout, stderr } = run(['stress', ...GREEDY]);
  const [, input] = stderr.match(/as a picture, run: echo ([\d ]+) \| river-rafting view\n$/);
  expect(parse(input)).toEqual(parse(stdout));
  expect(run(['view'], { input, cwd: folderWith() }).stdout).toContain('Wrote');
});

test('an input that is too long for one command is to be saved first', () => {
  expect(suggestView(generate({ size: 200, seed: 1 }))).toContain(
    'save it as bad.in and run: river-rafting view bad.in',
  );
});

test('--json has the input, the verdict and a cheapest plan', () => {
  const { status, seed, failure } = runJson(['stress', ...GREEDY]);
  const problem = parse(failure.input);
  expect([status, seed, failure.verdict]).toEqual([1, 1, 'WA']);
  expect(applyRules(problem, failure.plan.raftings)).toMatchObject({ cost: naiveCost(problem), dark: [] });
});

test('with no failure it says how many inputs it tried', () => {
  const { status, stdout, stderr } = run(['stress', '--seconds', '1', '--time-limit', '30', '--', NODE, SUBMISSION]);
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/^No failure in \d+ inputs? \(seed \d+\)\.\n$/);
});

test('--subtask keeps to inputs that fit it', () => {
  expect(runJson(['stress', '--subtask', '4', '--seconds', '3', ...GREEDY])).toMatchObject({
    status: 0,
    failure: null,
  });
});
