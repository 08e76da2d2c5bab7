import { expect, test } from 'vitest';
import { formatProblem } from '../../src/task/format.js';
import { ANY_TREE, SUBTASKS, subtasksOf } from '../../src/task/subtasks.js';
import { readStrictInput } from '../../src/task/text/strict-input.js';
import { FITS } from '../support/naive.js';
import { forAll, problems } from '../support/problems.js';

const read = (text, subtask = ANY_TREE) => readStrictInput(Buffer.from(text), subtask);

test('an input is accepted for exactly the subtasks whose condition it meets', () => {
  forAll(problems(12), 200, (problem) => {
    const fitting = SUBTASKS.filter((_, index) => problem.costs.length >= 2 && FITS[index](problem));
    expect(subtasksOf(problem)).toEqual(fitting.map(({ number }) => number));
    for (const subtask of SUBTASKS) {
      if (fitting.includes(subtask)) expect(read(formatProblem(problem), subtask)).toEqual(problem);
      else expect(() => read(formatProblem(problem), subtask)).toThrow(/but (subtask|the contest)/);
    }
  });
});

test('a single city fits no subtask', () => {
  expect(subtasksOf({ parents: [], costs: [1] })).toEqual([]);
});

test.each([
  ['2\n1\n3 4', 'line 3, column 4: expected a line end after C_2, but found the end of the file'],
  ['2\n1\n3 4\n\n', 'line 4, column 1: expected the end of the file after the third line'],
  ['2\r\n1\r\n3 4\r\n', 'line 1, column 2: expected a line end after N, but found a CR'],
  ['\ufeff2\n1\n3 4\n', 'expected N, but found a byte-order mark'],
  ['2\n1 3 4\n', 'expected a line end after P_1, but found a space'],
  ['2\n1\n3  4\n', 'expected C_2, but found a space'],
  ['2\n1\n3\u30004\n', 'found the blank U+3000'],
  ['2\n1\n03 4\n', 'C_1 is "03". Expected digits only'],
  ['2\n1\n+3 4\n', 'C_1 is "+3". Expected digits only'],
  ['2\n2\n3 4\n', 'P_1 is 2, but may be at most 1'],
  ['2\n1\n3 1000000001\n', 'C_2 is 1000000001, but'],
  ['701\n', 'N is 701, but the contest allows 2 to 700 cities'],
])('%j is refused: %s', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
