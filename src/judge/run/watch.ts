// Watches one running program: keeps a bounded part of its output, and says when it must stop.
import type { ChildProcess } from 'node:child_process';
import type { Limits, Run } from '../verdict.js';

const MEGABYTE: number = 2 ** 20;
const OUTPUT_LIMIT: number = MEGABYTE;
const KEPT_ERROR_BYTES: number = 2000;

export class Watch {
  /** Settles when the program exits or breaks a limit. */
  readonly stopped: Promise<void>;
  isStopped: boolean = false;
  private readonly startedAt: number = performance.now();
  private readonly timer: NodeJS.Timeout;
  private announceStop: () => void = (): void => {};
  private readonly run: Run = { stdout: '', stderr: '', seconds: 0, megabytes: 0 };
  private readonly output: Buffer[] = [];
  private outputLength: number = 0;
  private errorTail: Buffer = Buffer.alloc(0);

  constructor(
    program: Pick<ChildProcess, 'stdout' | 'stderr' | 'once'>,
    private readonly limits: Limits,
  ) {
    this.stopped = new Promise((resolve: () => void): void => {
      this.announceStop = resolve;
    });
    this.timer = setTimeout((): void => this.exceed('TLE'), limits.seconds * 1000);
    program.stdout?.on('data', (chunk: Buffer): void => this.noteOutput(chunk));
    program.stderr?.on('data', (chunk: Buffer): void => {
      this.errorTail = Buffer.concat([this.errorTail, chunk]).subarray(-KEPT_ERROR_BYTES);
    });
    program.once('exit', (code: number | null, signal: string | null): void => {
      if (!this.isStopped && code !== 0) this.run.crash = signal ? `killed by ${signal}` : `exit code ${code}`;
      this.stop();
    });
  }

  noteMemory(bytes: number): void {
    this.run.megabytes = Math.max(this.run.megabytes, Math.round(bytes / MEGABYTE));
    if (bytes > this.limits.megabytes * MEGABYTE) this.exceed('MLE');
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.run.seconds = Math.round(performance.now() - this.startedAt) / 1000;
    clearTimeout(this.timer);
    this.announceStop();
  }

  result(): Run {
    return { ...this.run, stdout: Buffer.concat(this.output).toString(), stderr: this.errorTail.toString() };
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
