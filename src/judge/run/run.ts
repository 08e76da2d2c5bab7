// One run of the user's program: start it, watch its time, memory and output, kill what is left, and give the verdict.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeUtf8OrShiftJis } from '../../task/text/decode.js';
import type { Context, Program } from '../context.js';
import { findFatalError, findThreadError } from '../diagnostics/crash-reports.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { explainNearMiss } from '../near-miss.js';
import type { Outcome, Verdict } from '../outcome.js';
import { environmentForAnyFolder } from '../search-paths.js';
import { system } from '../systems/current.js';
import type { Monitor } from '../systems/system.js';
import { CannotStartError } from './cannot-start.js';
import { describeCrash, failsOnlyByExitCode, MUST_EXIT_WITH_0 } from './crash.js';
import { ErrorExcerpt } from './error-excerpt.js';
import type { Pipes } from './pipes.js';
import { isOverLimit, mustStop, type TimeUsed } from './time-limit.js';
import type { WorkFolder } from './work-folder.js';

const MEGABYTE = 2 ** 20;
const MAX_OUTPUT_BYTES = MEGABYTE;
const KEPT_OUTPUT_CHARACTERS = 200;
const CLOCK_CHECK_MS = 10;
/** A longer gap between two checks of the clock means that the judge itself was suspended, or got no CPU time. */
const SUSPENSION_MS = 500;
/** How long output may take to arrive after the last process has ended. */
const DRAIN_MS = 1000;
/** These variables describe the judge's terminal. They could make a program colour or wrap its answer. */
const TERMINAL_SETTINGS = /^(FORCE_COLOR|CLICOLOR(_FORCE)?|PY(THON)?_COLORS|COLORTERM|TERM|COLUMNS|LINES)$/i;

export interface RunSetup extends Pick<Context, 'limits' | 'stack' | 'transcriptBytes'> {
  program: Program;
  inputFile: string;
  /** Set if `program.workFolder` is. */
  workFolder?: WorkFolder;
  /** Named pipes for the program's output, on a system that needs them. Otherwise Node's own pipes are used. */
  pipes?: Pipes;
  /** What can be measured on this system, besides wall time. */
  measures: 'nothing' | 'memory' | 'memory and CPU';
  /** Called each time that a measurement fails. */
  onUnmeasured: () => void;
}

export class Run {
  /** Whether the judge was suspended during the run, which makes the measured time meaningless. */
  wasSuspended: boolean = false;
  private readonly monitor: Monitor = system.newMonitor();
  /** Aborted when the program exits or breaks a limit. */
  private readonly ended: AbortController = new AbortController();
  private readonly output: Buffer[] = [];
  private readonly errors: ErrorExcerpt;
  private outputLength: number = 0;
  private seconds: number = 0;
  /** Undefined if CPU time cannot be measured. */
  private cpuSeconds: number | undefined;
  private peakBytes: number = 0;
  /** The verdict for the first limit that the program broke. */
  private exceeded: Verdict | undefined;
  /** Whether the program failed by itself, as opposed to being killed by the judge. */
  private hasCrashed: boolean = false;

  constructor(private readonly setup: RunSetup) {
    this.errors = new ErrorExcerpt(setup.transcriptBytes);
    if (setup.measures === 'memory and CPU') this.cpuSeconds = 0;
  }

  /** Aborting `signal` kills the program synchronously. The caller must then ignore the outcome. */
  async judge(expected: string, signal: AbortSignal): Promise<Outcome> {
    // Standard input is a real file, as on contest judges, so that the program can open /dev/stdin.
    const stdin = openSync(this.setup.inputFile, 'r');
    try {
      const { child, streams } = await this.start(stdin);
      await this.watch(child, streams, signal);
      await this.cleanUp(child, streams);
      return this.verdict(child, expected);
    } finally {
      closeSync(stdin);
    }
  }

  private async start(stdin: number): Promise<{ child: ChildProcess; streams: Readable[] }> {
    const { program, stack, pipes } = this.setup;
    const cwd = program.workFolder;
    const env = {
      ...(cwd ? environmentForAnyFolder() : process.env),
      ...program.environment,
      ...this.monitor.environment,
    };
    if (cwd) Object.assign(env, { TMPDIR: cwd, TEMP: cwd, TMP: cwd });
    env.ONLINE_JUDGE ||= '1';
    for (const name of Object.keys(env)) if (TERMINAL_SETTINGS.test(name)) delete env[name];
    const namedPipes = await pipes?.open();
    try {
      const stdio = [stdin, ...(namedPipes?.writeEnds ?? (['pipe', 'pipe'] as const))];
      const child = system.start(stack.wrap(program.command), { stdio, cwd, env });
      // If the child could not start, it has no process id, and Node gives the reason in a later 'error' event.
      if (child.pid === undefined) throw (await once(child, 'error'))[0];
      return { child, streams: namedPipes?.readEnds ?? ([child.stdout, child.stderr] as Readable[]) };
    } catch (error) {
      for (const stream of namedPipes?.readEnds ?? []) stream.destroy();
      throw new CannotStartError(program.command[0], (error as NodeJS.ErrnoException).code);
    } finally {
      for (const descriptor of namedPipes?.writeEnds ?? []) closeSync(descriptor);
    }
  }

  /** Returns once the run is over, and the program has been killed. */
  private async watch(child: ChildProcess, [stdout, stderr]: Readable[], signal: AbortSignal): Promise<void> {
    const hasEnded = once(this.ended.signal, 'abort');
    const stop = (): void => this.ended.abort();
    const startedAt = performance.now();
    const ticker = setInterval(() => this.checkTime(startedAt), CLOCK_CHECK_MS);
    this.ended.signal.addEventListener('abort', () => {
      clearInterval(ticker);
      this.readClock(startedAt);
      system.kill(child);
    });
    stdout.on('data', (chunk) => this.checkOutput(chunk));
    stderr.on('data', (chunk) => this.errors.add(chunk));
    child.on('error', stop).once('exit', (code) => {
      this.hasCrashed = !this.ended.signal.aborted && code !== 0;
      stop();
    });
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    if (this.setup.measures !== 'nothing') void this.sampleUsage(child.pid as number);
    await hasEnded;
    signal.removeEventListener('abort', stop);
  }

