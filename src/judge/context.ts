// What the caller gives the judge (Context), and what the judge needs to know to run a program (Program).
import type { Advice, Outcome } from './outcome.js';
import type { Stack } from './systems/system.js';

/** The settings and callbacks that stay the same while one program is built and judged. */
export interface Context {
  /** A temporary folder for the judge's files. The caller creates and removes it. */
  folder: string;
  limits: { seconds: number; megabytes: number };
  stack: Stack;
  /** The command that runs every Python source file, if the user chose one. */
  python?: string;
  /** Set for a program of a class. Then even a command runs in a temporary folder, and not in the current one. */
  isInClass?: boolean;
  /** If set, each outcome has a `transcript`: up to this much of standard error, besides the usual short excerpt. */
  transcriptBytes?: number;
  /** Aborting this signal kills the compiler or the program. The build or the run then throws the signal's reason. */
  signal: AbortSignal;
  /** Returns a signal that aborts just before the judge is next suspended by Ctrl-Z. */
  nextPause: () => AbortSignal;
  /** Called with a message for the user that is not part of the result. */
  onNote: (note: string) => void;
  /** Called with each command that builds or checks the source. */
  onCompile: (command: string[]) => void;
}

export interface Program {
  command: string[];
  /**
   * A temporary folder in which the program runs, and keeps its temporary files. Whatever it leaves there is removed after
   * each test. Without this, the program runs in the current folder.
   */
  workFolder?: string;
  /** Variables to add to the program's environment. One whose value is undefined is removed from it. */
  environment?: NodeJS.ProcessEnv;
  /** Set if the runtime enforces the memory limit itself: matches what it prints on standard error at that limit. */
  outOfMemory?: RegExp;
  /** Set if `command` gives the runtime a large stack: the same command with the runtime's usual one. */
  smallStackCommand?: string[];
  /** Returns the advice on a failed run that is specific to the program's language. */
  adviseOnFailure?(outcome: Outcome): Promise<Advice>;
}
