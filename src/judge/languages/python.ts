// Python. The user's folder and #! line choose an interpreter, and that very one checks the file and then runs it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../../task/quote.js';
import { decode } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import type { Outcome } from '../outcome.js';
import { system } from '../systems/current.js';
import type { Build } from './build.js';

/** Says where the interpreter really is, past any shim or launcher, and compiles the file without running it. */
const CHECK: string = `
import sys, traceback, importlib.util
sys.stdout.buffer.write(b"python=" + sys.executable.encode("utf-8") + b"\\n")
try:
    compile(importlib.util.decode_source(open(sys.argv[1], "rb").read()), sys.argv[1], "exec")
except Exception:
    sys.exit("".join(traceback.format_exception_only(*sys.exc_info()[:2])))
`;

/** Windows without Python has a stub that points to the Store, and exits with 9009. A Unix shell sees its low byte. */
const STORE_STUB_EXIT_CODES = [9009, 9009 % 256];
/** The interpreter's options at the start of a text. Other words on a #! line, such as a comment, are not passed on. */
const LEADING_OPTIONS = /^(\s+(-[bBdEIOPqRsSuv]+|(-[bBdEIOPqRsSuv]*[WX]\s*|--jit\s+)[^\s#]+)(?=\s|#|$))*/;
const MISSING_PYPY_MODULE = /No module named '(pypyjit|__pypy__|_continuation)\b/;

export async function buildPython(build: Build): Promise<Program> {
  const { names, flags } = chooseInterpreter(build);
  let complaint = '';
  for (const name of names.filter(system.findProgram)) {
    // With -I and -S, no module of the user's is imported.
    const { succeeded, exitCode, stdout, stderr } = await build.run([name, '-I', '-S', '-', build.source], CHECK);
    const [, python] = /^python=(.+)/m.exec(stdout) ?? [];
    if (python && succeeded) return { command: [python, '-B', ...flags, resolve(build.source)], adviseOnFailure };
    if (python) throw build.compileError(stderr);
    if (STORE_STUB_EXIT_CODES.includes(exitCode ?? 0)) continue;
    complaint = `${name} does not start: ${quote((stderr || stdout).trim().split('\n')[0], 200)}.`;
    // Where a version manager refuses, any other Python would be a guess. An empty `py` launcher is no refusal.
    if (!/No installed Python/i.test(stderr + stdout) && stderr !== '') break;
  }
  throw build.cannot(complaint || `${names[0]} is not installed, or not on the PATH.`);
}

async function adviseOnFailure({ stderr }: Outcome): Promise<string | undefined> {
  if (!MISSING_PYPY_MODULE.test(stderr)) return undefined;
  return 'This program needs PyPy. To ask for it, make its first line: #!/usr/bin/env pypy3';
}

/** The names to try in turn. A file often comes from another machine, whose Python stands elsewhere. */
function chooseInterpreter(build: Build): { names: string[]; flags: string[] } {
  const line = /^#!(?:.*?\s)??(\S*?((?:python|pypy)[\w.-]*))(?=\s|$)(.*)/.exec(decode(readFileSync(build.source)));
  if (!line) return { names: system.pythons, flags: [] };
  const [, path, name, rest] = line;
  const flags = LEADING_OPTIONS.exec(rest)?.[0].match(/\S+/g) ?? [];
  const named = [...new Set([path, name])];
  if (/^python3?$/.test(name)) return { names: [...new Set([...named, ...system.pythons])], flags };
  if (named.some(system.findProgram)) return { names: named, flags };
  if (name.startsWith('pypy')) throw build.cannot(`its #! line asks for ${name}, which is not installed.`);
  build.context.onNote(`the #! line asks for ${name}, which is not installed, so the usual Python is used.`);
  return { names: system.pythons, flags };
}
