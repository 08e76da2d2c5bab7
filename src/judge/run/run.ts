// One run of someone's program, from top to bottom: start it, watch it, end it, give the verdict.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeUnmarked } from '../../task/text/decode.js';
import type { Context, Program } from '../context.js';
import { explainNearMiss } from '../near-miss.js';
import type { Outcome, Verdict } from '../outcome.js';
import { system } from '../systems/current.js';
import type { Monitor } from '../systems/system.js';
import { cannotStart } from './cannot-start.js';
import { describeCrash } from './crash.js';
import { ErrorExcerpt } from './error-excerpt.js';
import type { Pipes } from './pipes.js';

const MEGABYTE: number = 2 ** 20;
const OUTPUT_LIMIT: number = MEGABYTE;
const KEPT_OUTPUT: number = 200;
const TICK_MS: number = 10;
/** If we ourselves get no turn for this long, we were suspended. */
const SUSPENSION_MS: number = 500;
/** How long output may take to arrive after the last process has ended. */
const DRAIN_MS: number = 1000;
/** These describe our terminal, and would make a program colour or wrap its answer. */
const TERMINAL_SETTINGS: RegExp = /^(FORCE_COLOR|CLICOLOR(_FORCE)?|PY(THON)?_COLORS|COLORTERM|TERM|COLUMNS|LINES)$/i;

export interface Setup extends Pick<Context, 'limits' | 'stack'> {
  program: Program;
  inputFile: string;
  pipes?: Pipes;
  /** What the system's monitor can tell. */
  measures: 'nothing' | 'memory' | 'memory and CPU';
  onUnmeasured: () => void;
}

export class Run {
  /** If so, the run's time means nothing. */
  wasSuspended: boolean = false;
  private readonly monitor: Monitor = system.newMonitor();
  /** Aborted when the program exits or breaks a limit. */
  private readonly over: AbortController = new AbortController();
  private readonly output: Buffer[] = [];
  private readonly errors: ErrorExcerpt = new ErrorExcerpt();
  private outputLength: number = 0;
  private seconds: number = 0;
  /** Undefined where it cannot be read. */
  private cpuSeconds: number | undefined;
  private bytes: number = 0;
  private exceeded: Verdict | undefined;
  private hasCrashed: boolean = false;

  constructor(private readonly setup: Setup) {
    if (setup.measures === 'memory and CPU') this.cpuSeconds = 0;
  }

  /** Aborting `signal` kills the program before the abort returns. The outcome then means nothing. */
  async judge(expected: string, signal: AbortSignal): Promise<Outcome> {
    const { child, streams } = await this.start();
    await this.watch(child, streams, signal);
    await this.end(child, streams);
    return this.verdict(child, expected);
  }

  private async start(): Promise<{ child: ChildProcess; streams: Readable[] }> {
    const { program, stack, inputFile, pipes } = this.setup;
    const env = { ...process.env, ...program.environment, ...this.monitor.environment };
    env.ONLINE_JUDGE ||= '1';
    for (const name of Object.keys(env)) if (TERMINAL_SETTINGS.test(name)) delete env[name];
    // A real file, as judges give it, so that /dev/stdin can be opened.
    const stdin = openSync(inputFile, 'r');
    const own = await pipes?.open();
    try {
      const stdio = [stdin, ...(own?.writeEnds ?? (['pipe', 'pipe'] as const))];
      const child = system.start(stack.wrap(program.command), { stdio, cwd: program.cwd, env });
      if (child.pid === undefined) throw (await once(child, 'error'))[0];
      return { child, streams: own?.readEnds ?? ([child.stdout, child.stderr] as Readable[]) };
    } catch (error) {
      for (const stream of own?.readEnds ?? []) stream.destroy();
      throw cannotStart(program.command[0], (error as NodeJS.ErrnoException).code);
    } finally {
      for (const descriptor of [stdin, ...(own?.writeEnds ?? [])]) closeSync(descriptor);
    }
  }

  /** Returns once the run is over, and the program has been killed. */
  private async watch(child: ChildProcess, [stdout, stderr]: Readable[], signal: AbortSignal): Promise<void> {
    const isOver = once(this.over.signal, 'abort');
    const stop = (): void => this.over.abort();
    const startedAt = performance.now();
    const ticker = setInterval((): void => this.checkTime(startedAt), TICK_MS);
    this.over.signal.addEventListener('abort', (): void => {
      clearInterval(ticker);
      this.readClock(startedAt);
      system.kill(child);
    });
    stdout.on('data', (chunk: Buffer): void => this.checkOutput(chunk));
    stderr.on('data', (chunk: Buffer): void => this.errors.add(chunk));
    child.on('error', stop).once('exit', (code: number | null): void => {
      this.hasCrashed = !this.over.signal.aborted && code !== 0;
      stop();
    });
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    if (this.setup.measures !== 'nothing') void this.sampleUsage(child.pid as number);
    await isOver;
    signal.removeEventListener('abort', stop);
  }

