// Tells a broken toolchain from a broken program. It builds and runs a trivial right program with the same tools, flags
// and temporary folder as the user's program. If that fails too, the user's program gets no verdict.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { DEFAULT_MEGABYTES } from '../../task/limits.js';
import type { Context } from '../context.js';
import { readInterpreterLine } from '../file-start.js';
import type { Language } from '../languages/languages.js';
import type { Outcome } from '../outcome.js';
import { programRunner } from '../run/runner.js';
import { system } from '../systems/current.js';
import { buildSource, type Source } from './build-source.js';
import { listSettings, type Setting } from './settings.js';
import { TRIVIAL_OUTPUT, TRIVIAL_PROGRAMS } from './trivial-programs.js';

/** The check's limits are at least these, so that a tight limit of the user's is not taken for a broken toolchain. */
const MIN_SECONDS = 5;
const MIN_MEGABYTES = DEFAULT_MEGABYTES;
/**
 * The check sizes the stack and Java's heap from the user's own memory limit, because larger ones might exceed
 * `ulimit -v` where the user's do not. It raises that limit only to this much, which any runtime needs to start.
 */
const MIN_MEGABYTES_FOR_FLAGS = 128;

/**
 * A real program makes larger files than the trivial one. The check takes up this much of the temporary folder, so that
 * it also fails on a disk that is nearly full.
 */
const BALLAST_BYTES = 2 ** 20;

/** How the trivial program failed: by the outcome of its run, or by an error in its build or at its start. */
export type ToolchainFault = { outcome: Outcome } | { error: unknown; buildCommands: string[][] };

export class ToolchainError extends InputError {
  constructor(
    readonly languageName: string,
    readonly fault: ToolchainFault,
    readonly settings: Setting[],
  ) {
    super(`the ${languageName} toolchain does not work here, so your program gets no verdict.`);
  }
}

/** Remembers each result, so that a class of programs pays for one check of each toolchain. */
export class ToolchainChecks {
  private readonly results: Map<string, ToolchainError | undefined> = new Map();

  /** Throws a ToolchainError if the toolchain that builds and runs `source` fails on a trivial program. */
  async assertWorks({ path, language }: Source, context: Context): Promise<void> {
    const line = TRIVIAL_PROGRAMS[language.name].copiesShebang ? readInterpreterLine(path) : undefined;
    const shebang = line === undefined ? '' : `#!${line}\n`;
    const key = `${language.name} ${shebang}`;
    if (!this.results.has(key)) this.results.set(key, await check(language, shebang, context));
    const error = this.results.get(key);
    if (error) throw error;
  }
}

async function check(language: Language, shebang: string, context: Context): Promise<ToolchainError | undefined> {
  const fault = await tryTrivialProgram(language, shebang, context);
  // Ctrl-C also makes the trivial program fail.
  context.signal.throwIfAborted();
  if (!fault) return undefined;
  const settings = await listSettings(TRIVIAL_PROGRAMS[language.name].variables, context.limits);
  return new ToolchainError(language.name, fault, settings);
}

async function tryTrivialProgram(
  language: Language,
  shebang: string,
  usersContext: Context,
): Promise<ToolchainFault | undefined> {
  const { fileName, source } = TRIVIAL_PROGRAMS[language.name];
  const buildCommands: string[][] = [];
  const context = await contextForCheck(usersContext, (command) => buildCommands.push(command));
  try {
    const path = join(context.folder, 'source', fileName);
    mkdirSync(join(context.folder, 'source'), { recursive: true });
    writeFileSync(path, shebang + source);
    writeFileSync(join(context.folder, 'ballast'), Buffer.alloc(BALLAST_BYTES));
    const { command, cwd, environment } = await buildSource({ path, language }, context);
    const limits = { ...context.limits, megabytes: Math.max(context.limits.megabytes, MIN_MEGABYTES) };
    // The program's hints are left out, because they would advise the user on code that is not theirs.
    const runner = await programRunner({ command, cwd, environment }, { ...context, limits });
    const outcome = await runner({ name: '', input: '\n', expected: TRIVIAL_OUTPUT, subtasks: [] });
    return outcome.verdict === 'AC' ? undefined : { outcome: { ...outcome, hint: undefined } };
  } catch (error) {
    return { error, buildCommands };
  }
}

async function contextForCheck(context: Context, onCompile: Context['onCompile']): Promise<Context> {
  const seconds = Math.max(context.limits.seconds, MIN_SECONDS);
  const megabytes = Math.max(context.limits.megabytes, MIN_MEGABYTES_FOR_FLAGS);
  return {
    ...context,
    folder: join(context.folder, 'check'),
    limits: { seconds, megabytes },
    stack: megabytes === context.limits.megabytes ? context.stack : await system.prepareStack(megabytes),
    onNote: () => {},
    onCompile,
  };
}
