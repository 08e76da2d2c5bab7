// Decides whether the program named on the command line is a source file to build, or a command to run as it is.
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { isMachineCode, readInterpreterLine, readStart } from '../file-start.js';
import { system } from '../systems/current.js';
import { LANGUAGES, type Language } from './languages.js';

export interface SourceFile {
  path: string;
  /** Undefined if the judge cannot build this file's language. */
  language?: Language;
}

/** The extensions, or none at all, with which the system runs an executable file even without a #! line. */
const RUNNABLE_EXTENSION = /^(|\.sh|\.bash|\.bat|\.cmd|\.com|\.exe)$/i;

/** Undefined if the word is not named like a source file, or if the system can run it as it is. */
export function asSourceFile(word: string): SourceFile | undefined {
  const extension = extname(word);
  const withExtension = (wanted: string): Language | undefined =>
    LANGUAGES.find(({ extensions }) => extensions.includes(wanted));
  const language = withExtension(extension) ?? withExtension(extension.toLowerCase());
  const program = system.findProgram(word);
  // A missing a.js is a source file that cannot be read. But "node a.js", with its blank, is a command that was quoted
  // by mistake.
  if (!existsSync(word)) return language && !program && !/\s/.test(word) ? { path: word, language } : undefined;
  const start = readStart(program ?? word);
  const line = readInterpreterLine(program ?? word);
  const isCompiled = start !== undefined && isMachineCode(start);
  // An executable file with a #! line is a command. If that line ends in \r, the system cannot find its interpreter,
  // so the file is built like any other source.
  if (language) return program && (isCompiled || (line && !line.endsWith('\r'))) ? undefined : { path: word, language };
  if (!start || isCompiled || extension === '') return undefined;
  const runsByItself = program
    ? line !== undefined || RUNNABLE_EXTENSION.test(extension)
    : line && system.startsAnyScript;
  return runsByItself ? undefined : { path: word };
}
