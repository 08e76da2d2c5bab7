// Decides what the user named as the program: a source file to build, a command to run as it is, or an executable script,
// which is both. Before that, src/cli/class/class-arguments.ts decides whether the arguments name one program or a class.
// Afterwards, submission-runner.ts decides whether a script is only built, or is also run by its #! line.
import { existsSync } from 'node:fs';
import { basename, extname, resolve, sep } from 'node:path';
import { isMachineCode, readInterpreterLine, readStart } from '../file-start.js';
import { languageOf, type Source } from '../languages/languages.js';
import { system } from '../systems/current.js';

/**
 * `kind` is what the program is. A script is an executable source file with a #! line. `words` name the program as the
 * user typed it, and `namedAs` says how: as a file, which takes no arguments (`a.py`), or as a command (`./a.py 5`).
 */
export type Submission = { words: string[] } & (
  | { kind: 'source'; namedAs: 'file'; source: Source }
  | { kind: 'command'; namedAs: 'command'; command: string[] }
  | { kind: 'script'; namedAs: 'file' | 'command'; source: Source; command: string[] }
);

/** The extensions with which the system runs an executable file even without a #! line. */
const RUNNABLE_EXTENSION = /^\.(sh|bash|bat|cmd|com|exe)$/i;

/**
 * `words` are the rest of a command line. After a command they are its arguments. After a file, the caller must read them.
 * Returns undefined for a file that can be neither built nor run, such as main.rb or work.zip.
 */
export function identifySubmission(words: string[]): Submission | undefined {
  const [word, ...args] = words;
  const language = languageOf(word);
  const foundByShell = system.findProgram(word);
  // A file in the current folder hides a program of the same name on the PATH, but only if it is executable.
  const isLocal = readStart(word) !== undefined && (!foundByShell || isExecutable(word));
  const command = [isLocal ? withFolder(word) : word, ...args];
  const asCommand: Submission = { kind: 'command', namedAs: 'command', words, command };
  if (!language) return !isLocal || mayBeRunnable(word) ? asCommand : undefined;

  // A missing a.js is a source file that cannot be read. But "node a.js", with its blank, is a command that was quoted
  // by mistake.
  if (!existsSync(word) && (foundByShell || /\s/.test(word))) return asCommand;
  const file = identifyFile({ path: word, language });
  if (file.kind === 'command') return asCommand;
  // The words after a script are its own arguments only if a shell would run it, as with ./a.py.
  const isRunByShell = file.kind === 'script' && foundByShell !== undefined && resolve(foundByShell) === resolve(word);
  return isRunByShell ? { ...file, namedAs: 'command', words, command } : file;
}

/** For a file that has a language's extension, and no arguments. Its command, if it has one, works in any folder. */
export function identifyFile(source: Source): Submission {
  const { path } = source;
  const [words, command] = [[path], [resolve(path)]];
  if (isExecutable(path) && isCompiled(path)) return { kind: 'command', namedAs: 'command', words, command };
  // A #! line that ends in \r does not count, because the system cannot find its interpreter.
  const line = readInterpreterLine(path);
  const isScript = isExecutable(path) && !!line && !line.endsWith('\r');
  return isScript
    ? { kind: 'script', namedAs: 'file', words, source, command }
    : { kind: 'source', namedAs: 'file', words, source };
}

/** For a file in no language that the judge builds. If it then fails to start, run/cannot-start.ts says why. */
function mayBeRunnable(path: string): boolean {
  const extension = extname(path);
  if (extension === '' || isCompiled(path)) return true;
  const line = readInterpreterLine(path);
  return isExecutable(path)
    ? line !== undefined || RUNNABLE_EXTENSION.test(extension)
    : !!line && system.startsAnyScript;
}

function isCompiled(path: string): boolean {
  const start = readStart(path);
  return start !== undefined && isMachineCode(start);
}

function isExecutable(path: string): boolean {
  return system.findProgram(withFolder(path)) !== undefined;
}

/** A name with a folder in it is never looked up on the PATH. */
function withFolder(path: string): string {
  return basename(path) === path ? `.${sep}${path}` : path;
}
