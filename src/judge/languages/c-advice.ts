// The hints for a C or C++ program that does not compile, or that fails a test.
import { existsSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Program } from '../context.js';
import { findFirstCompileError, mayComeFromUnknownName } from '../diagnostics/compile-errors.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Outcome } from '../outcome.js';
import { system } from '../systems/current.js';
import type { Build, BuildFailure } from './build.js';

/**
 * Matches the errors that GNU's, LLVM's and Apple's linkers give when static data exceeds 2 GB, and those that
 * compilers give when a single array is too large.
 */
const TOO_MUCH_DATA =
  /relocation truncated|relocation .*out of range|convert GOTPCREL|(ADRP|reference) out of range|(array|variable) .*too large/;
const ARRAYS_TOO_LARGE =
  'Its static arrays are too large: together they must stay below 2 GB, and within the memory limit.';
const ATCODER_FOLDER = 'atcoder/';
/** The signals that a program brings on itself. Others, such as SIGKILL, come from outside and have no line to blame. */
const OWN_FAULT = /SIG(SEGV|BUS|ABRT|FPE|ILL|TRAP)/;
const SANITIZER_FLAGS = '-g -fsanitize=address,undefined';

/** One way to compile the source. */
export interface Recipe {
  /** The compiler and its arguments, without those for the output. */
  command: string[];
  /** The flags that must come last when the program is linked. */
  libraries: string[];
  /** The environment variable that holds the user's flags. */
  flagsVariable: string;
  /** The paths of the source and of the user's own headers. */
  ownFiles: string[];
}

export async function explainFailedBuild(
  build: Build,
  recipe: Recipe,
  messages: string,
): Promise<Omit<BuildFailure, 'messages'>> {
  const [hasEval, hasMain] = await mentions(build, recipe, ['EVAL', 'main']);
  const lacksMain = hasMain === false;
  if (TOO_MUCH_DATA.test(messages)) return { hints: [ARRAYS_TOO_LARGE], lacksMain };
  const header = await findMissingHeader(build, recipe, messages);
  const hints = [
    ...(header?.startsWith(ATCODER_FOLDER) ? [adviseOnAtCoderLibrary(recipe)] : []),
    ...(hasEval ? [adviseOnEval(recipe)] : []),
  ];
  if (header === undefined) return { hints, lacksMain };
  return { hints, lacksMain, missingLibrary: { kind: 'header', name: header, tool: recipe.command[0] } };
}

export function adviserOnRuns(build: Build, recipe: Recipe): Program['adviseOnFailure'] {
  let hasEval: boolean | undefined;
  return async (outcome) => {
    hasEval ??= (await mentions(build, recipe, ['EVAL']))[0] ?? false;
    return { hints: [hasEval ? adviseOnEval(recipe) : [], adviseOnSignal(recipe, outcome) ?? []].flat() };
  };
}

/**
 * Returns the missing header that stopped the compiler, or else a missing header of the AtCoder Library that the file
 * guards with `__has_include`. Other optional headers do not count: most are for debugging, and the file builds without them.
 */
async function findMissingHeader(build: Build, { command }: Recipe, messages: string): Promise<string | undefined> {
  const error = findFirstCompileError(messages);
  if (!error || !mayComeFromUnknownName(error)) return undefined;
  const [required, withOptional] = await Promise.all([
    listMissingHeaders(build, command),
    listMissingHeaders(build, [...command, '-D__has_include(header)=1']),
  ]);
  const stoppedAt = required.find((header) => messages.includes(header));
  return stoppedAt ?? withOptional.find((header) => header.startsWith(ATCODER_FOLDER));
}

/**
 * With -M -MG, the compiler prints a rule for `make`: a target, and then every file that the source includes. It gives a
 * missing one as the source spells it.
 */
async function listMissingHeaders(build: Build, command: string[]): Promise<string[]> {
  const { stdout } = await build.runQuietly([...command, '-w', '-M', '-MG', '-MT', 'target']);
  const [, ...words] = stdout.replace(/\\\r?\n/g, ' ').match(/(?:\\ |[^ \r\n])+/g) ?? [];
  const paths = words.map((word) => word.replace(/\\([ #:])|\$(\$)/g, '$1$2'));
  return paths.filter((path) => !existsSync(path));
}

function adviseOnAtCoderLibrary(recipe: Recipe): string {
  return `It asks for the AtCoder Library. Download that, and name the folder that holds its atcoder folder in the environment variable ${withFlags(recipe, '-I/path/to/ac-library')}.`;
}

function adviseOnSignal(recipe: Recipe, { crash = '', fatalError }: Outcome): string | undefined {
  const hasSanitizer = recipe.command.some((word) => /^-fsanitize=.*address/.test(word));
  if (!OWN_FAULT.test(crash) || hasSanitizer || hasOwnLine(recipe, fatalError)) return undefined;
  // AddressSanitizer prints no stack trace for an abort unless it is asked to.
  const onAbort = crash.includes('SIGABRT') ? ', and ASAN_OPTIONS=handle_abort=1' : '';
  return `To find the line, judge it again with sanitizers: set the environment variable ${withFlags(recipe, SANITIZER_FLAGS)}${onAbort}.`;
}

/** The message of a failed `assert` has its line. That is no help if the line is in a library, such as in malloc.c. */
function hasOwnLine({ ownFiles }: Recipe, error: Diagnostic | undefined): boolean {
  return !!error?.places.some(({ file }) => ownFiles.some((path) => resolve(path) === resolve(file)));
}

/** An assignment that adds `flags` to those that the user's variable already has. */
function withFlags({ flagsVariable }: Recipe, flags: string): string {
  const value = `${process.env[flagsVariable] ?? ''} ${flags}`.trim();
  return `${flagsVariable}=${system.quote(value) ?? value}`;
}

function adviseOnEval(recipe: Recipe): string {
  return `It mentions EVAL. CMS compiles with -DEVAL, and this judge does not: to define it, set the environment variable ${withFlags(recipe, '-DEVAL')}.`;
}

/**
 * Says for each name whether the program's code mentions it, which is so if the preprocessor's output changes when the
 * name is defined. The answer is undefined if the preprocessor then fails.
 */
async function mentions(build: Build, { command }: Recipe, names: string[]): Promise<(boolean | undefined)[]> {
  const preprocess = async (flags: string[], index: number): Promise<string | undefined> => {
    const output = join(build.context.folder, `preprocessed-${index}.i`);
    // __TIME__ would differ between the runs.
    const { succeeded } = await build.runQuietly([...command, ...flags, '-w', '-U__TIME__', '-E', '-P', '-o', output]);
    const text = succeeded && existsSync(output) ? readFileSync(output, 'latin1') : undefined;
    // The output can take megabytes of a disk on which the toolchain check is about to look for room.
    await rm(output, { force: true });
    return text;
  };
  const [plain, ...withNames] = await Promise.all([[], ...names.map((name) => [`-D${name}`])].map(preprocess));
  return withNames.map((text) => (text === undefined ? undefined : text !== plain));
}
