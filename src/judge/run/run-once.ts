// Runs someone's program once, within limits. When this returns, the program has been ended.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Limits, Run } from '../verdict.js';
import { describeCrash } from './crash.js';
import { type Family, killProgram } from './family.js';
import { cannotStart, checkStarted, type Launcher } from './launch.js';
import type { Pipes } from './pipes.js';
import type { Stack } from './stack.js';
import { Watch } from './watch.js';

/** How long output may take to arrive after the last process has ended. */
const DRAIN_MS: number = 1000;

/** What stays the same from run to run. */
export interface Setup {
  name: string;
  launch: Launcher;
  limits: Limits;
  stack: Stack;
  pipes?: Pipes;
  /** Undefined if nothing can be measured here. */
  newFamily?: () => Family;
  knowsCpu: boolean;
  onUnmeasured: () => void;
}

/** Aborting `signal` kills the program before the abort returns. The run then means nothing. */
export async function runOnce(
  setup: Setup,
  inputFile: string,
  signal: AbortSignal,
): Promise<Run & { wasSuspended: boolean }> {
  const family = setup.newFamily?.();
  const { program, pid, streams } = await start(setup, inputFile, family);
  const watch = new Watch(streams, setup.limits, setup.knowsCpu ? 0 : undefined);
  const drained = Promise.allSettled(streams.map((stream: Readable): Promise<void> => finished(stream)));
  const stop = (): void => watch.stop();
  let hasCrashed = false;
  program.on('error', stop).once('exit', (code: number | null): void => {
    hasCrashed = !watch.signal.aborted && code !== 0;
    stop();
  });
  watch.signal.addEventListener('abort', (): void => killProgram(program));
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();
  if (family) void sample(watch, family, pid, setup.onUnmeasured);
  await watch.stopped;
  signal.removeEventListener('abort', stop);

  await family?.endStrays?.(pid);
  if (!(await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]))) setup.pipes?.abandon();
  for (const stream of streams) stream.destroy();
  program.unref();
  const run = { ...watch.result(), wasSuspended: watch.wasSuspended };
  if (!hasCrashed) return run;
  checkStarted(setup.name, program, run.stderr);
  const stderr = (run.stderrStart ?? '') + run.stderr;
  return { ...run, ...describeCrash(program.exitCode, program.signalCode, stderr, setup.stack) };
}

async function start(
  { name, launch, pipes }: Setup,
  inputFile: string,
  family: Family | undefined,
): Promise<{ program: ChildProcess; pid: number; streams: Readable[] }> {
  // A real file, as judges give it, so that /dev/stdin can be opened.
  const stdin = openSync(inputFile, 'r');
  const own = await pipes?.open();
  try {
    const program = launch([stdin, ...(own?.writeEnds ?? (['pipe', 'pipe'] as const))], family?.environment ?? {});
    if (program.pid === undefined) throw (await once(program, 'error'))[0];
    return { program, pid: program.pid, streams: own?.readEnds ?? ([program.stdout, program.stderr] as Readable[]) };
  } catch (error) {
    for (const stream of own?.readEnds ?? []) stream.destroy();
    throw cannotStart(name, (error as NodeJS.ErrnoException).code);
  } finally {
    for (const descriptor of [stdin, ...(own?.writeEnds ?? [])]) closeSync(descriptor);
  }
}

async function sample(watch: Watch, family: Family, pid: number, onUnmeasured: () => void): Promise<void> {
  const pause = (): Promise<void> => sleep(family.sampleMs, undefined, { ref: false });
  for (await pause(); !watch.signal.aborted; await pause()) {
    const usage = await family.measure(pid, watch.signal);
    // A program that has just ended is missing from the list before we hear of its end.
    if (!usage) await pause();
    if (watch.signal.aborted) return;
    if (!usage) onUnmeasured();
    watch.noteUsage(usage);
  }
}
