// The library's public functions. test/solver has the tests of `solve`, and test/task those of `parse`.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate, InputError, parse, solve, verify } from '../src/index.js';
import { applyRules } from './support/naive.js';
import { forAll, problemsWithRaftings, SAMPLE_1 } from './support/problems.js';
import { cubicCost } from './support/solutions.js';

test('verify follows the rules', () => {
  forAll(problemsWithRaftings(20), 300, ([problem, raftings]) => {
    const { cost, dark } = applyRules(problem, raftings);
    expect(verify(problem, raftings)).toEqual({ cost, dark, optimum: cubicCost(problem) });
  });
});

test('changing a generated problem does not change what a later call returns', () => {
  generate({ test: '005-sample-1' }).costs.fill(1);
  expect(generate({ test: '005-sample-1', size: undefined })).toEqual(SAMPLE_1);
});

function transferredBytes() {
  const bytes = new TextEncoder().encode('1 5');
  structuredClone(bytes, { transfer: [bytes.buffer] });
  return bytes;
}

test.each([
  [() => parse(transferredBytes()), 'the input is empty'],
  [() => verify({ parents: [2], costs: [1, 1] }, []), 'P_1 is 2'],
  [() => verify(SAMPLE_1), 'a list of { end, count }, not undefined'],
  [() => verify(SAMPLE_1, [2, 5]), 'rafting 1 is 2'],
  [() => verify(SAMPLE_1, [{ end: 6, count: 1 }]), 'the numbers 1 to 5'],
  [() => verify(SAMPLE_1, [{ end: 1, count: 0.5 }]), 'the count 0.5'],
  [() => generate(null), 'the options are an object'],
  [() => generate(new Map([['size', 5]])), 'not a Map'],
  [() => generate(Object.create({ test: 5 })), 'test is 5'],
  [() => generate({ cities: 5 }), 'there is no option "cities"'],
  [() => generate({ size: '5' }), 'size is "5". Expected a whole number'],
  [() => generate({ seed: 2 ** 32 }), 'from 0 to 4294967295'],
  [() => generate({ shape: 'constructor' }), 'Expected one of random'],
  [() => generate({ subtask: 1, size: 9 }), 'subtask 1 has 2 to 8 cities'],
  [() => generate({ subtask: 3, shape: 'path' }), 'the shape path does not fit subtask 3'],
  [() => generate({ needle: 'far', size: 19 }), 'a needle has 20 to 700 cities'],
  [() => generate({ needle: 'far', shape: 'path' }), 'its own shape and costs'],
  [() => generate({ needle: 'far', costs: 'max' }), 'its own shape and costs'],
  [() => generate({ test: '005-sample-1', seed: 1 }), 'no other option'],
  [() => generate({ test: 'nope' }), 'no test named "nope"'],
])('a bad argument throws an InputError that names the cause (%#)', (call, cause) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(cause);
});

describe('any value at all gives either a result or an InputError', () => {
  const odd = fc.constantFrom(Symbol('odd'), () => {}, new Array(2), new DataView(new ArrayBuffer(4)), 0, 1, 2, 'path');
  const value = fc.oneof(
    odd,
    fc.anything({
      maxDepth: 1,
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withTypedArray: true,
    }),
  );
  const option = fc.constantFrom('subtask', 'size', 'shape', 'costs', 'needle', 'seed', 'test');

  test.each([
    ['as the input of parse', (any) => parse(any)],
    ['as the problem of solve', (any) => solve(any)],
    ['as the parents', (any) => solve({ parents: any, costs: [1, 1] })],
    ['as the costs', (any) => solve({ parents: [1], costs: any })],
    ['as one cost', (any) => solve({ parents: [1], costs: [1, any] })],
    ['as the problem of verify', (any) => verify(any, [])],
    ['as the raftings', (any) => verify(SAMPLE_1, any)],
    ['as one rafting', (any) => verify(SAMPLE_1, [any])],
    ["as a rafting's end", (any) => verify(SAMPLE_1, [{ end: any, count: 1 }])],
    ["as a rafting's count", (any) => verify(SAMPLE_1, [{ end: 1, count: any }])],
    ['as the options of generate', (any) => generate(any)],
    ['as one option of generate', (any, name) => generate({ size: 30, [name]: any })],
  ])('%s', (_, call) => {
    forAll(fc.tuple(value, option), 150, ([any, name]) => {
      try {
        call(any, name);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
  });
});
