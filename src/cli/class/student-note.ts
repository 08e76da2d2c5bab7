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
import type { ProgramRow } from './judge-file.js';

/** The result of one of a student's files. */
export type StudentProgramRow = ProgramRow & { file: StudentFile };

const MAX_OUTPUT_WIDTH = 40;
const MAX_ERROR_WIDTH = 160;
/** A note covers at most this many files, so that it stays short. */
const MAX_FILES = 3;
/** The line that names the cause, in a message that has no line number in a form that `listErrors` knows. */
const CAUSE =
  /^(Exception in thread|\w*Error\b|terminate called|panic:|fatal error:)|Assertion|panicked at|undefined reference/;

/**
 * `packed` are files such as zips and notebooks. The note only names them, and does not ask for them to be unpacked,
 * because the coach may have done that already.
 */
export function describeLostPoints(
  furthest: StudentProgramRow,
  notJudged: StudentProgramRow[],
  packed: StudentFile[],
): string {
  const notes = joinNotes([furthest, ...notJudged].map(describeProgram));
  return packed.length > 0 ? `${notes} | Not opened: ${nameFiles(packed)}.` : notes;
}

/** What was found in place of a program, and what to do. */
export function describeNoScore({ files }: Student, notJudged: StudentProgramRow[]): string {
  const notes = [...notJudged.map(describeProgram), ...files.flatMap((file) => adviseOnOtherFile(file) ?? [])];
  if (notes.length > 0) return joinNotes(notes);
  const found =
    files.length > 0
      ? `There is no file that the judge can build, only ${nameFiles(files)}`
      : 'The folder is empty, apart from any hidden or tool-made files';
  return `${found}. Hand in a file such as main.cpp or main.py. The judge builds ${LANGUAGE_NAMES}.`;
}

/** Why a program lost points, or why it was not judged. */
function describeProgram(row: StudentProgramRow): string {
  const { path, shortName } = row.file;
  if (row.kind === 'ran') {
    const failure = row.report.tests.find(isFailure);
    return `${shortName}: ${failure ? describeFailure(failure) : 'passes every test, but some subtasks have no tests.'}`;
  }
  if (row.kind === 'not judged') return `${shortName} was not judged: ${row.reason}`;
  // The reason begins with the file's path, most of which the student has never seen.
  const reason = shortName + row.reason.slice(path.length);
  const error = describeFirstError(row.compilerMessages);
  // A linker reports a missing main function in words that no student could act on.
  const isLinkerError = error !== undefined && listErrors(row.compilerMessages).length === 0;
  return joinParts(reason, row.lacksMain && isLinkerError ? 'It has no main function.' : error);
}

/** What to do with a file that is not a source file for the judge. Undefined unless it seems to hold a program. */
function adviseOnOtherFile({ path, shortName, unreadable }: StudentFile): string | undefined {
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

function nameFiles(files: StudentFile[]): string {
  return listNames(
    files.map(({ shortName }) => shortName),
    MAX_FILES,
  );
}

function joinNotes(notes: string[]): string {
  const rest = notes.length > MAX_FILES ? [`And ${notes.length - MAX_FILES} more.`] : [];
  return [...notes.slice(0, MAX_FILES), ...rest].join(' | ');
}

function joinParts(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