  private checkTime(startedAt: number): void {
    this.readClock(startedAt);
    if (mustStop(this.timeUsed(), this.setup.limits.seconds)) this.exceed('TLE');
  }

  private timeUsed(): TimeUsed {
    return { wallSeconds: this.seconds, cpuSeconds: this.cpuSeconds };
  }

  private readClock(startedAt: number): void {
    const milliseconds = Math.round(performance.now() - startedAt);
    if (milliseconds - 1000 * this.seconds > SUSPENSION_MS) this.wasSuspended = true;
    this.seconds = milliseconds / 1000;
  }

  private checkOutput(chunk: Buffer): void {
    this.outputLength += chunk.length;
    if (this.outputLength > MAX_OUTPUT_BYTES) this.exceed('OLE');
    else this.output.push(chunk);
  }

  private async sampleUsage(pid: number): Promise<void> {
    const { signal } = this.ended;
    const pause = (): Promise<void> => sleep(this.monitor.sampleMs, undefined, { ref: false });
    for (await pause(); !signal.aborted; await pause()) {
      const usage = await this.monitor.measure(pid, signal);
      // A measurement can fail merely because the program has just ended. Waiting lets the exit event arrive, so that
      // this is not reported as a system on which memory cannot be measured.
      if (!usage) await pause();
      if (signal.aborted) return;
      if (!usage) this.setup.onUnmeasured();
      // A child's CPU time drops out of the measured sum if the child ends and its parent never waits for it. So the
      // highest sum so far is kept.
      this.cpuSeconds = usage?.cpuSeconds === undefined ? undefined : Math.max(this.cpuSeconds ?? 0, usage.cpuSeconds);
      this.peakBytes = Math.max(this.peakBytes, usage?.bytes ?? 0);
      if (this.peakBytes > this.setup.limits.megabytes * MEGABYTE) this.exceed('MLE');
    }
  }

  private exceed(limit: Verdict): void {
    this.exceeded ??= limit;
    this.ended.abort();
  }

  /** Kills the processes that the program left behind, and reads the rest of its output. */
  private async cleanUp(child: ChildProcess, streams: Readable[]): Promise<void> {
    await this.monitor.killStrays?.(child.pid as number);
    const drained = Promise.allSettled(streams.map((stream) => finished(stream)));
    const isDrained = await Promise.race([drained.then(() => true), sleep(DRAIN_MS, false, { ref: false })]);
    if (!isDrained) this.setup.pipes?.abandon();
    for (const stream of streams) stream.destroy();
    child.unref();
  }

  private verdict(child: ChildProcess, expected: string): Outcome {
    const { program, stack } = this.setup;
    const excerpt = this.errors.result();
    const errors = `${excerpt.stderrStart ?? ''}\n${excerpt.stderr}`;
    const startError = this.hasCrashed ? system.startFailure(program.command[0], child, excerpt.stderr) : undefined;
    if (startError) throw new CannotStartError(program.command[0], startError);

    const got = joinTokens(decodeUtf8OrShiftJis(Buffer.concat(this.output)));
    let verdict = this.exceeded ?? (this.hasCrashed ? 'RE' : got === expected ? 'AC' : 'WA');
    if ((verdict === 'RE' || verdict === 'WA') && program.outOfMemory?.test(errors)) verdict = 'MLE';
    const hint = verdict === 'WA' ? explainNearMiss(got, expected, errors) : this.explainTime(verdict);
    const outcome = {
      verdict,
      seconds: this.seconds,
      megabytes: Math.round(this.peakBytes / MEGABYTE),
      expected,
      // A slice alone would keep the whole output in memory, for as long as the outcome is kept.
      got: structuredClone(got.slice(0, KEPT_OUTPUT_CHARACTERS)),
      ...excerpt,
      hints: hint ? [hint] : [],
      fatalError: this.findError(child, verdict),
      ...(this.hasCrashed && describeCrash(child.exitCode, child.signalCode, errors, stack.advice)),
    };
    return failsOnlyByExitCode(outcome, child.exitCode) ? { ...outcome, hints: [MUST_EXIT_WITH_0] } : outcome;
  }

  private findError({ exitCode, signalCode }: ChildProcess, verdict: Verdict): Diagnostic | undefined {
    if (this.hasCrashed) return findFatalError(this.errors.longEnding(), signalCode ?? exitCode ?? 0);
    return verdict === 'WA' ? findThreadError(this.errors.longEnding()) : undefined;
  }

  /** A hint for a run whose wall time was over the limit while its CPU time was not. */
  private explainTime(verdict: Verdict): string | undefined {
    const limit = this.setup.limits.seconds;
    if (this.seconds <= limit || isOverLimit(this.timeUsed(), limit)) return undefined;
    const used = `It used only ${this.cpuSeconds?.toFixed(2)} s of CPU time`;
    if (verdict === 'AC') return `${used}, and CPU time decides, though it took ${this.seconds.toFixed(2)} s in all.`;
    return verdict === 'TLE' ? `${used}. Is it waiting, or is the machine very busy?` : undefined;
  }
}

/** Puts exactly one space between tokens. As on contest judges, only ASCII white space separates tokens. */
function joinTokens(output: string): string {
  return output.replace(/[ \t-\r]+/g, ' ').replace(/^ | $/g, '');
}
