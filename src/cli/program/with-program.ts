// Gets the user's program ready to run, and clears up after it however the work ends.
import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Context, Program } from '../../judge/context.js';
import { Build, CompileError } from '../../judge/languages/build.js';
import type { Runner } from '../../judge/outcome.js';
import { programRunner } from '../../judge/run/runner.js';
import { system } from '../../judge/systems/current.js';
import { escapeControls } from '../../task/quote.js';
import { formatCommand } from '../format/shell.js';
import { attempt } from '../io/errors.js';
import { clearStatus, note, printAside } from '../io/output.js';
import type { ProgramFlags, Submission } from './program-arguments.js';
import { StopSignals } from './stop-signals.js';

/** The first errors are the real ones, and a C++ compiler may add thousands of lines. */
const SHOWN_COMPILER_LINES: number = 60;

export async function withProgram<Result>(
  submission: Submission,
  flags: ProgramFlags,
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const folder = attempt(`create a temporary folder in ${tmpdir()}`, (): string =>
    mkdtempSync(join(realpathSync(tmpdir()), 'river-rafting-')),
  );
  const stops = new StopSignals();
  try {
    const context: Context = {
      folder,
      limits: { seconds: flags.timeLimit, megabytes: flags.memoryLimit },
      stack: await system.arrangeStack(flags.memoryLimit),
      signal: stops.signal,
      nextPause: stops.nextPause,
      onNote: note,
      onCompile: (command: string[]): void => printAside(`Building: ${formatCommand(command)}\n`),
    };
    return await work(await programRunner(await toProgram(submission, context), context));
  } finally {
    clearStatus();
    await remove(folder);
    stops.release();
  }
}

async function toProgram(submission: Submission, context: Context): Promise<Program> {
  if ('command' in submission) return submission;
  try {
    const build = new Build(submission.path, context);
    return { ...(await submission.language.build(build)), cwd: build.folder };
  } catch (error) {
    const lines = error instanceof CompileError ? error.messages.trimEnd().split(/\r?\n/) : [];
    for (const line of lines.slice(0, SHOWN_COMPILER_LINES))
      printAside(`${escapeControls(line.replaceAll('\t', '    '))}\n`);
    if (lines.length > SHOWN_COMPILER_LINES) printAside('…\n');
    throw error;
  }
}

/** A verdict is worth more than a tidy temporary folder. */
async function remove(folder: string): Promise<void> {
  try {
    // Not rmSync: on Windows it crashes Node 23 to 24.13 if the path is not ASCII.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    note(`could not remove the temporary folder ${folder}.`);
  }
}
