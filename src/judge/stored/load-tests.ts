// Loads the user's own tests from a folder or a zip. folder.ts and zip.ts list the files, layouts.ts pairs inputs
// with answers, and choose-tests.ts leaves out the folders of other tasks.
import { statSync } from 'node:fs';
import { type TestCase, toTestCase } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { ENGLISH_ERRORS } from '../../task/messages.js';
import { quote } from '../../task/quote.js';
import { decode } from '../../task/text/decode.js';
import { toAscii } from '../../task/text/number.js';
import { type ChosenTest, chooseTests, type RejectedFolder } from './choose-tests.js';
import { openFolder } from './folder.js';
import type { Store, StoredFile } from './store.js';
import { openZip } from './zip.js';

export interface StoredTest extends TestCase {
  /** The files that the test was read from. They cannot be read again, as the store is closed. */
  source: ChosenTest;
}

export interface StoredTests {
  /** Empty if the store has no folder of this task's tests. */
  tests: StoredTest[];
  rejectedFolders: RejectedFolder[];
}

/** `onNote` is called for each test that is skipped, or whose answer file is not the least cost. */
export async function loadTests(path: string, onNote: (note: string) => void): Promise<StoredTests> {
  const store = await openStore(path);
  try {
    const { tests: chosen, rejectedFolders } = await chooseTests(store.files);
    const tests: StoredTest[] = [];
    for (const source of chosen) tests.push({ ...(await withAnswer(source, onNote)), source });
    return { tests, rejectedFolders };
  } finally {
    store.close();
  }
}

/** Reads the first of `names` that is a file of the store, exactly as it is stored. Returns undefined if none is. */
export async function loadStoredFile(path: string, names: string[]): Promise<Uint8Array | undefined> {
  const store = await openStore(path);
  try {
    const [file] = names.flatMap((name) => store.files.filter((other) => other.path === name));
    return file && (await readWhole(file));
  } finally {
    store.close();
  }
}

async function openStore(path: string): Promise<Store> {
  return statSync(path).isDirectory() ? openFolder(path) : openZip(path);
}

/** The expected answer is the one in the answer file, even if that is wrong. Without that file, it is the solver's. */
async function withAnswer(test: ChosenTest, onNote: (note: string) => void): Promise<TestCase> {
  const { name, input, answer, problem, cities } = test;
  const expected = answer && (await readAnswer(answer, input));
  if (!problem) {
    onNote(`${input.label} fits no subtask (N is ${cities}), so it is skipped.`);
    return { name, input: '', expected: expected ?? '', subtasks: [] };
  }
  const solved = toTestCase(name, problem);
  if (expected === undefined || expected === solved.expected) return solved;
  onNote(`${answer?.label} says ${quote(expected)}, but the least cost is ${solved.expected}. Judging by the file.`);
  return { ...solved, expected };
}

/** The answer's tokens, with one space between them. Ctrl-Z, the end-of-file mark of DOS, counts as a space. */
async function readAnswer(answer: StoredFile, input: StoredFile): Promise<string> {
  const tokens = toAscii(decode(await readWhole(answer)))
    .replace(/[\s\cZ]+/g, ' ')
    .trim();
  if (tokens === '') throw new InputError(`${answer.label} is empty. Expected the answer to ${input.label}.`);
  return tokens;
}

async function readWhole(file: StoredFile): Promise<Uint8Array> {
  if (file.size > MAX_INPUT_BYTES) throw new InputError(`${file.label}: ${ENGLISH_ERRORS.tooLarge}`);
  return file.read(MAX_INPUT_BYTES);
}
