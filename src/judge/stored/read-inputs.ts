// Reads a folder's inputs, and gives up as cheaply as it can on one that belongs to another task.
import { formatProblem } from '../../task/format.js';
import { InputError, InputTooShort } from '../../task/input-error.js';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { ENGLISH } from '../../task/messages.js';
import { readProblem } from '../../task/parse.js';
import type { Problem } from '../../task/problem.js';
import { subtasksOf } from '../../task/subtasks.js';
import { decode } from '../../task/text/decode.js';
import type { StoredFile } from './store.js';

/** Several times a contest input. */
const GLANCE_BYTES: number = 2 ** 16;

export interface ReadInput {
  cities: number;
  /** Left out if it fits no subtask, as it is then never run, and may be huge. */
  problem?: Problem;
  /** Whether the file is just what the contest would hand over. */
  isPlain: boolean;
}

export interface Misfit {
  file: StoredFile;
  fault: InputError;
  /** How many of its folder's inputs were read before it. */
  readBefore: number;
}

export async function readInputs(files: StoredFile[]): Promise<Map<StoredFile, ReadInput> | Misfit> {
  const inputs = new Map<StoredFile, ReadInput>();
  for (const file of files.toSorted((a: StoredFile, b: StoredFile): number => a.size - b.size)) {
    const isTooLarge = file.size > MAX_INPUT_BYTES;
    const faultAtStart = file.size > GLANCE_BYTES ? glance(await file.read(GLANCE_BYTES)) : undefined;
    // Only a folder that shows no sign of being ours may keep a file that we cannot read.
    if (isTooLarge && (inputs.size > 0 || !faultAtStart)) throw new InputError(`${file.label}: ${ENGLISH.tooLarge}`);
    const input = isTooLarge
      ? new InputError(ENGLISH.tooLarge)
      : (faultAtStart ?? read(await file.read(MAX_INPUT_BYTES + 1)));
    if (input instanceof InputError) return { file, fault: input, readBefore: inputs.size };
    inputs.set(file, input);
  }
  return inputs;
}

/** A fault in a file's start that no continuation could mend. */
function glance(start: Uint8Array): InputError | undefined {
  const wholeTokens = decode(start, true).replace(/\S{1,99}$/, '');
  const result = orFault((): Problem => readProblem(wholeTokens));
  return result instanceof InputError && !(result instanceof InputTooShort) ? result : undefined;
}

function read(bytes: Uint8Array): ReadInput | InputError {
  const problem = orFault((): Problem => readProblem(bytes));
  if (problem instanceof InputError) return problem;
  const cities = problem.costs.length;
  if (subtasksOf(problem).length === 0) return { cities, isPlain: true };
  return { cities, problem, isPlain: Buffer.from(formatProblem(problem)).equals(bytes) };
}

function orFault(read: () => Problem): Problem | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
