// released.json has digests of what the releases generate. Those bytes may never change.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { generate } from '../../src/generate/generate.js';
import { suiteProblems } from '../../src/generate/suite.js';
import { formatProblem } from '../../src/task/format.js';
import released from './released.json';

const digest = (...problems) =>
  createHash('sha256').update(problems.map(formatProblem).join('')).digest('hex').slice(0, 12);

test('every released test keeps its name and its bytes', () => {
  const digests = Object.fromEntries(Array.from(suiteProblems(), ([name, problem]) => [name, digest(problem)]));
  expect(digests).toMatchObject(released.tests);
});

test.each(Object.keys(released.shapes))('the shape %s keeps its bytes with every released cost pattern', (shape) => {
  const problems = released.costs.map((costs) => generate({ shape, costs, size: 300, seed: 7 }));
  expect(digest(...problems)).toBe(released.shapes[shape]);
});
