// What a file's first bytes say about how it is run.
import { closeSync, openSync, readSync, statSync } from 'node:fs';

/** ELF, Mach-O and Windows' MZ. */
const MACHINE_CODE: RegExp = /^(7f454c46|c[ef]faedfe|cafebabe|4d5a)/;

export function isMachineCode(bytes: Uint8Array): boolean {
  return MACHINE_CODE.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

/** What follows #! on the first line, with its \r if it has one. */
export function readInterpreterLine(path: string): string | undefined {
  return /^#!([^\n]*)/.exec(readStart(path)?.toString() ?? '')?.[1];
}

/** Undefined unless it is a file that we can read. */
export function readStart(path: string): Buffer | undefined {
  const start = Buffer.alloc(256);
  try {
    if (!statSync(path).isFile()) return undefined;
    const descriptor = openSync(path, 'r');
    const length = readSync(descriptor, start);
    closeSync(descriptor);
    return start.subarray(0, length);
  } catch {
    return undefined;
  }
}
