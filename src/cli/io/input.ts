// Reads the file that an argument names, or standard input for "-".
import { closeSync, openSync } from 'node:fs';
import { InputError } from '../../task/input-error.js';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { ENGLISH_ERRORS } from '../../task/messages.js';
import { readProblem, startsWithTooManyCities } from '../../task/parse.js';
import type { Problem } from '../../task/problem.js';
import { quote } from '../../task/quote.js';
import type { Heading } from '../../task/text/tokens.js';
import { isTerminal, readAll, STDIN } from './descriptors.js';
import { attempt, withFileName } from './errors.js';
import { note } from './output.js';

export const STANDARD_STREAM: string = '-';

/** The name by which messages call the file. */
export function sourceName(file: string): string {
  return file === STANDARD_STREAM ? 'stdin' : file;
}

export function loadProblem(file: string): Problem {
  const bytes = loadBytes(file, 'an input', startsWithTooManyCities);
  return withFileName(sourceName(file), () => readProblem(bytes, noteHeadingIn(file)));
}

/** Returns a callback for the parser, which tells the user that heading lines were skipped. */
export function noteHeadingIn(file: string): (heading: Heading) => void {
  return (heading) =>
    note(
      `${sourceName(file)}: skipped ${ENGLISH_ERRORS.lines(heading.first, heading.last)} as a heading: ${quote(heading.text)}`,
    );
}

/**
 * Reads a file, or standard input for "-". `description`, such as "a plan", names what a user at a terminal is asked to
 * paste. The read stops early once `isEnough` returns true for the bytes so far.
 */
export function loadBytes(file: string, description: string, isEnough?: (bytes: Uint8Array) => boolean): Uint8Array {
  const bytes = attempt(`read ${sourceName(file)}`, () => {
    if (file === STANDARD_STREAM) {
      if (isTerminal(STDIN)) askToPaste(description);
      return readAll(STDIN, isEnough);
    }
    const descriptor = openSync(file, 'r');
    try {
      return readAll(descriptor, isEnough);
    } finally {
      closeSync(descriptor);
    }
  });
  if (bytes.length > MAX_INPUT_BYTES) throw new InputError(`${sourceName(file)}: ${ENGLISH_ERRORS.tooLarge}`);
  return bytes;
}

function askToPaste(description: string): void {
  note(
    `paste ${description}, then press Ctrl-D on a new line (Windows: Ctrl-Z and Enter). For help: river-rafting --help`,
  );
}
