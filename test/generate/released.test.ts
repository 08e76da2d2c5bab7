// `generate` must give the same bytes for the same flags in every release. released.json pins those bytes with a digest
// for each suite test, each family (a shape with a cost pattern) and each needle. Add the digest of a new name, which
// the failing test shows, and never change an existing one.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { COST_PATTERNS } from '../../src/generate/cost-patterns.js';
import { NEEDLES } from '../../src/generate/needles/needles.js';
import { SHAPES } from '../../src/generate/shapes.js';
import { suiteProblems } from '../../src/generate/suite.js';
import { generate, InputError } from '../../src/index.js';
import { formatProblem } from '../../src/task/format.js';
import released from './released.json';

const FAMILY_FLAGS = [{ size: 9 }, { size: 300, seed: 7 }, { size: 2500, seed: 2 }, { subtask: 5, size: 100, seed: 3 }];
const NEEDLE_FLAGS = [
  {},
  { size: 20, seed: 2 },
  { size: 150, seed: 7 },
  { subtask: 2, seed: 3 },
  { subtask: 5, seed: 4 },
];

function inputOrRefusal(flags) {
  try {
    return formatProblem(generate(flags));
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw error;
  }
}

function digest(flagSets) {
  return createHash('sha256').update(flagSets.map(inputOrRefusal).join('')).digest('hex').slice(0, 12);
}

// Each test compares whole tables, so a name that is new, gone or changed fails it.

test('every suite test is pinned, and keeps its bytes', () => {
  const digests = Array.from(suiteProblems().keys(), (name) => [name, digest([{ test: name }])]);
  expect(Object.fromEntries(digests)).toEqual(released.tests);
});

test('every shape with every cost pattern is pinned, and keeps its bytes', () => {
  const digests = Object.keys(SHAPES).flatMap((shape) =>
    Object.keys(COST_PATTERNS).map((costs) => [
      `${shape}-${costs}`,
      digest(FAMILY_FLAGS.map((flags) => ({ ...flags, shape, costs }))),
    ]),
  );
  expect(Object.fromEntries(digests)).toEqual(released.families);
});

test('every needle is pinned, and keeps its bytes', () => {
  const digests = Object.keys(NEEDLES).map((needle) => [
    needle,
    digest(NEEDLE_FLAGS.map((flags) => ({ ...flags, needle }))),
  ]);
  expect(Object.fromEntries(digests)).toEqual(released.needles);
});

test('the defaults keep their bytes, with each subtask and with none', () => {
  expect(digest([{}, ...[1, 2, 3, 4, 5, 6].map((subtask) => ({ subtask }))])).toBe(released.defaults);
});
