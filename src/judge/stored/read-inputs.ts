// Reads one folder's inputs. An archive may hold other tasks' tests, which can be huge, so the smallest file is read
// first, and reading stops at the first file that is not an input of this task.
import { formatProblem } from '../../task/format.js';
import { InputError, InputTooShort } from '../../task/input-error.js';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { ENGLISH_ERRORS } from '../../task/messages.js';
import { readProblem } from '../../task/parse.js';
import type { Problem } from '../../task/problem.js';
import { subtasksOf } from '../../task/subtasks.js';
import { decode } from '../../task/text/decode.js';
import type { StoredFile } from './store.js';

/** A file larger than this is first checked by its start alone. A contest input is several times smaller. */
const PREVIEW_BYTES = 2 ** 16;

export interface ParsedInput {
  cities: number;
  /** Undefined if the input fits no subtask. Such an input is never run, and it may be too large to keep in memory. */
  problem?: Problem;
  /** False if the file must be converted to the contest's exact format before a program gets it. */
  isPlain: boolean;
}

/** The first file of a folder that could not be read as an input of this task. */
export interface BadInput {
  file: StoredFile;
  fault: InputError;
  /** How many of the folder's inputs were read successfully before this file. */
  readBefore: number;
}

export async function readInputs(files: StoredFile[]): Promise<Map<StoredFile, ParsedInput> | BadInput> {
  const inputs = new Map<StoredFile, ParsedInput>();
  for (const file of files.toSorted((a, b) => a.size - b.size)) {
    const isTooLarge = file.size > MAX_INPUT_BYTES;
    const faultAtStart = file.size > PREVIEW_BYTES ? findFaultInStart(await file.read(PREVIEW_BYTES)) : undefined;
    // An oversized input is an error, unless the folder seems to hold another task's tests.
    if (isTooLarge && (inputs.size > 0 || !faultAtStart))
      throw new InputError(`${file.label}: ${ENGLISH_ERRORS.tooLarge}`);
    const input = isTooLarge
      ? new InputError(ENGLISH_ERRORS.tooLarge)
      : (faultAtStart ?? parseInput(await file.read(MAX_INPUT_BYTES + 1)));
    if (input instanceof InputError) return { file, fault: input, readBefore: inputs.size };
    inputs.set(file, input);
  }
  return inputs;
}

/** Parses only the start of a file. Returns an error if the file is invalid whatever the rest of it holds. */
function findFaultInStart(start: Uint8Array): InputError | undefined {
  // The last token may have been cut in two, so it is dropped.
  const wholeTokens = decode(start, true).replace(/\S{1,99}$/, '');
  const result = catchInputError(() => readProblem(wholeTokens));
  return result instanceof InputError && !(result instanceof InputTooShort) ? result : undefined;
}

function parseInput(bytes: Uint8Array): ParsedInput | InputError {
  const problem = catchInputError(() => readProblem(bytes));
  if (problem instanceof InputError) return problem;
  const cities = problem.costs.length;
  if (subtasksOf(problem).length === 0) return { cities, isPlain: true };
  return { cities, problem, isPlain: Buffer.from(formatProblem(problem)).equals(bytes) };
}

function catchInputError(read: () => Problem): Problem | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
