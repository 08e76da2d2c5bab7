// The hints for a C or C++ program that does not compile, or that fails a test.
import { existsSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Program } from '../context.js';
import type { Outcome } from '../outcome.js';
import { system } from '../systems/current.js';
import type { Build } from './build.js';

/**
 * Matches the errors that GNU's, LLVM's and Apple's linkers give when static data exceeds 2 GB, and those that
 * compilers give when a single array is too large.
 */
const TOO_MUCH_DATA =
  /relocation truncated|relocation .*out of range|convert GOTPCREL|(ADRP|reference) out of range|(array|variable) .*too large/;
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
): Promise<{ advice?: string; lacksMain: boolean }> {
  const [hasEval, hasMain] = await mentions(build, recipe, ['EVAL', 'main']);
  return { advice: await adviseOnBuild(build, recipe, messages, hasEval), lacksMain: hasMain === false };
}

async function adviseOnBuild(
  build: Build,
  recipe: Recipe,
  messages: string,
  hasEval?: boolean,
): Promise<string | undefined> {
  if (TOO_MUCH_DATA.test(messages))
    return 'Its static arrays are too large: together they must stay below 2 GB, and within the memory limit.';
  const evalAdvice = hasEval ? adviseOnEval(recipe) : undefined;
  if (!messages.includes('atcoder/') || !(await lacksAtCoderLibrary(build, recipe))) return evalAdvice;
  const libraryAdvice = `It needs the AtCoder Library. Download that, and name the folder that holds its atcoder folder in the environment variable ${withFlags(recipe, '-I/path/to/ac-library')}.`;
  return [libraryAdvice, evalAdvice].join(' ').trim();
}

export function adviserOnRuns(build: Build, recipe: Recipe): Program['adviseOnFailure'] {
  let hasEval: boolean | undefined;
  return async (outcome) => {
    hasEval ??= (await mentions(build, recipe, ['EVAL']))[0] ?? false;
    return [hasEval && adviseOnEval(recipe), adviseOnSignal(recipe, outcome)].filter(Boolean).join(' ') || undefined;
  };
}

/** With -M -MG, the compiler lists the headers that a file includes, and gives a missing one as the file spells it. */
async function lacksAtCoderLibrary(build: Build, { command }: Recipe): Promise<boolean> {
  const { stdout } = await build.runQuietly([...command, '-w', '-M', '-MG']);
  return stdout.split(/\s+/).some((header) => header.startsWith('atcoder/') && !existsSync(header));
}

function adviseOnSignal(recipe: Recipe, { crash = '', stderr }: Outcome): string | undefined {
  const hasSanitizer = recipe.command.some((word) => /^-fsanitize=.*address/.test(word));
  if (!OWN_FAULT.test(crash) || hasSanitizer || isOwnAssertion(recipe, stderr)) return undefined;
  // AddressSanitizer prints no stack trace for an abort unless it is asked to.
  const onAbort = crash.includes('SIGABRT') ? ', and ASAN_OPTIONS=handle_abort=1' : '';
  return `To find the line, judge it again with sanitizers: set the environment variable ${withFlags(recipe, SANITIZER_FLAGS)}${onAbort}.`;
}

/** The message of a failed `assert` has its line. That is no help if the line is in a library, such as in malloc.c. */
function isOwnAssertion({ ownFiles }: Recipe, stderr: string): boolean {
  const lastLine = stderr.trimEnd().split('\n').at(-1) ?? '';
  return lastLine.includes('Assertion') && ownFiles.some((path) => lastLine.includes(path));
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
