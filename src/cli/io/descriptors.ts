// Blocking reads and writes. Node's streams would add a tenth to the time of a small solve.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { MAX_INPUT_BYTES } from '../../task/limits.js';
import { errorCode } from './errors.js';

export const STDIN: number = 0;
export const STDOUT: number = 1;
export const STDERR: number = 2;

const FIRST_ROOM: number = 2 ** 21;

/** Reads to the end, or until there is more than the limit, or until `isEnough` says so of the bytes so far. */
export function readAll(descriptor: number, isEnough?: (bytes: Uint8Array) => boolean): Uint8Array {
  let buffer = Buffer.allocUnsafeSlow(FIRST_ROOM);
  let length = 0;
  while (length <= MAX_INPUT_BYTES) {
    // Memory that is never written to costs nothing, so one step up to the limit is cheaper than many copies.
    if (length === buffer.length) {
      const small = buffer;
      buffer = Buffer.allocUnsafeSlow(MAX_INPUT_BYTES + 1);
      small.copy(buffer);
    }
    const count = whenReady((): number => readSync(descriptor, buffer, length, buffer.length - length, null));
    length += count;
    if (count === 0 || isEnough?.(buffer.subarray(0, length))) break;
  }
  return buffer.subarray(0, length);
}

/** Writes all of the text, unless the reader has left. */
export function writeAll(descriptor: number, text: string | Uint8Array): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    const count = whenReady((): number => writeSync(descriptor, bytes, written));
    if (count === 0) return;
    written += count;
  }
}

export function isTerminal(descriptor: number): boolean {
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (
    (descriptor === STDIN ? process.stdin : descriptor === STDOUT ? process.stdout : process.stderr).isTTY === true
  );
}

/** The count of bytes moved, or 0 once the other end has closed. A pipe may be non-blocking, so this waits and retries. */
function whenReady(transfer: () => number): number {
  while (true) {
    try {
      return transfer();
    } catch (error) {
      const code = errorCode(error);
      // EOF is how Windows reports a closed pipe.
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
