// Decides whether the program named on the command line is a source file to build, or a command to run as it is.
import { existsSync } from 'node:fs';
import { basename, extname, resolve, sep } from 'node:path';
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

/**
 * Undefined if the word is not named like a source file, or if the system can run it as it is. A file in the current
 * folder hides any program of the same name on the PATH.
 */
export function asSourceFile(word: string): SourceFile | undefined {
  const language = languageOf(word);
  // A missing a.js is a source file that cannot be read. But "node a.js", with its blank, is a command that was quoted
  // by mistake.
  if (!existsSync(word))
    return language && !system.findProgram(word) && !/\s/.test(word) ? { path: word, language } : undefined;
  const start = readStart(word);
  const isCompiled = start !== undefined && isMachineCode(start);
  if (language) {
    // The words after an executable script are its own arguments only if a shell would run it, as with ./a.py.
    const isCommand = isCompiled ? isExecutable(word) : isExecutableScript(word) && isFoundByShell(word);
    return isCommand ? undefined : { path: word, language };
  }
  const extension = extname(word);
  if (!start || isCompiled || extension === '') return undefined;
  const line = readInterpreterLine(word);
  const runsByItself = isExecutable(word)
    ? line !== undefined || RUNNABLE_EXTENSION.test(extension)
    : line && system.startsAnyScript;
  return runsByItself ? undefined : { path: word };
}

export function languageOf(path: string): Language | undefined {
  const withExtension = (wanted: string): Language | undefined =>
    LANGUAGES.find(({ extensions }) => extensions.includes(wanted));
  return withExtension(extname(path)) ?? withExtension(extname(path).toLowerCase());
}

/** A #! line that ends in \r does not count, because the system cannot find its interpreter. */
export function isExecutableScript(path: string): boolean {
  const line = readInterpreterLine(path);
  return !!line && !line.endsWith('\r') && isExecutable(path);
}

/**
 * Puts ./ before a command's first word if that names a file in the current folder. A file that is not executable does
 * not hide an interpreter, so that `ruby main.rb` works beside a text file named ruby.
 */
export function preferCurrentFolder([name, ...args]: string[]): string[] {
  const isLocal = readStart(name) !== undefined && (args.length === 0 || isExecutable(name));
  return [isLocal ? withFolder(name) : name, ...args];
}

function isExecutable(path: string): boolean {
  return system.findProgram(withFolder(path)) !== undefined;
}

function isFoundByShell(word: string): boolean {
  const found = system.findProgram(word);
  return found !== undefined && resolve(found) === resolve(word);
}

/** A name with a folder in it is never looked up on the PATH. */
function withFolder(path: string): string {
  return basename(path) === path ? `.${sep}${path}` : path;
}
