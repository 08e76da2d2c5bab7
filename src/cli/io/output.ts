// Results go to standard output, and all else to standard error.
import { escapeControls } from '../../task/quote.js';
import { isTerminal, STDERR, STDOUT, writeAll } from './descriptors.js';
import { attempt, BAD_USAGE, describeFailure } from './errors.js';

let isStatusShown: boolean = false;

export function print(text: string | Uint8Array): void {
  clearStatus();
  attempt('write to standard output', (): void => write(STDOUT, text));
}

export function printJson(value: object): void {
  print(`${JSON.stringify(value)}\n`);
}

export function printAside(text: string): void {
  clearStatus();
  writeAside(text);
}

/** One line, safe for a terminal whatever file names or values it quotes. */
export function note(message: string): void {
  printAside(`river-rafting: ${escapeControls(message)}\n`);
}

/** On a terminal, shows a line that the next output replaces. Returns whether it did. */
export function showStatus(status: string): boolean {
  if (!isTerminal(STDERR)) return false;
  writeAside(`\r${escapeControls(status).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  isStatusShown = true;
  return true;
}

export function clearStatus(): void {
  if (isStatusShown) writeAside('\r\x1b[K');
  isStatusShown = false;
}

/** Ends a command that cannot go on. Whoever is at fault, the exit code must not look like a verdict. */
export function reportFailure(error: unknown): void {
  note(describeFailure(error));
  process.exitCode = BAD_USAGE;
}

/** With standard error gone there is nobody to tell, and the result may still be wanted. */
function writeAside(text: string): void {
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
  // A terminal that has closed must not stop us from clearing up.
  if (stream.listenerCount('error') === 0) stream.on('error', (): void => {});
  stream.write(text);
}
