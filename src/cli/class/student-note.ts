// The notes of the gradebook. Each is one line that a coach can pass on to the student.
import { type ExecutedTest, isFailure } from '../../judge/judge.js';
import { describePlace, listErrors } from '../../judge/languages/error-messages.js';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { escapeLookalikes, shorten } from '../../task/quote.js';
import { describeVerdict } from '../format/describe-outcome.js';
import { listNames } from '../format/list-names.js';
import { adviseOnInterpreter, adviseOnPackedSource } from '../format/other-files.js';
import { splitLines } from '../format/stream-text.js';
import type { Student, StudentFile } from './find-students.js';
import type { ClassRow } from './judge-file.js';

/** The result of one of a student's files. */
export type StudentRow = ClassRow & { file: StudentFile };

const MAX_OUTPUT_WIDTH = 40;
const MAX_ERROR_WIDTH = 160;
/** A note covers at most this many files, so that it stays short. */
const MAX_FILES = 3;
/** The line that names the cause, in a message that has no line number in a form that `listErrors` knows. */
const CAUSE =
  /^(Exception in thread|\w+Error\b|terminate called|panic:|fatal error:)|Assertion|panicked at|undefined reference/;

/** `unusable` are only named. The coach may have unpacked such a file already, and left it beside its contents. */
export function describeLostPoints(furthest: StudentRow, notJudged: StudentRow[], unusable: StudentFile[]): string {
  const notes = [furthest, ...notJudged].map(describeProgram);
  return joinNotes(unusable.length > 0 ? [...notes, `Not judged: ${listFiles(unusable)}.`] : notes);
}

/** What was found in place of a program, and what to do. */
export function describeNoScore({ files }: Student, notJudged: StudentRow[]): string {
  const notes = [...notJudged.map(describeProgram), ...files.flatMap((file) => describeUnusableFile(file) ?? [])];
  if (notes.length > 0) return joinNotes(notes);
  const found =
    files.length > 0
      ? `There is no file that the judge can build, only ${listFiles(files)}`
      : 'The folder is empty, apart from any hidden or tool-made files';
  return `${found}. Hand in a file such as main.cpp or main.py. The judge builds ${LANGUAGE_NAMES}.`;
}

/** Why a program lost points, or why it was not judged. */
function describeProgram(row: StudentRow): string {
  const { path, shortName } = row.file;
  if (row.kind === 'ran') {
    const failure = row.report.tests.find(isFailure);
    return `${shortName}: ${failure ? describeFailure(failure) : 'passes every test, but some subtasks have no tests.'}`;
  }
  if (row.kind === 'not judged') return `${shortName} was not judged: ${row.reason}`;
  // The reason begins with the file's path, most of which the student has never seen.
  return joinParts(shortName + row.reason.slice(path.length), describeFirstError(row.compilerMessages));
}

/** What to do with a file that is not a source file for the judge. Undefined unless it seems to hold a program. */
export function describeUnusableFile({ path, shortName, unreadable }: StudentFile): string | undefined {
  if (unreadable) return undefined;
  const unpacking = adviseOnPackedSource(path);
  if (unpacking) return `${shortName} ${unpacking}`;
  const running = adviseOnInterpreter(path, 'judge');
  return running && `${shortName} is in a language that the judge does not build. ${running}`;
}

function describeFailure(test: ExecutedTest): string {
  const { verdict, name, expected, got, hint, stderr, stderrStart = '' } = test;
  const output = got === '' ? 'nothing' : escapeLookalikes(shorten(got, MAX_OUTPUT_WIDTH));
  const comparison = verdict === 'WA' ? `: expected ${shorten(expected, MAX_OUTPUT_WIDTH)}, got ${output}` : '';
  const error = verdict === 'RE' ? describeFirstError(`${stderrStart}\n${stderr}`) : undefined;
  return joinParts(`${describeVerdict(test)} on ${name}${comparison}.`, error && `${error}.`, hint);
}

/** For a compiler's messages, or for the standard error of a program that crashed. */
function describeFirstError(messages: string): string | undefined {
  const [error] = listErrors(messages);
  const lines = splitLines(messages).filter((line) => line.trim() !== '');
  const text = error?.text ?? lines.find((line) => CAUSE.test(line)) ?? lines.at(-1);
  return text && `${error ? `On ${describePlace(error)}` : 'The message'}: ${shorten(text.trim(), MAX_ERROR_WIDTH)}`;
}

function listFiles(files: StudentFile[]): string {
  return listNames(
    files.map(({ shortName }) => shortName),
    MAX_FILES,
  );
}

function joinNotes(notes: string[]): string {
  return notes.slice(0, MAX_FILES).join(' | ');
}

function joinParts(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
