// Tells a broken toolchain from a broken program. It builds and runs a trivial right program with the same tools, flags
// and temporary folder as the user's program. If that fails too, the user's program gets no verdict.
import { mkdirSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { DEFAULT_MEGABYTES } from '../../task/limits.js';
import type { Context } from '../context.js';
import { buildSource } from '../languages/build.js';
import { type Language, type Source, TRIVIAL_OUTPUT } from '../languages/languages.js';
import type { Outcome } from '../outcome.js';
import { programRunner } from '../run/runner.js';
import { system } from '../systems/current.js';
import { listSettings, type Setting } from './settings.js';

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

/**
 * Remembers the toolchains that work, so that a class of programs pays for one check of each. A failure is not
 * remembered: its cause, such as a full disk, may be gone by the next program's turn.
 */
export class ToolchainChecks {
  private readonly working: Set<string> = new Set();

  /** Throws a ToolchainError if the toolchain that builds and runs `source` fails on a trivial program. */
  async assertWorks({ path, language }: Source, context: Context): Promise<void> {
    const toolchainLine = language.toolchainLineOf?.(path) ?? '';
    const key = `${language.name} ${toolchainLine}`;
    if (this.working.has(key)) return;
    const fault = await tryTrivialProgram(language, toolchainLine, context);
    // Ctrl-C also makes the trivial program fail.
    context.signal.throwIfAborted();
    if (fault) throw new ToolchainError(language.name, fault, await listSettings(language.variables, context.limits));
    this.working.add(key);
  }
}

async function tryTrivialProgram(
  language: Language,
  toolchainLine: string,
  usersContext: Context,
): Promise<ToolchainFault | undefined> {
  const buildCommands: string[][] = [];
  const context = await contextForCheck(usersContext, (command) => buildCommands.push(command));
  try {
    const path = join(context.folder, 'source', `main${language.extensions[0]}`);
    mkdirSync(join(context.folder, 'source'), { recursive: true });
    writeFileSync(path, toolchainLine + language.trivialProgram);
    writeFileSync(join(context.folder, 'ballast'), Buffer.alloc(BALLAST_BYTES));
    const { command, workFolder, environment } = await buildSource(path, language.build, context);
    const limits = { ...context.limits, megabytes: Math.max(context.limits.megabytes, MIN_MEGABYTES) };
    // The program's hints are left out, because they would advise the user on code that is not theirs.
    const runner = await programRunner({ command, workFolder, environment }, { ...context, limits });
    const outcome = await runner({ name: '', input: '\n', expected: TRIVIAL_OUTPUT, subtasks: [] });
    return outcome.verdict === 'AC' ? undefined : { outcome: { ...outcome, hints: [] } };
  } catch (error) {
    return { error, buildCommands };
  } finally {
    // The user's program gets the ballast's room back.
    await rm(context.folder, { recursive: true, force: true }).catch(() => {});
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
