// Runs a program on one test after another, and gives it a second chance where the fault may be the machine's.
import { writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { TestCase } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import type { Context, Program } from '../context.js';
import type { Outcome, Runner } from '../outcome.js';
import { system } from '../systems/current.js';
import { explainFailure } from './explain-failure.js';
import { Pipes } from './pipes.js';
import { Run, type Setup } from './run.js';

/** A machine that stalls this often in one test will not get better. */
const MOST_STALLS: number = 5;
/** The time limit of a run that only serves to explain a failure. */
const RERUN_SECONDS = 1;

export async function programRunner(program: Program, context: Context): Promise<Runner> {
  const setup = await setUp(program, context);
  let isKnownToBeSlow = false;
  return async ({ input, expected }: TestCase): Promise<Outcome> => {
    // A new file each time: the last run may have changed it, or a stray may still be reading it.
    await rm(setup.inputFile, { force: true, maxRetries: 3 });
    writeFileSync(setup.inputFile, input);
    let outcome = await runUndisturbed(setup, expected, context);
    if (outcome.verdict === 'TLE' && !isKnownToBeSlow) {
      // A first start can be slow for reasons that are not the program's, such as a virus scan.
      outcome = await runUndisturbed(setup, expected, context);
      isKnownToBeSlow = outcome.verdict === 'TLE';
    }
    if (outcome.verdict === 'AC') return outcome;
    const limits = { ...setup.limits, seconds: RERUN_SECONDS };
    return explainFailure(outcome, program, (command) =>
      runUndisturbed({ ...setup, limits, program: { ...program, command } }, expected, context),
    );
  };
}

async function runUndisturbed(setup: Setup, expected: string, { signal, nextPause }: Context): Promise<Outcome> {
  for (let stalls = 0; ; ) {
    signal.throwIfAborted();
    const [run, pause] = [new Run(setup), nextPause()];
    const outcome = await run.judge(expected, AbortSignal.any([signal, pause]));
    signal.throwIfAborted();
    if (!pause.aborted && (!run.wasSuspended || ++stalls > MOST_STALLS)) return outcome;
  }
}

async function setUp(program: Program, { folder, limits, stack, onNote }: Context): Promise<Setup> {
  const [name] = program.command;
  if (name === '') throw new InputError('cannot start the program: its name is empty.');
  let hasNoted = false;
  const onUnmeasured = (): void => {
    if (!hasNoted) onNote('memory cannot be measured here, so its limit is not enforced.');
    hasNoted = true;
  };
  // Try the monitor on ourselves, as a quick program ends before its first sample.
  const usage = await system.newMonitor().measure(process.pid);
  if (!usage) onUnmeasured();
  else if (system.hidesItsMemory?.(name)) onNote(`${name} starts the program as a child, whose memory is not counted.`);
  const measures = !usage ? 'nothing' : usage.cpuSeconds === undefined ? 'memory' : 'memory and CPU';
  const pipes = system.needsNamedPipes ? new Pipes(folder) : undefined;
  return { program, limits, stack, inputFile: join(folder, 'input'), pipes, measures, onUnmeasured };
}
