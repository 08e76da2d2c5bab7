// Blocking reads and writes on file descriptors. Node's streams would make a small solve about a tenth slower.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { errorCode } from './errors.js';

export const STDIN: number = 0;
export const STDOUT: number = 1;
export const STDERR: number = 2;

const INITIAL_BUFFER_BYTES = 2 ** 21;

/**
 * Reads to the end of the file. Stops early after more than MAX_INPUT_BYTES, or once `isEnough` returns true for the
 * bytes so far.
 */
export function readAll(descriptor: number, isEnough?: (bytes: Uint8Array) => boolean): Uint8Array {
  let buffer = Buffer.allocUnsafeSlow(INITIAL_BUFFER_BYTES);
  let length = 0;
  while (length <= MAX_INPUT_BYTES) {
    // Grows straight to the limit: pages that are never written use no memory, so this is cheaper than doubling.
    if (length === buffer.length) {
      const small = buffer;
      buffer = Buffer.allocUnsafeSlow(MAX_INPUT_BYTES + 1);
      small.copy(buffer);
    }
    const count = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, null));
    length += count;
    if (count === 0 || isEnough?.(buffer.subarray(0, length))) break;
  }
  return buffer.subarray(0, length);
}

/** Writes all of the text. Stops silently if the reader has closed the pipe, as `head` does. */
export function writeAll(descriptor: number, text: string | Uint8Array): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    const count = whenReady(() => writeSync(descriptor, bytes, written));
    if (count === 0) return;
    written += count;
  }
}

export function isTerminal(descriptor: number): boolean {
  // Touching process.stdout creates the stream, which is slow. So files and pipes are ruled out first.
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (
    (descriptor === STDIN ? process.stdin : descriptor === STDOUT ? process.stdout : process.stderr).isTTY === true
  );
}

/**
 * Runs a read or a write, and returns its count of bytes, or 0 if the other end has closed. A non-blocking pipe fails
 * with EAGAIN while it is not ready, so the call is then repeated.
 */
function whenReady(transfer: () => number): number {
  while (true) {
    try {
      return transfer();
    } catch (error) {
      const code = errorCode(error);
      // EOF is how Windows reports a closed pipe.
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return 0;
      if (code !== 'EAGAIN') throw error;
      sleepSync(1);
    }
  }
}

/** Blocks the thread, by waiting for a change to memory that nothing else can reach. */
function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
