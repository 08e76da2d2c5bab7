// What the library shares with the command gives the same results.
import { expect, test } from 'vitest';
import { generate, InputError, parse, verify } from '../src/index.js';
import { run } from './support/command.js';
import { applyRules } from './support/naive.js';
import { forAll, problemsWithRaftings, SAMPLE_1, SAMPLE_2 } from './support/problems.js';
import { cubicCost } from './support/solutions.js';

test('verify follows the rules', () => {
  forAll(problemsWithRaftings(20), 300, ([problem, raftings]) => {
    const { cost, dark } = applyRules(problem, raftings);
    expect(verify(problem, raftings)).toEqual({ cost, dark, optimum: cubicCost(problem) });
  });
});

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

test("changing a generated problem changes nobody else's", () => {
  generate({ test: '005-sample-1' }).costs.fill(1);
  expect(generate({ test: '005-sample-1', size: undefined })).toEqual(SAMPLE_1);
});

test.each([
  [() => verify({ parents: [2], costs: [1, 1] }, []), 'P_1 is 2'],
  [() => verify(SAMPLE_1), 'a list of { end, count }, not undefined'],
  [() => verify(SAMPLE_1, [2, 5]), 'rafting 1 is 2'],
  [() => verify(SAMPLE_1, [{ end: 6, count: 1 }]), 'the numbers 1 to 5'],
  [() => verify(SAMPLE_1, [{ end: 1, count: 0.5 }]), 'the count 0.5'],
  [() => generate(null), 'the options are an object'],
  [() => generate({ cities: 5 }), 'there is no option "cities"'],
  [() => generate({ size: '5' }), 'size is "5". Expected a whole number'],
  [() => generate({ seed: 2 ** 32 }), 'from 0 to 4294967295'],
  [() => generate({ shape: 'constructor' }), 'Expected one of random'],
  [() => generate({ subtask: 1, size: 9 }), 'subtask 1 has 2 to 8 cities'],
  [() => generate({ needle: 'far', costs: 'max' }), 'its own shape and costs'],
  [() => generate({ test: '005-sample-1', seed: 1 }), 'no other option'],
  [() => generate({ test: 'nope' }), 'no test named "nope"'],
])('a bad argument throws an InputError that names the cause (%#)', (call, cause) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(cause);
});
