// All of the command's printing. Results go to standard output, and everything else to standard error.
import { escapeControls } from '../../task/quote.js';
import { isTerminal, STDERR, STDOUT, writeAll } from './descriptors.js';
import { attempt, BAD_USAGE, describeError } from './errors.js';

let isStatusShown = false;

export function print(text: string | Uint8Array): void {
  clearStatus();
  attempt('write to standard output', () => write(STDOUT, text));
}

export function printJson(value: object): void {
  print(`${JSON.stringify(value)}\n`);
}

export function printToStderr(text: string): void {
  clearStatus();
  writeToStderr(text);
}

/** Prints a one-line message to standard error. It may quote a file, so control characters are escaped. */
export function note(message: string): void {
  printToStderr(`river-rafting: ${escapeControls(message)}\n`);
}

/**
 * Shows a progress line that the next output replaces, and returns true. If standard error is not a terminal, or is
 * one that knows no escape codes, it shows nothing and returns false.
 */
export function showStatus(status: string): boolean {
  if (process.env.TERM === 'dumb' || !isTerminal(STDERR)) return false;
  writeToStderr(`\r${cutToColumns(escapeControls(status), (process.stderr.columns || 80) - 1)}\x1b[K`);
  isStatusShown = true;
  return true;
}

/**
 * A status that wraps onto a second line cannot be replaced. No character is wider than two columns, so this counts two
 * for each that is not ASCII, as is right for Japanese.
 */
function cutToColumns(text: string, columns: number): string {
  let used = 0;
  const fits = (character: string): boolean => {
    used += character < '\x80' ? 1 : 2;
    return used <= columns;
  };
  return Array.from(text).filter(fits).join('');
}

export function clearStatus(): void {
  if (isStatusShown) writeToStderr('\r\x1b[K');
  isStatusShown = false;
}

/** Reports the error that ended a command. The exit code is 2 even for a bug, because 1 means a negative verdict. */
export function reportFailure(error: unknown): void {
  note(describeError(error));
  process.exitCode = BAD_USAGE;
}

/** Ignores a failure to write to standard error: it cannot be reported, and the result may still be wanted. */
function writeToStderr(text: string): void {
  try {
    write(STDERR, text);
  } catch {}
}

function write(descriptor: number, text: string | Uint8Array): void {
  if (!isTerminal(descriptor)) {
    writeAll(descriptor, text);
    return;
  }
  // A Windows console shows Unicode and escape codes only through Node's stream.
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  // Without a listener, writing to a closed terminal would crash the command before it has cleaned up.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  stream.write(text);
}
