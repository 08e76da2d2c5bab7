// All that differs between Linux, macOS and Windows. current.ts picks the one at hand.
import type { ChildProcess, SpawnOptions } from 'node:child_process';

export interface System {
  start(command: string[], options: SpawnOptions): ChildProcess;
  /** Needs no list of processes, so it never waits, and cannot hit a stranger. */
  kill(program: ChildProcess): void;
  /** The file that a command's first word would start. */
  findProgram(name: string): string | undefined;
  /** Whether a file that nobody marked as executable is started by its #! line all the same. */
  startsAnyScript: boolean;
  /** If what failed was the shell that stands in for the program, the error code that it means. */
  startFailure(name: string, program: ChildProcess, stderr: string): string | undefined;
  /** What a user has probably got wrong if there is no program of this name. */
  adviseOnMissing(name: string): string;
  /** What this system explains about a crash, if anything. */
  adviseOnCrash?(stderr: string): string | undefined;
  arrangeStack(megabytes: number): Promise<Stack>;
  /** Create it just before the program starts. */
  newMonitor(): Monitor;
  /** Whether the program is known to leave its work to a child that no monitor here sees. */
  hidesItsMemory?(name: string): boolean;
  /** Whether /dev/stdout opens only if it is a real pipe. Node's own are sockets. */
  needsNamedPipes: boolean;

  executableName: string;
  /** What a C or C++ program needs to get its stack. */
  linkerFlags(megabytes: number): string[];
  /** Python's names, the likeliest first. */
  pythons: string[];

  stopSignals: NodeJS.Signals[];
  suspendSignal?: NodeJS.Signals;
  /** Ends our own process by the signal, where a process can. */
  dieOf?(signal: NodeJS.Signals): void;
  /** One word of a command to paste, or undefined if no quotes make it safe. */
  quote(word: string): string | undefined;
  printFileCommand(path: string): string[];
}

/** Olympiad judges let the stack take all the memory, where a shell gives it 8 MB. */
export interface Stack {
  /** The size that `wrap` sets, or undefined if we cannot set one. */
  kibibytes?: number;
  wrap(command: string[]): string[];
  /** How to get more, if it is less than the memory limit, so that a right program could overflow it. */
  advice?: string;
}

/** Follows one run: a program, and the processes that it starts. */
export interface Monitor {
  /** What to add to the program's environment. */
  readonly environment?: Record<string, string>;
  /** How long to wait between measurements. */
  readonly sampleMs: number;
  /** Undefined if the system does not answer. */
  measure(pid: number, signal?: AbortSignal): Promise<Usage | undefined>;
  /** Ends the processes that remain after `kill`. */
  endStrays?(pid: number): Promise<void>;
}

export interface Usage {
  bytes: number;
  /** Not every system tells. */
  cpuSeconds?: number;
}
