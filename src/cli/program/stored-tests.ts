// The command's side of `judge --tests` and `generate --from`. src/judge/stored loads the files, and this file tells
// the user what was left out or converted.
import { existsSync, type Stats, statSync } from 'node:fs';
import { type TestCase, toTestCase } from '../../generate/suite.js';
import { readStart } from '../../judge/file-start.js';
import type { ChosenTest, RejectedFolder } from '../../judge/stored/choose-tests.js';
import { loadStoredFile, loadTests } from '../../judge/stored/load-tests.js';
import { InputError } from '../../task/input-error.js';
import { CONTEST_MAX_CITIES, CONTEST_MIN_CITIES } from '../../task/limits.js';
import { plural, quote } from '../../task/quote.js';
import { subtasksOf } from '../../task/subtasks.js';
import { decode } from '../../task/text/decode.js';
import { commandToEcho, commandToPrintFile, commandToPrintStoredFile, unescapeWord } from '../format/shell.js';
import { attempt, formatFileError } from '../io/errors.js';
import { loadProblem, STANDARD_STREAM, sourceName } from '../io/input.js';
import { note } from '../io/output.js';

export interface WithInputCommand {
  /** A command that writes the test's input to standard output. */
  inputCommand: string;
}

/** Whether `--tests` names one input, and not a folder or an archive. An archive of any kind begins with binary data. */
export function isSingleInput(path: string): boolean {
  if (path === STANDARD_STREAM) return true;
  if (checkExists(path).isDirectory() || /\.zip$/i.test(path)) return false;
  const start = decode(readStart(path) ?? '', true);
  return !Array.from(start).some((character) => character < '\t');
}

/** The expected answer is the solver's, and the program gets the input in the contest's plain form. */
export function loadSingleTest(path: string): TestCase & WithInputCommand {
  const [name, problem] = [sourceName(path), loadProblem(path)];
  if (subtasksOf(problem).length === 0) {
    throw new InputError(
      `${name} fits no subtask: N is ${problem.costs.length}, and the contest has ${CONTEST_MIN_CITIES} to ${CONTEST_MAX_CITIES} cities.`,
    );
  }
  const test = toTestCase(name, problem);
  // A pipe cannot be read a second time, so its command holds the numbers themselves.
  const isFile = path !== STANDARD_STREAM && statSync(path).isFile();
  return { ...test, inputCommand: (isFile && commandToPrintFile(path)) || commandToEcho(problem) };
}

export async function loadUserTests(path: string): Promise<(TestCase & WithInputCommand)[]> {
  const isFolder = checkExists(path).isDirectory();
  const { tests, rejectedFolders } = await loadTests(path, note);
  if (tests.length === 0) throw nothingToJudge(path, rejectedFolders);
  noteRejectedFolders(rejectedFolders);
  noteConversions(tests.map(({ source }) => source));
  return tests.map(({ source: { input }, ...test }) => ({
    ...test,
    inputCommand: (isFolder && commandToPrintFile(input.label)) || commandToPrintStoredFile(path, input.path),
  }));
}

/**
 * Reads the file `name` from the zip or folder `from`. The user may have pasted both from a command that
 * `commandToPrintStoredFile` wrote, so each is tried as given, and then with its \u{…} escapes decoded.
 */
export async function loadUserFile(from: string, name: string): Promise<Uint8Array> {
  const path = existsSync(from) ? from : unescapeWord(from);
  checkExists(path);
  const bytes = await loadStoredFile(path, [name, unescapeWord(name)]);
  if (!bytes) throw new InputError(`${from} has no file ${quote(name, 200)}. Give its whole path from the top.`);
  return bytes;
}

function checkExists(path: string): Stats {
  return attempt(`read ${path}`, () => statSync(path));
}

/**
 * The error for a path with no usable tests. If folders were rejected, it reports the bad input of the folder in which
 * the most inputs could be read, as the user probably meant that folder.
 */
function nothingToJudge(path: string, rejected: RejectedFolder[]): InputError {
  if (rejected.length === 0) {
    return new InputError(
      `no tests in ${path}. Expected NAME.in with NAME.out or NAME.ans, in/ with out/, input/ with output/, or 01 with 01.a.`,
    );
  }
  const { file, fault } = rejected.reduce((a, b) => (b.readBefore > a.readBefore ? b : a));
  const preface =
    rejected.length > 1 ? `none of the ${rejected.length} folders of tests in ${path} is wholly this task's. ` : '';
  return new InputError(preface + formatFileError(file.label, fault));
}

function noteRejectedFolders(rejected: RejectedFolder[]): void {
  for (const { folder, file, fault } of rejected) {
    const cause = formatFileError(file.label, fault);
    note(`left out ${folder || 'the top folder'}, as not all its inputs are this task's: ${cause}`);
  }
}

function noteConversions(tests: ChosenTest[]): void {
  const unanswered = tests.filter(({ answer, problem }) => !answer && problem !== undefined);
  noteOnce(unanswered, ['has', 'have'], 'no answer file, so our own answer is used.');
  const reformatted = tests.filter(({ isPlain }) => !isPlain);
  noteOnce(reformatted, ['is', 'are'], "not in the contest's plain form, so the program gets that form instead.");
}

/** One note for all of the tests, such as "a.in and 2 other inputs have no answer file". */
function noteOnce(tests: ChosenTest[], [singularVerb, pluralVerb]: string[], rest: string): void {
  if (tests.length === 0) return;
  const middle = tests.length > 1 ? `and ${plural(tests.length - 1, 'other input')} ${pluralVerb}` : singularVerb;
  note(`${tests[0].input.label} ${middle} ${rest}`);
}
