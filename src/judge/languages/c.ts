// C and C++, with GCC or Clang.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode, nonUtf8Encoding } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import { system } from '../systems/current.js';
import type { ToolResult } from '../systems/run-tool.js';
import { type Build, wordsOfVariable } from './build.js';

/**
 * C++ standards, newest first. The flags use draft names, such as 2a for 20, which both old and new compilers accept.
 */
const STANDARDS: [year: number, flag: string][] = [
  [20, '-std=gnu++2a'],
  [17, '-std=gnu++1z'],
  [14, '-std=gnu++1y'],
  [11, '-std=gnu++0x'],
];
/**
 * Matches the errors that GNU's, LLVM's and Apple's linkers give when static data exceeds 2 GB, and those that
 * compilers give when a single array is too large.
 */
const TOO_MUCH_DATA =
  /relocation truncated|relocation .*out of range|convert GOTPCREL|(ADRP|reference) out of range|(array|variable) .*too large/;

/** One way to compile the source. */
interface Recipe {
  /** The compiler and its arguments, without those for the output. */
  command: string[];
  /** The environment variable that holds the user's flags. */
  flagsVariable: string;
}

export async function buildC(build: Build): Promise<Program> {
  const recipe = makeRecipe(build, build.findTool(['gcc', 'cc', 'clang'], 'CC'), ['-xc'], 'CFLAGS');
  return toProgram(build, recipe, await compile(build, recipe));
}

export async function buildCpp(build: Build): Promise<Program> {
  const compiler = build.findTool(['g++', 'c++', 'clang++'], 'CXX');
  // This folder holds a fallback <bits/stdc++.h>. It is searched last, so a compiler's own header comes first.
  const headers = ['-idirafter', fileURLToPath(new URL('include', import.meta.url))];
  for (const [year, flag] of STANDARDS) {
    const recipe = makeRecipe(build, compiler, [flag, '-xc++', ...headers], 'CXXFLAGS');
    const result = await compile(build, recipe);
    const isFlagUnknown = !result.succeeded && result.stderr.split('\n')[0].includes(flag);
    if (isFlagUnknown) continue;
    if (flag !== STANDARDS[0][1])
      build.context.onNote(`this compiler is too old for C++20, so it was given C++${year}.`);
    return toProgram(build, recipe, result);
  }
  throw build.cannotBuild(`${compiler[0]} knows no standard from C++11 on.`);
}

/** The user's flags, in `compiler` or in `flagsVariable`, come after the judge's, and so win. */
function makeRecipe(build: Build, compiler: string[], dialect: string[], flagsVariable: string): Recipe {
  const defaults = ['-O2', '-DONLINE_JUDGE', ...dialect, ...system.linkerFlags(build.context.limits.megabytes)];
  const firstFlag = compiler.findIndex((word) => word.startsWith('-'));
  const start = compiler.toSpliced(firstFlag < 0 ? compiler.length : firstFlag, 0, ...defaults);
  return { command: [...start, ...sourceArguments(build), ...wordsOfVariable(flagsVariable)], flagsVariable };
}

function compile(build: Build, { command }: Recipe): Promise<ToolResult> {
  return build.run([...command, '-o', build.executable, '-lm']);
}

async function toProgram(build: Build, recipe: Recipe, { succeeded, stdout, stderr }: ToolResult): Promise<Program> {
  let advice: Promise<string | undefined> | undefined;
  const adviseOnFailure = (): Promise<string | undefined> => {
    advice ??= adviseOnEval(build, recipe);
    return advice;
  };
  if (succeeded) return { command: [build.executable], adviseOnFailure };
  const cause = 'Its static arrays are too large: together they must stay below 2 GB, and within the memory limit.';
  throw build.compileError(stdout + stderr, TOO_MUCH_DATA.test(stderr) ? cause : await adviseOnFailure());
}

/** A program depends on EVAL if the preprocessor's output changes when EVAL is defined. */
async function adviseOnEval(build: Build, { command, flagsVariable }: Recipe): Promise<string | undefined> {
  const preprocess = async (name: string, flags: string[]): Promise<string | undefined> => {
    const output = join(build.context.folder, name);
    // __TIME__ would differ between the two runs.
    const { succeeded } = await build.runQuietly([...command, ...flags, '-w', '-U__TIME__', '-E', '-P', '-o', output]);
    return succeeded && existsSync(output) ? readFileSync(output, 'latin1') : undefined;
  };
  const [plain, withEval] = await Promise.all([preprocess('plain.i', []), preprocess('eval.i', ['-DEVAL'])]);
  if (withEval === undefined || withEval === plain) return undefined;
  return `It mentions EVAL. CMS compiles with -DEVAL, and this judge does not: to pass it, set the environment variable ${flagsVariable}=-DEVAL.`;
}

/**
 * The arguments that name the source. Compilers cannot read UTF-16, and in Shift-JIS a character may end in
 * a backslash, which swallows the next line. So if the source or one of its headers is not in UTF-8, the compiler
 * is given UTF-8 copies of them all.
 */
function sourceArguments(build: Build): string[] {
  const files = new Map<string, Buffer>([[join(build.source), readFileSync(build.source)]]);
  for (const [path, bytes] of files) {
    for (const [, name] of decode(bytes).matchAll(/^\s*#\s*include\s*"([^"]+)"/gm)) {
      const header = join(dirname(path), name);
      if (!files.has(header) && existsSync(header)) files.set(header, readFileSync(header));
    }
  }
  if (![...files.values()].some(nonUtf8Encoding)) return [build.source];
  const [copy] = Array.from(files, ([path, bytes]) =>
    build.writeCopy(path, resolve(path).replace(':', ''), `#line 1 ${JSON.stringify(path)}\n${decode(bytes)}`),
  );
  return ['-iquote', dirname(build.source), copy];
}