  /** A busy machine is not the program's fault, so its CPU time must be over too. One that sleeps gets a longer rope. */
  private checkTime(startedAt: number): void {
    this.readClock(startedAt);
    if (this.isOverTime() || this.seconds > 2 * this.setup.limits.seconds + 1) this.exceed('TLE');
  }

  private isOverTime(): boolean {
    return Math.min(this.seconds, this.cpuSeconds ?? this.seconds) > this.setup.limits.seconds;
  }

  private readClock(startedAt: number): void {
    const milliseconds = Math.round(performance.now() - startedAt);
    if (milliseconds - 1000 * this.seconds > SUSPENSION_MS) this.wasSuspended = true;
    this.seconds = milliseconds / 1000;
  }

  private checkOutput(chunk: Buffer): void {
    this.outputLength += chunk.length;
    if (this.outputLength > OUTPUT_LIMIT) this.exceed('OLE');
    else this.output.push(chunk);
  }

  private async sampleUsage(pid: number): Promise<void> {
    const { signal } = this.over;
    const pause = (): Promise<void> => sleep(this.monitor.sampleMs, undefined, { ref: false });
    for (await pause(); !signal.aborted; await pause()) {
      const usage = await this.monitor.measure(pid, signal);
      // A program that has just ended is missing from the list before we hear of its end.
      if (!usage) await pause();
      if (signal.aborted) return;
      if (!usage) this.setup.onUnmeasured();
      // A child's time is lost when it ends unawaited, so the greatest sum stands.
      this.cpuSeconds = usage?.cpuSeconds === undefined ? undefined : Math.max(this.cpuSeconds ?? 0, usage.cpuSeconds);
      this.bytes = Math.max(this.bytes, usage?.bytes ?? 0);
      if (this.bytes > this.setup.limits.megabytes * MEGABYTE) this.exceed('MLE');
    }
  }

  private exceed(limit: Verdict): void {
    this.exceeded ??= limit;
    this.over.abort();
  }

  private async end(child: ChildProcess, streams: Readable[]): Promise<void> {
    await this.monitor.endStrays?.(child.pid as number);
    const drained = Promise.allSettled(streams.map((stream: Readable): Promise<void> => finished(stream)));
    if (!(await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]))) this.setup.pipes?.abandon();
    for (const stream of streams) stream.destroy();
    child.unref();
  }

  private verdict(child: ChildProcess, expected: string): Outcome {
    const { program, stack } = this.setup;
    const excerpt = this.errors.result();
    const errors = `${excerpt.stderrStart ?? ''}\n${excerpt.stderr}`;
    const failure = this.hasCrashed ? system.startFailure(program.command[0], child, excerpt.stderr) : undefined;
    if (failure) throw cannotStart(program.command[0], failure);

    const got = joinTokens(decodeUnmarked(Buffer.concat(this.output)));
    let verdict = this.exceeded ?? (this.hasCrashed ? 'RE' : got === expected ? 'AC' : 'WA');
    if ((verdict === 'RE' || verdict === 'WA') && program.outOfMemory?.test(errors)) verdict = 'MLE';
    return {
      verdict,
      seconds: this.seconds,
      megabytes: Math.round(this.bytes / MEGABYTE),
      expected,
      got: got.slice(0, KEPT_OUTPUT),
      ...excerpt,
      hint: verdict === 'WA' ? explainNearMiss(got, expected, errors) : this.explainTime(verdict),
      ...(this.hasCrashed && describeCrash(child.exitCode, child.signalCode, errors, stack.advice)),
    };
  }

  /** Says why, where the wall clock and the CPU time disagree. */
  private explainTime(verdict: Verdict): string | undefined {
    if (this.seconds <= this.setup.limits.seconds || this.isOverTime()) return undefined;
    const used = `It used only ${this.cpuSeconds?.toFixed(2)} s of CPU time`;
    if (verdict === 'AC') return `${used}, and CPU time decides, though it took ${this.seconds.toFixed(2)} s in all.`;
    return verdict === 'TLE' ? `${used}. Is it waiting, or is the machine very busy?` : undefined;
  }
}

/** The tokens, with one space between them. As on a judge, only ASCII blanks separate tokens. */
function joinTokens(output: string): string {
  return output.replace(/[ \t-\r]+/g, ' ').replace(/^ | $/g, '');
}
