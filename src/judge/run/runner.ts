// Runs a program on one test after another. A run is repeated if the machine may have spoiled it.
import { writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import type { Context, Program } from '../context.js';
import type { Outcome, Runner } from '../outcome.js';
import { system } from '../systems/current.js';
import { explainFailure } from './explain-failure.js';
import { Pipes } from './pipes.js';
import { Run, type RunSetup } from './run.js';

/** A run during which the judge stalled is repeated at most this often. After that, its outcome stands. */
const MAX_STALLS = 5;
/** The time limit of a run that only serves to explain a failure. */
const RERUN_SECONDS = 1;

export async function programRunner(program: Program, context: Context): Promise<Runner> {
  const setup = await setUp(program, context);
  let isKnownToBeSlow = false;
  return async ({ input, expected }) => {
    // The input is a new file each time: the last run may have changed it, or a stray process may still be reading it.
    await rm(setup.inputFile, { force: true, maxRetries: 3 });
    writeFileSync(setup.inputFile, input);
    let outcome = await runUndisturbed(setup, expected, context);
    if (outcome.verdict === 'TLE' && !isKnownToBeSlow) {
      // A first start can be slow for reasons that are not the program's, such as a virus scan. So a TLE is confirmed
      // by a second run, until one has been confirmed.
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

/** Runs the program, and runs it again for as long as Ctrl-Z or a stall of the judge disturbs the run. */
async function runUndisturbed(setup: RunSetup, expected: string, { signal, nextPause }: Context): Promise<Outcome> {
  for (let stalls = 0; ; ) {
    signal.throwIfAborted();
    const [run, pause] = [new Run(setup), nextPause()];
    const outcome = await run.judge(expected, AbortSignal.any([signal, pause]));
    signal.throwIfAborted();
    if (pause.aborted) continue;
    if (!run.wasSuspended || ++stalls > MAX_STALLS) return outcome;
  }
}

async function setUp(program: Program, { folder, limits, stack, onNote }: Context): Promise<RunSetup> {
  const [name] = program.command;
  if (name === '') throw new InputError('cannot start the program: its name is empty.');
  let hasNoted = false;
  const onUnmeasured = (): void => {
    if (!hasNoted) onNote('memory cannot be measured here, so its limit is not enforced.');
    hasNoted = true;
  };
  // Measures the judge's own process, to learn what can be measured. A quick program ends before its first sample.
  const usage = await system.newMonitor().measure(process.pid);
  if (!usage) onUnmeasured();
  else if (system.isLauncher?.(name)) onNote(`${name} starts the program as a child, whose memory is not counted.`);
  const measures = !usage ? 'nothing' : usage.cpuSeconds === undefined ? 'memory' : 'memory and CPU';
  const pipes = system.needsNamedPipes ? new Pipes(folder) : undefined;
  return { program, limits, stack, inputFile: join(folder, 'input'), pipes, measures, onUnmeasured };
}
