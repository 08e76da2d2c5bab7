import type { Outcome } from './outcome.js';
import type { Stack } from './systems/system.js';

/** What stays the same while one program is built and judged. */
export interface Context {
  /** A temporary folder of our own. */
  folder: string;
  limits: { seconds: number; megabytes: number };
  stack: Stack;
  /** Aborting it ends the compiler or the program, and the run then throws its reason. */
  signal: AbortSignal;
  /** A signal that aborts just before we are next suspended. */
  nextPause: () => AbortSignal;
  onNote: (note: string) => void;
  /** Hears of each command that builds or checks the source. */
  onCompile: (command: string[]) => void;
}

export interface Program {
  command: string[];
  /** Where it runs, if not in the current folder. */
  cwd?: string;
  /** What to add to its environment. */
  environment?: Record<string, string>;
  /** What its runtime says on reaching the memory limit, if we have told it that limit. */
  outOfMemory?: RegExp;
  /** Set if `command` gives the runtime a large stack: the same command with the runtime's usual one. */
  smallStackCommand?: string[];
  /** A hint about a failed run that only the program's language can give. */
  adviseOnFailure?(outcome: Outcome): Promise<string | undefined>;
}
