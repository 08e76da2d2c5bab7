// Tells a source file from a command.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { extname } from 'node:path';
import { findExecutable } from '../run/launch.js';
import { LANGUAGES, type Language } from './languages.js';

export interface SourceFile {
  path: string;
  language: Language;
}

/** ELF, Mach-O and Windows' MZ. */
const MACHINE_CODE: RegExp = /^(7f454c46|c[ef]faedfe|cafebabe|4d5a)/;

export function isMachineCode(bytes: Uint8Array): boolean {
  return MACHINE_CODE.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'));
}

/** Undefined if the word is not named like a source file, or if the system can run it as it is. */
export async function asSourceFile(word: string): Promise<SourceFile | undefined> {
  const withExtension = (extension: string): Language | undefined =>
    LANGUAGES.find(({ extensions }: Language): boolean => extensions.includes(extension));
  const language = withExtension(extname(word)) ?? withExtension(extname(word).toLowerCase());
  // Such as "node a.js", which is two words that were given as one.
  if (!language || (/\s/.test(word) && !existsSync(word))) return undefined;
  const executable = await findExecutable(word);
  return executable && (!existsSync(word) || runsByItself(executable)) ? undefined : { path: word, language };
}

function runsByItself(path: string): boolean {
  const start = Buffer.alloc(4);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start.toString().startsWith('#!') || isMachineCode(start);
}
