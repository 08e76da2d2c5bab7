// Watches one running program: keeps a bounded part of its output, and says when it must stop.
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { decodeUnmarked } from '../../task/text/decode.js';
import type { Limits, Run } from '../verdict.js';
import { ErrorExcerpt } from './error-excerpt.js';
import type { Usage } from './family.js';

const MEGABYTE: number = 2 ** 20;
const OUTPUT_LIMIT: number = MEGABYTE;
const TICK_MS: number = 10;
/** If we ourselves get no turn for this long, we were suspended. */
const SUSPENSION_MS: number = 500;

export class Watch {
  private readonly stopper: AbortController = new AbortController();
  /** Aborts when the program exits or breaks a limit. */
  readonly signal: AbortSignal = this.stopper.signal;
  readonly stopped: Promise<unknown> = once(this.signal, 'abort');
  /** If so, the run's time means nothing. */
  wasSuspended: boolean = false;
  private readonly startedAt: number = performance.now();
  private lookedAt: number = this.startedAt;
  private readonly ticker: NodeJS.Timeout = setInterval((): void => this.checkTime(), TICK_MS);
  private readonly run: Run = { stdout: '', stderr: '', seconds: 0, megabytes: 0 };
  private readonly output: Buffer[] = [];
  private outputLength: number = 0;
  private readonly errors: ErrorExcerpt = new ErrorExcerpt();

  /** `cpuSeconds` is the CPU time so far, or undefined where that cannot be read. */
  constructor(
    [stdout, stderr]: Readable[],
    private readonly limits: Limits,
    private cpuSeconds: number | undefined,
  ) {
    stdout.on('data', (chunk: Buffer): void => this.noteOutput(chunk));
    stderr.on('data', (chunk: Buffer): void => this.errors.add(chunk));
  }

  noteUsage(usage: Usage | undefined): void {
    // A member's time is lost when it ends unawaited, so the greatest sum stands.
    this.cpuSeconds = usage?.cpuSeconds === undefined ? undefined : Math.max(this.cpuSeconds ?? 0, usage.cpuSeconds);
    if (!usage) return;
    this.run.megabytes = Math.max(this.run.megabytes, Math.round(usage.bytes / MEGABYTE));
    if (usage.bytes > this.limits.megabytes * MEGABYTE) this.exceed('MLE');
  }

  stop(): void {
    if (this.signal.aborted) return;
    this.run.seconds = Math.round(1000 * this.lookAtClock()) / 1000;
    clearInterval(this.ticker);
    this.stopper.abort();
  }

  result(): Run {
    return { ...this.run, stdout: decodeUnmarked(Buffer.concat(this.output)), ...this.errors.result() };
  }

  /** A busy machine is not the program's fault, so its CPU time must be over too. One that sleeps gets a longer rope. */
  private checkTime(): void {
    const { seconds: limit } = this.limits;
    const seconds = this.lookAtClock();
    if (Math.min(seconds, this.cpuSeconds ?? seconds) > limit) this.exceed('TLE');
    else if (seconds > 2 * limit + 1) {
      this.run.hint = `It used only ${this.cpuSeconds?.toFixed(2)} s of CPU time. Is it waiting, or is the machine very busy?`;
      this.exceed('TLE');
    }
  }

  private lookAtClock(): number {
    const now = performance.now();
    if (now - this.lookedAt > SUSPENSION_MS) this.wasSuspended = true;
    this.lookedAt = now;
    return (now - this.startedAt) / 1000;
  }

  private noteOutput(chunk: Buffer): void {
    this.outputLength += chunk.length;
    if (this.outputLength > OUTPUT_LIMIT) this.exceed('OLE');
    else this.output.push(chunk);
  }

  private exceed(limit: Run['exceeded']): void {
    this.run.exceeded ??= limit;
    this.stop();
  }
}
