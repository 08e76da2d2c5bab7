// Builds the user's program in a temporary folder, and removes that folder however the command ends.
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
import { clearStatus, note, printToStderr } from '../io/output.js';
import type { ProgramFlags, Submission } from './program-arguments.js';
import { StopSignals } from './stop-signals.js';

/** The first errors are the useful ones, and a C++ compiler may print thousands of lines after them. */
const MAX_COMPILER_LINES = 60;

/**
 * Builds the submission if it is a source file, and calls `work` with a function that runs it on one test. On Ctrl-C,
 * the user's program is killed and the temporary folder is removed before this process ends.
 */
export async function withProgram<Result>(
  submission: Submission,
  flags: ProgramFlags,
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  // Node reports paths with symbolic links resolved, and on macOS the temporary folder is behind such a link.
  const folder = attempt(`create a temporary folder in ${tmpdir()}`, () =>
    mkdtempSync(join(realpathSync(tmpdir()), 'river-rafting-')),
  );
  const stops = new StopSignals();
  try {
    const context: Context = {
      folder,
      limits: { seconds: flags.timeLimit, megabytes: flags.memoryLimit },
      stack: await system.prepareStack(flags.memoryLimit),
      signal: stops.signal,
      nextPause: stops.nextPause,
      onNote: note,
      onCompile: (command) => printToStderr(`Building: ${formatCommand(command)}\n`),
    };
    return await work(await programRunner(await buildIfSource(submission, context), context));
  } finally {
    clearStatus();
    await removeTemporaryFolder(folder);
    stops.release();
  }
}

async function buildIfSource(submission: Submission, context: Context): Promise<Program> {
  if ('command' in submission) return submission;
  try {
    const build = new Build(submission.path, context);
    return { ...(await submission.language.build(build)), cwd: build.folder };
  } catch (error) {
    if (error instanceof CompileError) printCompilerMessages(error.messages);
    throw error;
  }
}

function printCompilerMessages(messages: string): void {
  const lines = messages.trimEnd().split(/\r?\n/);
  for (const line of lines.slice(0, MAX_COMPILER_LINES)) {
    printToStderr(`${escapeControls(line.replaceAll('\t', '    '))}\n`);
  }
  if (lines.length > MAX_COMPILER_LINES) printToStderr('…\n');
}

/** Only warns if the folder cannot be removed, so that the result is still printed. */
async function removeTemporaryFolder(folder: string): Promise<void> {
  try {
    // Not rmSync: on Windows it crashes Node 23 to 24.13 if the path is not ASCII.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    note(`could not remove the temporary folder ${folder}.`);
  }
}
