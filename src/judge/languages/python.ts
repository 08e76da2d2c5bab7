// Chooses the interpreter for a Python file, and has it check the file's syntax. The interpreter is the one that
// --python names, or the one on the file's #! line, or else "the usual Python": the first of `system.pythons`, such as
// python3, that is installed.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../../task/quote.js';
import { decode } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import { findMissingLibrary } from '../diagnostics/missing-library.js';
import type { Advice, Outcome } from '../outcome.js';
import { system } from '../systems/current.js';
import { type Build, splitCommand } from './build.js';

/** Prints the interpreter's kind and real path, behind any shim or launcher, and compiles the file without running it. */
const CHECK_SYNTAX = `
import sys, traceback, importlib.util
sys.stdout.buffer.write(("python=%s %s\\n" % (sys.implementation.name, sys.executable)).encode("utf-8"))
try:
    compile(importlib.util.decode_source(open(sys.argv[1], "rb").read()), sys.argv[1], "exec")
except Exception:
    sys.exit("".join(traceback.format_exception_only(*sys.exc_info()[:2])))
`;

/** Fails if a module that the file imports at its top level cannot be found. It imports none of those modules. */
const CHECK_IMPORTS = `
import sys
sys.path = [folder for folder in sys.path if folder]
import ast, os, importlib.util
statements = ast.parse(open(sys.argv[1], "rb").read()).body
names = [alias.name for node in statements if isinstance(node, ast.Import) for alias in node.names]
names += [node.module for node in statements if isinstance(node, ast.ImportFrom) and node.level == 0]
sys.path.insert(0, os.path.dirname(os.path.realpath(sys.argv[1])))
sys.exit(any(importlib.util.find_spec(name.split(".")[0]) is None for name in names))
`;

/**
 * On Windows without Python, `python` is a stub that points to the Microsoft Store, and exits with 9009. A Unix shell
 * sees only the low byte of that code.
 */
