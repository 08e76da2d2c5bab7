// Reads a file's first bytes, to tell a compiled program or a script with a #! line from other files.
import { closeSync, openSync, readSync, statSync } from 'node:fs';

/** The magic numbers of executables, in hexadecimal: ELF (Linux), Mach-O (macOS) and MZ (Windows). */
const MACHINE_CODE = /^(7f454c46|c[ef]faedfe|cafebabe|4d5a)/;

export function isMachineCode(bytes: Uint8Array): boolean {
  return MACHINE_CODE.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

/** The text after #! on the file's first line, including a final \r. Undefined if there is no #! line. */
export function readInterpreterLine(path: string): string | undefined {
  return /^#!([^\n]*)/.exec(readStart(path)?.toString() ?? '')?.[1];
}

/** The file's first 256 bytes, or undefined if the path is not a readable, ordinary file. */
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
