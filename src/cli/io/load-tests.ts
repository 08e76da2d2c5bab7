// The user's own tests, from a folder or a zip, with a note on whatever is not as it was stored.
import { existsSync, type Stats, statSync } from 'node:fs';
import { type TestCase, toTestCase } from '../../generate/suite.js';
import { type Choice, type ChosenTest, chooseTests } from '../../judge/stored/choose-tests.js';
import { openFolder } from '../../judge/stored/folder.js';
import type { Store, StoredFile } from '../../judge/stored/store.js';
import { openZip } from '../../judge/stored/zip.js';
import { InputError } from '../../task/input-error.js';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { ENGLISH } from '../../task/messages.js';
import { plural, quote } from '../../task/quote.js';
import { decode } from '../../task/text/decode.js';
import { toAscii } from '../../task/text/number.js';
import { printFileCommand, printStoredCommand, readSpelling } from '../format/shell.js';
import { attempt, locate } from './errors.js';
import { note } from './output.js';

export interface StoredTest extends TestCase {
  /** Writes the input's file to standard output. */
  inputCommand: string;
}

export async function loadTests(path: string): Promise<StoredTest[]> {
  const store = await openStore(path);
  try {
    const choice = await chooseTests(store.files);
    if (choice.tests.length === 0) throw nothingToJudge(path, choice);
    const tests: StoredTest[] = [];
    for (const test of choice.tests) {
      const inputCommand =
        (store.isFolder && printFileCommand(test.input.label)) || printStoredCommand(path, test.input.path);
      tests.push({ ...(await withAnswer(test)), inputCommand });
    }
    noteChanges(choice);
    return tests;
  } finally {
    store.close();
  }
}

/** One file of a folder or a zip, as it is stored. Both names may be spelled as `printStoredCommand` does. */
export async function loadStoredFile(from: string, name: string): Promise<Uint8Array> {
  const store = await openStore(existsSync(from) ? from : readSpelling(from));
  try {
    const named = (wanted: string): StoredFile | undefined =>
      store.files.find(({ path }: StoredFile): boolean => path === wanted);
    const file = named(name) ?? named(readSpelling(name));
    if (!file) throw new InputError(`${from} has no file ${quote(name, 200)}. Give its whole path from the top.`);
    if (file.size > MAX_INPUT_BYTES) throw new InputError(`${file.label}: ${ENGLISH.tooLarge}`);
    return await file.read(MAX_INPUT_BYTES);
  } finally {
    store.close();
  }
}

async function openStore(path: string): Promise<Store & { isFolder: boolean }> {
  const isFolder = attempt(`read ${path}`, (): Stats => statSync(path)).isDirectory();
  return { ...(isFolder ? openFolder(path) : await openZip(path)), isFolder };
}

/** The folder that came nearest to being ours is the likeliest to be meant. */
function nothingToJudge(path: string, { others }: Choice): InputError {
  if (others.length === 0) {
    return new InputError(
      `no tests in ${path}. Expected NAME.in with NAME.out or NAME.ans, in/ with out/, input/ with output/, or 01 with 01.a.`,
    );
  }
  const { file, fault } = others.reduce((a: Choice['others'][0], b: Choice['others'][0]): Choice['others'][0] =>
    b.readBefore > a.readBefore ? b : a,
  );
  const preface =
    others.length > 1 ? `none of the ${others.length} folders of tests in ${path} is wholly this task's. ` : '';
  return new InputError(preface + locate(file.label, fault));
}

async function withAnswer({ name, input, answer, problem, cities }: ChosenTest): Promise<TestCase> {
  const expected = answer && (await readAnswer(answer, input));
  if (!problem) {
    note(`${input.label} fits no subtask (N is ${cities}), so it is skipped.`);
    return { name, input: '', expected: expected ?? '', subtasks: [] };
  }
  const ours = toTestCase(name, problem);
  if (expected === undefined || expected === ours.expected) return ours;
  note(`${answer?.label} says ${quote(expected)}, but the least cost is ${ours.expected}. Judging by the file.`);
  return { ...ours, expected };
}

async function readAnswer(answer: StoredFile, input: StoredFile): Promise<string> {
  if (answer.size > MAX_INPUT_BYTES) throw new InputError(`${answer.label}: ${ENGLISH.tooLarge}`);
  const tokens = toAscii(decode(await answer.read(MAX_INPUT_BYTES)))
    .replace(/[\s\cZ]+/g, ' ')
    .trim();
  if (tokens === '') throw new InputError(`${answer.label} is empty. Expected the answer to ${input.label}.`);
  return tokens;
}

function noteChanges({ tests, others }: Choice): void {
  for (const { folder, file, fault } of others) {
    note(`left out ${folder || 'the top folder'}, as not all its inputs are this task's: ${locate(file.label, fault)}`);
  }
  const noteAll = (some: ChosenTest[], one: string, many: string, consequence: string): void => {
    const more = some.length > 1 ? ` and ${plural(some.length - 1, 'other input')} ${many}` : ` ${one}`;
    if (some.length > 0) note(`${some[0].input.label}${more} ${consequence}`);
  };
  const unanswered = tests.filter(({ answer, problem }: ChosenTest): boolean => !answer && problem !== undefined);
  noteAll(unanswered, 'has', 'have', 'no answer file, so our own answer is used.');
  const untidy = tests.filter(({ isPlain }: ChosenTest): boolean => !isPlain);
  noteAll(untidy, 'is', 'are', "not in the contest's plain form, so the program gets that form instead.");
}
