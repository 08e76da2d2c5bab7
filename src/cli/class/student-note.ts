// The notes of the gradebook. Each is one line that a coach can pass on to the student.
import { type ExecutedTest, isFailure } from '../../judge/judge.js';
import { describePlace, listErrors, type PlacedError } from '../../judge/languages/error-messages.js';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { escapeLookalikes, shorten } from '../../task/quote.js';
import { describeVerdict } from '../format/describe-outcome.js';
import { listNames } from '../format/list-names.js';
import { adviseOnInterpreter, adviseOnPackedSource, isArchive } from '../format/other-files.js';
import { splitLines } from '../format/stream-text.js';
import type { Student, StudentFile } from './find-students.js';
import type { ProgramRow } from './judge-file.js';

/** The result of one of a student's files. */
export type StudentProgramRow = ProgramRow & { file: StudentFile };

const ONE_FILE = 'As in a contest, each file is built alone, so it must define or include all that it calls.';
const MAX_OUTPUT_WIDTH = 40;
const MAX_ERROR_WIDTH = 160;
/** A note covers at most this many files, so that it stays short. */
const MAX_FILES = 3;
/** The line that names the cause, in a message that has no line number in a form that `listErrors` knows. */
const CAUSE =
  /^(Exception in thread|\w*Error\b|terminate called|panic:|fatal error:)|Assertion|panicked at|undefined reference/;

/**
 * `otherPrograms` are the files for which `mayHoldProgram` is true. An archive is only named, because the coach may have
 * unpacked it already.
 */
export function describeLostPoints(rows: StudentProgramRow[], otherPrograms: StudentFile[]): string {
  const advice = otherPrograms.flatMap((file) =>
    isArchive(file.path) ? `Not opened: ${file.shortName}.` : (adviseOnOtherFile(file) ?? []),
  );
  return joinNotes([...rows.map(describeProgram), ...advice]);
}

/**
 * Whether a file that the judge does not build may be the student's answer. A shell script does not count, because it
 * usually only compiles or starts the real program.
 */
export function mayHoldProgram(file: StudentFile): boolean {
  return adviseOnOtherFile(file) !== undefined && !file.path.endsWith('.sh');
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
  const [error] = listErrors(row.compilerMessages);
  // A linker's errors have no line, and are in words that a student could not act on.
  if (!error && row.compilerMessages && row.lacksMain) return `${reason} It has no main function.`;
  const advice = row.compilerMessages.includes('undefined reference') ? ONE_FILE : undefined;
  return joinParts(reason, advice, quoteError(error, row.compilerMessages));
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
  // The last error is the one that ended the program. Python reports those that were caught on the way, too.
  const messages = `${stderrStart}\n${stderr}`;
  const error = verdict === 'RE' ? quoteError(listErrors(messages).at(-1), messages) : undefined;
  return joinParts(`${describeVerdict(test)} on ${name}${comparison}.`, error && `${error}.`, hint);
}

/** `error` is the one that matters among a compiler's or a crashed program's `messages`, if any has a place in the source. */
function quoteError(error: PlacedError | undefined, messages: string): string | undefined {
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
