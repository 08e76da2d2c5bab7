// C and C++, with GCC or Clang.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode, nonUtf8Encoding } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import { readStart } from '../file-start.js';
import { system } from '../systems/current.js';
import type { ToolResult } from '../systems/run-tool.js';
import { type Build, wordsOfVariable } from './build.js';
import { adviserOnRuns, explainFailedBuild, type Recipe } from './c-advice.js';

/**
 * C++ standards, newest first. The flags use draft names, such as 2a for 20, which both old and new compilers accept.
 */
const STANDARDS: [year: number, flag: string][] = [
  [20, '-std=gnu++2a'],
  [17, '-std=gnu++1z'],
  [14, '-std=gnu++1y'],
  [11, '-std=gnu++0x'],
];
/** What is tried if a file does not compile as C++20, and the note that the user then gets after the file's name. */
const OTHER_STANDARDS: [flags: string[], note: string][] = [
  [['-std=gnu++2b'], 'needs C++23, so it was built as that. A contest that uses C++20 would refuse it.'],
  [[], "does not compile as C++20, so it was built as the compiler's default standard. A contest may refuse it."],
];

/** Makes the recipe for a dialect, which is given as flags such as -xc. */
type RecipeMaker = (dialect: string[]) => Recipe;

export async function buildC(build: Build): Promise<Program> {
  const makeRecipe = await recipeMaker(build, build.findTool(['gcc', 'cc', 'clang'], 'CC'), 'CFLAGS');
  const recipe = makeRecipe(['-xc']);
  return toProgram(build, recipe, await compile(build, recipe));
}

export async function buildCpp(build: Build): Promise<Program> {
  const compiler = build.findTool(['g++', 'c++', 'clang++'], 'CXX');
  const makeRecipe = await recipeMaker(build, compiler, 'CXXFLAGS');
  // This folder holds a fallback <bits/stdc++.h>. It is searched last, so a compiler's own header comes first.
  const headers = ['-idirafter', fileURLToPath(new URL('include', import.meta.url))];
  const forStandard: RecipeMaker = (flags) => makeRecipe([...flags, '-xc++', ...headers]);
  for (const [year, flag] of STANDARDS) {
    const recipe = forStandard([flag]);
    const result = await compile(build, recipe);
    const isFlagUnknown = !result.succeeded && result.stderr.split('\n')[0].includes(flag);
    if (isFlagUnknown) continue;
    if (flag !== STANDARDS[0][1])
      build.context.onNote(`this compiler is too old for C++20, so it was given C++${year}.`);
    const rescued = result.succeeded ? undefined : await tryOtherStandards(build, forStandard);
    return rescued ?? toProgram(build, recipe, result);
  }
  throw build.cannotBuild(`${compiler[0]} knows no standard from C++11 on.`);
}

/** Returns undefined if no other standard fits the file. */
async function tryOtherStandards(build: Build, forStandard: RecipeMaker): Promise<Program | undefined> {
  const hasUsersStandard = forStandard([]).command.some((word) => /^--?std=/.test(word));
  if (hasUsersStandard) return undefined;
  // Most files that come here have an ordinary mistake. These quick checks run side by side, to report it sooner.
  const checks = await Promise.all(
    OTHER_STANDARDS.map(([flags]) => build.runQuietly([...forStandard(flags).command, '-fsyntax-only'])),
  );
  for (const [flags, note] of OTHER_STANDARDS.filter((_, index) => checks[index].succeeded)) {
    const recipe = forStandard(flags);
    const result = await build.runQuietly(linkCommand(build, recipe));
    if (!result.succeeded) continue;
    build.context.onNote(`${build.name} ${note}`);
    return toProgram(build, recipe, result);
  }
  return undefined;
}

/** The user's flags, in `compiler` or in `flagsVariable`, come after the judge's, and so win. */
async function recipeMaker(build: Build, compiler: string[], flagsVariable: string): Promise<RecipeMaker> {
  const usersFlags = wordsOfVariable(flagsVariable);
  const askTarget = async (): Promise<string> =>
    (await build.runQuietly([...compiler, ...usersFlags, '-dumpmachine'])).stdout;
  const { stack, libraries } = await system.linkerFlags(build.context.limits.megabytes, askTarget);
  const files = readOwnFiles(build);
  const source = sourceArguments(build, files);
  const firstFlag = compiler.findIndex((word) => word.startsWith('-'));
  return (dialect) => {
    const defaults = ['-O2', '-DONLINE_JUDGE', ...dialect, ...stack];
    const start = compiler.toSpliced(firstFlag < 0 ? compiler.length : firstFlag, 0, ...defaults);
    return { command: [...start, ...source, ...usersFlags], libraries, flagsVariable, ownFiles: [...files.keys()] };
  };
}

function compile(build: Build, recipe: Recipe): Promise<ToolResult> {
  return build.run(linkCommand(build, recipe));
}

function linkCommand(build: Build, { command, libraries }: Recipe): string[] {
  return [...command, '-o', build.executable, ...libraries];
}

async function toProgram(build: Build, recipe: Recipe, { succeeded, stdout, stderr }: ToolResult): Promise<Program> {
  if (succeeded) return { command: [build.executable], adviseOnFailure: adviserOnRuns(build, recipe) };
  throw build.compileError(stdout + stderr, await explainFailedBuild(build, recipe, stderr));
}

/** The source and the headers beside it, by path. A header that cannot be read is left for the compiler to report. */
function readOwnFiles(build: Build): Map<string, Buffer> {
  const files = new Map<string, Buffer>([[join(build.source), readFileSync(build.source)]]);
  for (const [path, bytes] of files) {
    for (const [, name] of decode(bytes).matchAll(/^\s*#\s*include\s*"([^"]+)"/gm)) {
      const header = join(dirname(path), name);
      if (!files.has(header) && readStart(header)) files.set(header, readFileSync(header));
    }
  }
  return files;
}

/**
 * The arguments that name the source. Compilers cannot read UTF-16, and in Shift-JIS a character may end in
 * a backslash, which swallows the next line. So if the source or one of its headers is not in UTF-8, the compiler
 * is given UTF-8 copies of them all.
 */
function sourceArguments(build: Build, files: Map<string, Buffer>): string[] {
  if (![...files.values()].some(nonUtf8Encoding)) return [build.source];
  const [copy] = Array.from(files, ([path, bytes]) =>
    build.writeCopy(path, resolve(path).replace(':', ''), `#line 1 ${JSON.stringify(path)}\n${decode(bytes)}`),
  );
  return ['-iquote', dirname(build.source), copy];
}
