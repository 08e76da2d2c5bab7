// A program and the processes that it starts: to measure together, and to end together.
import type { ChildProcess } from 'node:child_process';

export interface Usage {
  bytes: number;
  /** Not every system tells. */
  cpuSeconds?: number;
}

/** Create it just before the program starts. */
export interface Family {
  /** What to add to the program's environment. */
  readonly environment: Record<string, string>;
  /** How long to wait between measurements. */
  readonly sampleMs: number;
  /** Undefined if the system does not answer. */
  measure(leader: number, signal?: AbortSignal): Promise<Usage | undefined>;
  /** Ends the members that remain after `killProgram`. */
  endStrays?(leader: number): Promise<void>;
}

/** Needs no list of processes, so it never waits, and cannot hit a stranger. */
export function killProgram(program: ChildProcess): void {
  // A group's id is not given out again while it has members. Windows has no groups, and reuses ids at once.
  if (process.platform !== 'win32' && program.pid !== undefined) kill(-program.pid);
  program.kill('SIGKILL');
}

export function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
