// Gets the user's program ready to run, and clears up after it however the work ends.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from '../../judge/build/build.js';
import type { SourceFile } from '../../judge/build/source-file.js';
import { CompileError } from '../../judge/build/workshop.js';
import type { Program } from '../../judge/run/launch.js';
import { programRunner, type Venue } from '../../judge/run/runner.js';
import { arrangeStack } from '../../judge/run/stack.js';
import type { Runner } from '../../judge/verdict.js';
import { escapeControls } from '../../task/quote.js';
import { attempt } from '../io/errors.js';
import { clearStatus, note, printAside } from '../io/output.js';
import { formatCommand } from '../words/shell.js';
import type { ProgramFlags } from './program-arguments.js';
import { StopSignals } from './stop-signals.js';

/** The first errors are the real ones, and a C++ compiler may add thousands of lines. */
const SHOWN_COMPILER_LINES: number = 60;

export async function withProgram<Result>(
  program: Program | SourceFile,
  flags: ProgramFlags,
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const folder = attempt(`create a temporary folder in ${tmpdir()}`, (): string =>
    mkdtempSync(join(resolve(tmpdir()), 'river-rafting-')),
  );
  const stops = new StopSignals();
  try {
    const venue: Venue = {
      folder,
      limits: { seconds: flags.timeLimit, megabytes: flags.memoryLimit },
      stack: await arrangeStack(flags.memoryLimit),
      signal: stops.signal,
      nextPause: stops.nextPause,
      onNote: note,
    };
    return await work(await programRunner('command' in program ? program : await buildAloud(program, venue), venue));
  } finally {
    clearStatus();
    remove(folder);
    stops.release();
  }
}

async function buildAloud(source: SourceFile, venue: Venue): Promise<Program> {
  const announce = (command: string[]): void => printAside(`Building: ${escapeControls(formatCommand(command))}\n`);
  try {
    return await build(source, venue, announce);
  } catch (error) {
    const lines = error instanceof CompileError ? error.messages.trimEnd().split(/\r?\n/) : [];
    for (const line of lines.slice(0, SHOWN_COMPILER_LINES))
      printAside(`${escapeControls(line.replaceAll('\t', '    '))}\n`);
    if (lines.length > SHOWN_COMPILER_LINES) printAside('…\n');
    throw error;
  }
}

/** A verdict is worth more than a tidy temporary folder. */
function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    note(`could not remove the temporary folder ${folder}.`);
  }
}