const STORE_STUB_EXIT_CODES = [9009, 9009 % 256];
/** Captures the interpreter as the #! line writes it, its name without the folder, and the rest of the line. */
const SHEBANG = /^#!(?:.*?\s)??(\S*?((?:python|pypy)[\w.-]*))(?=\s|$)(.*)/;
/** Matches Python's options at the start of a text. Other words on a #! line, such as a comment, are not passed on. */
const LEADING_OPTIONS = /^(\s+(-[bBdEIOPqRsSuv]+|(-[bBdEIOPqRsSuv]*[WX]\s*|--jit\s+)[^\s#]+)(?=\s|#|$))*/;
const MISSING_PYPY_MODULE = /No module named '(pypyjit|__pypy__|_continuation)\b/;
const NEEDS_PYPY = 'This program needs PyPy. Use --python pypy3, or make its first line: #!/usr/bin/env pypy3';
/** The hint for a TLE in CPython. */
export const TRY_PYPY: string =
  'This ran in CPython. Contestants submit Python with PyPy, which is often many times faster: try --python pypy3';

/** What a #! line asks for. */
interface Shebang {
  /** Such as python3.12 or pypy3. */
  name: string;
  /** The commands to try in turn. The file may come from another machine, so the name alone follows the full path. */
  commands: string[];
  flags: string[];
}

/** The result of looking for an interpreter. */
interface Interpreter {
  /** Undefined if no interpreter started. */
  path?: string;
  isCPython?: boolean;
  /** The interpreter's message, if it could not compile the file. */
  syntaxError?: string;
  /** Why a command that is installed did not start. */
  startError?: string;
}

export async function buildPython(build: Build): Promise<Program> {
  const { python } = build.context;
  return python === undefined ? buildByShebang(build) : buildWith(build, splitCommand(python));
}

/** The #! line that chooses the same interpreter as the file does. Its options are the student's, and are left out. */
export function interpreterLineOf(source: string): string {
  const shebang = readShebang(source);
  return shebang ? `#!${shebang.commands[0]}\n` : '';
}

/** As when the user types the command, the file's #! line is only a comment. */
async function buildWith(build: Build, [name = '', ...args]: string[]): Promise<Program> {
  const file = system.findProgram(name);
  if (!file) throw build.cannotBuild(`--python names ${quote(name, 200)}, which is not installed, or not on the PATH.`);
  const interpreter = await findInterpreter(build, [name], args);
  const path = checkInterpreter(build, interpreter);
  // The words after the name may be a launcher's, as in `py -3.12`, so they can only go to the command itself.
  return toProgram(build, interpreter, args.length > 0 ? [resolve(file), ...args] : [path]);
}

async function buildByShebang(build: Build): Promise<Program> {
  const shebang = readShebang(build.source);
  const interpreter = await chooseInterpreter(build, shebang);
  const command = [checkInterpreter(build, interpreter), ...(shebang?.flags ?? [])];
  if (command.length > 1) {
    const { succeeded, stderr } = await build.run([...command, '-I', '-S', '-c', 'pass']);
    if (!succeeded) throw build.compileError(stderr, { hints: ['Python refuses the options on its #! line.'] });
  }
  return toProgram(build, interpreter, command);
}

/** Returns the interpreter's path. Throws if it did not start, or could not compile the file. */
function checkInterpreter(build: Build, { path, syntaxError, startError }: Interpreter): string {
  if (!path) throw build.cannotBuild(startError ?? `${system.pythons[0]} is not installed, or not on the PATH.`);
  if (syntaxError !== undefined) throw build.compileError(syntaxError);
  return path;
}

function toProgram(build: Build, { path, isCPython }: Interpreter, command: string[]): Program {
  const adviseOnFailure = async ({ verdict, stderr, fatalError }: Outcome): Promise<Advice> => {
    const missingLibrary = findMissingLibrary('Python', fatalError?.message ?? '', path ?? command[0]);
    // All of standard error is searched, because the program may catch this error, print it, and fail later.
    if (MISSING_PYPY_MODULE.test(stderr)) return { hints: [NEEDS_PYPY], missingLibrary };
    return verdict === 'TLE' && isCPython ? { hints: [TRY_PYPY], mayNeedPyPy: true } : { hints: [], missingLibrary };
  };
  return { command: [...command, '-B', resolve(build.source)], adviseOnFailure };
}

function readShebang(source: string): Shebang | undefined {
  const match = SHEBANG.exec(decode(readFileSync(source)));
  if (!match) return undefined;
  const [, path, name, rest] = match;
  const commands = [...new Set([path, name, ...(name === 'pypy' ? ['pypy3'] : [])])];
  return { name, commands, flags: LEADING_OPTIONS.exec(rest)?.[0].match(/\S+/g) ?? [] };
}

/**
 * A #! line is often copied from a template and never used, because the author types `python3 main.py`. So if the line
 * names a CPython that cannot run the file, the judge falls back to the usual Python. There is no fallback from PyPy,
 * because a program that asks for PyPy needs its speed.
 */
async function chooseInterpreter(build: Build, shebang: Shebang | undefined): Promise<Interpreter> {
  if (!shebang) return findInterpreter(build, system.pythons);
  const { name, commands } = shebang;
  const requested = await findInterpreter(build, commands);
  if (name.startsWith('pypy')) {
    if (requested.path || requested.startError) return requested;
    throw build.cannotBuild(`its #! line asks for ${name}, which is not installed.`);
  }
  if (await canRunSource(build, requested)) return requested;

  const usual = await findInterpreter(build, system.pythons);
  if (requested.path && !(await canRunSource(build, usual))) return requested;
  // Python has other names on Windows, so the absence of a plain `python` or `python3` is not worth a note.
  if (usual.path && (requested.path || !/^python3?$/.test(name))) {
    const problem = requested.path || requested.startError ? 'cannot run this file' : 'is not installed';
    build.context.onNote(
      `the #! line asks for ${requested.path ?? name}, which ${problem}, so the usual Python is used.`,
    );
  }
  return usual;
}

/** Tries the commands in turn, each with `args` after it, and lets the first one that starts check the file's syntax. */
async function findInterpreter(build: Build, commands: string[], args: string[] = []): Promise<Interpreter> {
  let startError: string | undefined;
  for (const command of commands.filter(system.findProgram)) {
    // With -I and -S, none of the user's modules is imported.
    const { succeeded, exitCode, stdout, stderr } = await build.run([command, ...args, '-I', '-S', '-', build.source], {
      input: CHECK_SYNTAX,
    });
    const [, kind, path] = /^python=(\S+) (.+)/m.exec(stdout) ?? [];
    if (path) return { path, isCPython: kind === 'cpython', syntaxError: succeeded ? undefined : stderr };
    if (STORE_STUB_EXIT_CODES.includes(exitCode ?? 0)) continue;
    startError = `${command} does not start: ${quote((stderr || stdout).trim().split('\n')[0], 200)}.`;
    // An error message usually comes from a version manager, such as pyenv, that lacks the version the user chose. The
    // search then stops, because the next command may start a version that the user does not want. It goes on if the
    // message is from Windows' `py` launcher, saying that it knows of no Python at all.
    if (stderr !== '' && !/No installed Python/i.test(stderr + stdout)) break;
  }
  return { startError };
}

async function canRunSource(build: Build, { path, syntaxError }: Interpreter): Promise<boolean> {
  if (!path || syntaxError !== undefined) return false;
  return (await build.runQuietly([path, '-B', '-', build.source], { input: CHECK_IMPORTS })).succeeded;
}
