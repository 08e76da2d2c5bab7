// Runs a program on one test after another. A run is repeated if its time may not be the program's fault: when the
// judge was suspended during the run, and to confirm a first TLE.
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
import { Run, type RunSetup } from './run.js';
import { WorkFolder } from './work-folder.js';

/**
 * A stall is a long gap in which the judge itself did not run (see `Run.wasSuspended`). A run is repeated at most this
 * many times because of stalls, and then the last outcome counts.
 */
const MAX_STALLS = 5;
/** The time limit of the extra run with which explain-failure.ts looks for endless recursion. */
const RERUN_SECONDS = 1;

export async function programRunner(program: Program, context: Context): Promise<Runner> {
  const setup = await setUp(program, context);
  let isKnownToBeSlow = false;
  const runTest: Runner = async (test) => {
    let outcome = await runUndisturbed(setup, test, context);
    if (outcome.verdict === 'TLE' && !isKnownToBeSlow) {
      // A program's first start can be slow for outside reasons, such as a virus scan. So the test is run again, and
      // the second outcome counts. Once a test has had TLE twice, later TLEs are accepted without a second run.
      outcome = await runUndisturbed(setup, test, context);
      isKnownToBeSlow = outcome.verdict === 'TLE';
    }
    if (outcome.verdict === 'AC') return outcome;
    const limits = { ...setup.limits, seconds: RERUN_SECONDS };
    return explainFailure(outcome, program, (command) =>
      runUndisturbed({ ...setup, limits, program: { ...program, command } }, test, context),
    );
  };
  return async (test) => {
    const outcome = await runTest(test);
    await setup.workFolder?.removeAddedFiles();
    return outcome;
  };
}

/** Runs the program, and runs it again for as long as Ctrl-Z or a stall of the judge disturbs the run. */
async function runUndisturbed(setup: RunSetup, test: TestCase, { signal, nextPause }: Context): Promise<Outcome> {
  for (let stalls = 0; ; ) {
    // Every run gets a new input file: the last run may have changed it, or a stray process may still be reading it.
    await rm(setup.inputFile, { force: true, maxRetries: 3 });
    writeFileSync(setup.inputFile, test.input);
    setup.workFolder?.restore();
    signal.throwIfAborted();
    const [run, pause] = [new Run(setup), nextPause()];
    const outcome = await run.judge(test.expected, AbortSignal.any([signal, pause]));
    signal.throwIfAborted();
    if (pause.aborted) continue;
    if (!run.wasSuspended || ++stalls > MAX_STALLS) return outcome;
  }
}

async function setUp(program: Program, { folder, limits, stack, transcriptBytes, onNote }: Context): Promise<RunSetup> {
  const [name] = program.command;
  if (name === '') throw new InputError('cannot start the program: its name is empty.');
  let hasNoted = false;
  const onUnmeasured = (): void => {
    if (!hasNoted) onNote('memory cannot be measured here, so its limit is not enforced.');
    hasNoted = true;
  };
  // Learns what this system can measure by trying it on the judge's own process. The program cannot serve for that,
  // because a quick one ends before it is first measured.
  const usage = await system.newMonitor().measure(process.pid);
  if (!usage) onUnmeasured();
  else if (system.isLauncher?.(name)) onNote(`${name} starts the program as a child, whose memory is not counted.`);
  const measures = !usage ? 'nothing' : usage.cpuSeconds === undefined ? 'memory' : 'memory and CPU';
  const pipes = system.needsNamedPipes ? new Pipes(folder) : undefined;
  const inputFile = join(folder, 'input');
  const workFolder = program.workFolder ? new WorkFolder(program.workFolder) : undefined;
  return { program, limits, stack, transcriptBytes, inputFile, workFolder, pipes, measures, onUnmeasured };
}
