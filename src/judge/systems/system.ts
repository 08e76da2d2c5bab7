// Everything that differs between Linux, macOS and Windows. current.ts picks the implementation for this machine.
import type { ChildProcess, SpawnOptions } from 'node:child_process';

export interface System {
  start(command: string[], options: SpawnOptions): ChildProcess;
  /**
   * Kills the program and, on Unix, its process group. It uses no list of processes, so it never has to wait, and
   * cannot kill an unrelated process.
   */
  kill(program: ChildProcess): void;
  /** The file that would run if `name` were a command's first word, or undefined if there is none. */
  findProgram(name: string): string | undefined;
  /** Whether a script is started by its #! line even if it is not marked as executable. */
  startsAnyScript: boolean;
  /**
   * When a program is started through a shell, a missing or non-executable program looks like a crash, because the
   * shell itself starts and then fails. Returns the error code, such as ENOENT, if that is what happened in this run.
   */
  startFailure(name: string, program: ChildProcess, stderr: string): string | undefined;
  /** Advice for a user whose program was not found. It may be empty. */
  adviseOnMissing(name: string): string;
  /** A hint for a crash whose cause is specific to this system. */
  adviseOnCrash?(stderr: string): string | undefined;
  /** Finds out how to give programs a stack of this size, or the largest that is allowed. */
  prepareStack(megabytes: number): Promise<Stack>;
  /** Call this just before the program starts: a monitor may ignore the processes that already exist. */
  newMonitor(): Monitor;
  /** Whether the program is known to only start a child that does the work, whose memory this system cannot measure. */
  isLauncher?(name: string): boolean;
  /** Whether a program can open /dev/stdout only if its output is a named pipe. See run/pipes.ts. */
  needsNamedPipes: boolean;

  /** The file name for a compiled program. */
  executableName: string;
  /** `askTarget` asks the C or C++ compiler what it builds for, such as x86_64-pc-windows-msvc. */
  linkerFlags(megabytes: number, askTarget: () => Promise<string>): Promise<LinkerFlags>;
  /** The commands that may start Python, the likeliest first. */
  pythons: string[];

  /** The signals that ask the judge to stop, such as that of Ctrl-C. */
  stopSignals: NodeJS.Signals[];
  /** The signal of Ctrl-Z, if the system has one. */
  suspendSignal?: NodeJS.Signals;
  /** Ends the judge's own process by this signal, so that the shell sees that it was interrupted. */
  exitBySignal?(signal: NodeJS.Signals): void;
  /** Quotes one word for the user's shell. Returns undefined if no quotes make the word safe. */
  quote(word: string): string | undefined;
  printFileCommand(path: string): string[];
}

export interface LinkerFlags {
  /** The flags that make the stack as large as the memory limit, on a system where the linker decides its size. */
  stack: string[];
  /** The flags that link the maths library, if it is separate from the C library. */
  libraries: string[];
}

/** How a program gets a large stack. Olympiad judges let the stack use all the memory, but a shell gives it 8 MB. */
export interface Stack {
  /** The size to which `wrap` lets the main thread's stack grow, or undefined if the size cannot be set. */
  kibibytes?: number;
  /**
   * Set if `ulimit -v` or `ulimit -d` caps the memory that a process may reserve. A thread's whole stack counts toward
   * that cap, even if it is never used.
   */
  reservableKibibytes?: number;
  /** Returns a command that sets the stack's size, and then runs `command`. */
  wrap(command: string[]): string[];
  /** How to get a larger stack. Set only if it may be smaller than asked, so a correct program could overflow it. */
  advice?: string;
}

/** Measures one run: a program, and the processes that it starts. */
export interface Monitor {
  /** Variables to add to the program's environment. */
  readonly environment?: Record<string, string>;
  /** How long to wait between measurements. */
  readonly sampleMs: number;
  /** Returns undefined if the measurement fails. */
  measure(pid: number, signal?: AbortSignal): Promise<Usage | undefined>;
  /** Kills the run's processes that `System.kill` did not reach. */
  killStrays?(pid: number): Promise<void>;
}

export interface Usage {
  bytes: number;
  /** Undefined on Windows, where only memory is measured. */
  cpuSeconds?: number;
}
