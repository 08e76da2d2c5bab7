// The sentences in which a student's note describes one failed build or one failed test.
import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findFirstCompileError, isUndefinedSymbol } from '../../judge/diagnostics/compile-errors.js';
import type { Diagnostic } from '../../judge/diagnostics/diagnostic.js';
import type { ExecutedTest } from '../../judge/judge.js';
import type { BuildFailure } from '../../judge/languages/build.js';
import type { Advice } from '../../judge/outcome.js';
import { escapeLookalikes, formatRuns, shorten } from '../../task/quote.js';
import { describeVerdict } from './describe-outcome.js';
import { splitLines } from './stream-text.js';

/** The file that was judged, and all the files of the same student. */
export interface JudgedSource {
  path: string;
  ownFiles: { path: string; shortName: string }[];
}

const ONE_FILE = 'As in a contest, each file is built alone, so it must define or include all that it calls.';
const MAX_OUTPUT_WIDTH = 40;
const MAX_ERROR_WIDTH = 160;

export function describeBuildFailure({ messages, lacksMain }: BuildFailure, source: JudgedSource): string[] {
  const verdict = 'CE (does not compile).';
  const error = findFirstCompileError(messages);
  if (!error) return [verdict];
  // The linker reports a missing main function in words that a student could not act on.
  if (lacksMain && error.places.length === 0) return [verdict, 'It has no main function.'];
  return [verdict, quoteError(error, source), ...(isUndefinedSymbol(error) ? [ONE_FILE] : [])];
}

/** `lostSubtasks` are the subtasks that were lost because of this test. It may be empty. */
export function describeFailedRun(test: ExecutedTest, lostSubtasks: number[], source: JudgedSource): string[] {
  const { verdict, name, expected, got, fatalError, cause, stderr } = test;
  const cost =
    lostSubtasks.length > 0
      ? `, which cost ${lostSubtasks.length > 1 ? 'subtasks' : 'subtask'} ${formatRuns(lostSubtasks)}`
      : '';
  const output = got === '' ? 'nothing' : escapeLookalikes(shorten(got, MAX_OUTPUT_WIDTH));
  const comparison = verdict === 'WA' ? `: expected ${shorten(expected, MAX_OUTPUT_WIDTH)}, got ${output}` : '';
  const failure = `${describeVerdict(test)} on ${name}${cost}${comparison}.`;
  if (fatalError) return [failure, quoteError(fatalError, source)];
  // A program that chose its own exit code may have printed the reason last. After a signal or a stack overflow, which
  // have a `cause`, the last line is likely to be debugging output.
  const lastLine = verdict === 'RE' && !cause ? splitLines(stderr.trim()).at(-1) : undefined;
  return lastLine ? [failure, `Its standard error ends: ${shorten(lastLine, MAX_ERROR_WIDTH)}`] : [failure];
}

export function listHints({ hints, missingLibrary }: Advice): string[] {
  if (!missingLibrary) return hints;
  const { kind, name, tool } = missingLibrary;
  const lack = `The ${kind} ${shorten(name, MAX_ERROR_WIDTH)} is missing for ${tool}.`;
  return [`${lack} If the program really needs it, the coach can supply it and judge again.`, ...hints];
}

/** Quotes the error, with the first of its places that is in one of the student's own files, if there is one. */
function quoteError({ message, places }: Diagnostic, { path, ownFiles }: JudgedSource): string {
  const namesByPath = new Map(ownFiles.map((file) => [realPathOf(file.path), file.shortName]));
  const [place = 'The message'] = places.flatMap(({ file, line, isBareName }) => {
    const name = namesByPath.get(realPathOf(isBareName ? join(dirname(path), file) : file));
    return name === undefined ? [] : `On line ${line} of ${name}`;
  });
  return `${place}: ${shorten(message.trim(), MAX_ERROR_WIDTH)}`;
}

/** Node and Go name a file by its path without symbolic links. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** A quoted error, or a hint that ends in a command, has no full stop of its own. */
export function endSentence(text: string): string {
  return /[.?!…]$/.test(text) ? text : `${text}.`;
}
