import type { TestCase } from '../../generate/suite.js';
import { findTests, type TestFiles } from '../../judge/test-folder.js';
import { normalise } from '../../judge/verdict.js';
import { solve } from '../../solver/solve.js';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { subtasksOf } from '../../task/subtasks.js';
import { decode } from '../../task/text/decode.js';
import { attempt } from './errors.js';
import { loadBytes, problemIn } from './input.js';
import { note } from './output.js';

export interface StoredTest extends TestCase {
  /** The input's path. */
  file: string;
}

/** The user's own tests. Their files are used as they are, with a note on any that looks wrong. */
export function loadTests(folder: string): StoredTest[] {
  return attempt(`read ${folder}`, (): TestFiles[] => findTests(folder)).map(loadTest);
}

function loadTest({ name, input: file, output }: TestFiles): StoredTest {
  // A copy, so that the reader's roomy buffer is not kept for every test.
  const input = Uint8Array.from(loadBytes(file, 'an input'));
  const problem = problemIn(file, input);
  const expected = normalise(decode(loadBytes(output, 'an answer')).replace(/[\s\cZ]+/g, ' '));
  if (expected === '') throw new InputError(`${output} is empty. Expected the answer to ${file}.`);
  const subtasks = subtasksOf(problem);
  if (subtasks.length === 0) {
    note(`${file} fits no subtask (N is ${problem.costs.length}), so it is skipped.`);
  } else {
    const { cost } = solve(problem);
    if (expected !== String(cost))
      note(`${output} says ${quote(expected)}, but the least cost is ${cost}. Judging by the file.`);
  }
  return { name, input, expected, subtasks, file };
}
