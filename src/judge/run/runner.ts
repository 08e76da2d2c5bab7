// Runs a program on one input after another, and gives it a second chance where the fault may be the machine's.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Limits, Run, Runner } from '../verdict.js';
import type { Family } from './family.js';
import { launcherFor, type Program } from './launch.js';
import { hasProc, LinuxFamily } from './linux-family.js';
import { PS_FAMILY, WINDOWS_FAMILY } from './listed-family.js';
import { Pipes } from './pipes.js';
import { runOnce, type Setup } from './run-once.js';
import type { Stack } from './stack.js';

/** A machine that stalls this often in one test will not get better. */
const MOST_STALLS: number = 5;

/** Where a program is run, and how the outside world is heard there. */
export interface Venue {
  /** A temporary folder of our own. */
  folder: string;
  limits: Limits;
  stack: Stack;
  /** Aborting it ends the program, and the run then throws its reason. */
  signal: AbortSignal;
  /** A signal that aborts just before we are next suspended. */
  nextPause: () => AbortSignal;
  onNote: (note: string) => void;
}

export async function programRunner(program: Program, venue: Venue): Promise<Runner> {
  const setup = await setUp(program, venue);
  const inputFile = join(venue.folder, 'input');
  let isKnownToBeSlow = false;
  return async (input: string | Uint8Array): Promise<Run> => {
    // A new file each time: the last run may have changed it, or a stray may still be reading it.
    rmSync(inputFile, { force: true, maxRetries: 3 });
    writeFileSync(inputFile, input);
    const run = await runUndisturbed(setup, inputFile, venue);
    if (run.exceeded !== 'TLE' || isKnownToBeSlow) return run;
    // A first start can be slow for reasons that are not the program's, such as a virus scan.
    const again = await runUndisturbed(setup, inputFile, venue);
    isKnownToBeSlow = again.exceeded === 'TLE';
    return again;
  };
}

async function runUndisturbed(setup: Setup, inputFile: string, { signal, nextPause }: Venue): Promise<Run> {
  for (let stalls = 0; ; ) {
    signal.throwIfAborted();
    const pause = nextPause();
    const { wasSuspended, ...run } = await runOnce(setup, inputFile, AbortSignal.any([signal, pause]));
    signal.throwIfAborted();
    if (!pause.aborted && (!wasSuspended || ++stalls > MOST_STALLS)) return run;
  }
}

async function setUp(program: Program, { folder, limits, stack, onNote }: Venue): Promise<Setup> {
  let hasNoted = false;
  const onUnmeasured = (): void => {
    if (!hasNoted) onNote('memory cannot be measured here, so its limit is not enforced.');
    hasNoted = true;
  };
  const common = { name: program.command[0], launch: await launcherFor(program, stack), limits, stack, onUnmeasured };
  if (hasProc())
    return { ...common, pipes: new Pipes(folder), newFamily: (): Family => new LinuxFamily(), knowsCpu: true };

  // Try the helper on ourselves, as a quick program ends before its first sample.
  const family = process.platform === 'win32' ? WINDOWS_FAMILY : PS_FAMILY;
  const usage = await family.measure(process.pid);
  if (!usage) onUnmeasured();
  return { ...common, newFamily: usage && ((): Family => family), knowsCpu: usage?.cpuSeconds !== undefined };
}
