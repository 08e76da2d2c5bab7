// Gets the user's program ready to run, and clears up after it however the work ends.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { programRunner, type Venue } from '../../judge/run/runner.js';
import { arrangeStack } from '../../judge/run/stack.js';
import type { Runner } from '../../judge/verdict.js';
import { attempt } from '../io/errors.js';
import { clearStatus, note } from '../io/output.js';
import type { ProgramFlags } from './program-arguments.js';
import { StopSignals } from './stop-signals.js';

export async function withProgram<Result>(
  command: string[],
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
    return await work(await programRunner({ command }, venue));
  } finally {
    clearStatus();
    remove(folder);
    stops.release();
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
