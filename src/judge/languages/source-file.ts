// Tells a source file from a command.
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { isMachineCode, readInterpreterLine, readStart } from '../file-start.js';
import { system } from '../systems/current.js';
import { LANGUAGES, type Language } from './languages.js';

export interface SourceFile {
  path: string;
  /** Undefined if it is none that we build. */
  language?: Language;
}

/** The system's shell runs these even without a #! line. */
const SHELL_SCRIPT: RegExp = /^(|\.sh|\.bash|\.bat|\.cmd|\.com|\.exe)$/i;

/** Undefined if the word is not named like a source file, or if the system can run it as it is. */
export function asSourceFile(word: string): SourceFile | undefined {
  const extension = extname(word);
  const withExtension = (wanted: string): Language | undefined =>
    LANGUAGES.find(({ extensions }: Language): boolean => extensions.includes(wanted));
  const language = withExtension(extension) ?? withExtension(extension.toLowerCase());
  const program = system.findProgram(word);
  // Such as "node a.js", which is two words that were given as one.
  if (!existsSync(word)) return language && !program && !/\s/.test(word) ? { path: word, language } : undefined;
  const start = readStart(program ?? word);
  const line = readInterpreterLine(program ?? word);
  const isCompiled = start !== undefined && isMachineCode(start);
  // No system finds the interpreter on a #! line that ends in \r, but we know the language.
  if (language) return program && (isCompiled || (line && !line.endsWith('\r'))) ? undefined : { path: word, language };
  if (!start || isCompiled || extension === '') return undefined;
  const runsByItself = program ? line !== undefined || SHELL_SCRIPT.test(extension) : line && system.startsAnyScript;
  return runsByItself ? undefined : { path: word };
}
