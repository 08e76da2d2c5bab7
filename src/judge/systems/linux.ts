// Linux works like any other Unix (unix.ts), except that a run's processes are found and measured through /proc.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Monitor, System, Usage } from './system.js';
import { killById, raiseStack, UNIX } from './unix.js';

const MAX_KILL_ATTEMPTS = 100;
/** /proc gives CPU time in clock ticks (USER_HZ). */
const TICKS_PER_SECOND = 100;

interface Process {
  pid: number;
  parent: number;
  session: number;
  /** Distinguishes this process from a later one that reuses its id. */
  startTime: string;
  /** CPU time: the process's own, plus that of the finished children that it has waited for. */
  ticks: number;
  /** The folder in /proc from which the process's memory and environment can be read. */
  folder: string;
}

export const LINUX: System = {
  ...UNIX,
  prepareStack: (megabytes) => raiseStack(megabytes, 'raise the hard limit that `ulimit -H -s` shows'),
  newMonitor: () => new ProcMonitor(),
  needsNamedPipes: true,
};

export function hasProc(): boolean {
  return process.platform === 'linux' && readProcess(process.pid) !== undefined;
}

/**
 * Measures and kills the "members" of one run: the program and all its descendants. The program starts as the leader of
 * a new Unix session, so its process id, `leader`, is also that session's id.
 */
class ProcMonitor implements Monitor {
  /** Children inherit this variable, so it identifies even a child that has left the session and lost its parent. */
  readonly environment: { RIVER_RAFTING_RUN: string } = { RIVER_RAFTING_RUN: randomUUID() };
  readonly sampleMs: number = 20;
  /** The ids of the processes that existed before the run. They are never measured or killed. */
  private readonly earlierProcesses: Set<number> = new Set(listIds('/proc'));
  /** The start time of every member seen so far, by process id. */
  private readonly startTimes: Map<number, string> = new Map();
  /** The members' total memory at the previous sample, in bytes, or 0 if there were fewer than two members. */
  private previousTotal: number = 0;

  async measure(leader: number): Promise<Usage> {
    const members = this.findMembers(leader);
    const ticks = members.reduce((sum, member) => sum + member.ticks, 0);
    const largest = Math.max(0, ...members.map(({ folder }) => bytesIn(`${folder}/status`, 'VmRSS')));
    // The total adds up proportional set sizes (PSS), which divide each shared page among the processes that share it.
    // If a process starts or ends while they are read, the shares change, and the sum can be too high. So the lower of
    // the last two totals is used, but never less than the largest single process's resident memory.
    const total = members.length > 1 ? members.reduce((sum, member) => sum + proportionalBytes(member), 0) : 0;
    const bytes = Math.max(largest, Math.min(total, this.previousTotal));
    this.previousTotal = total;
    return { bytes, cpuSeconds: ticks / TICKS_PER_SECOND };
  }

  /** Repeats, because a member may start another process just before it is killed. */
  async killStrays(leader: number): Promise<void> {
    for (let attempt = 0; attempt < MAX_KILL_ATTEMPTS; attempt++) {
      const members = this.findMembers(leader);
      if (members.length === 0) return;
      for (const { pid } of members) killById(pid);
      await sleep(2);
    }
  }

  private findMembers(leader: number): Process[] {
    const newProcesses = listIds('/proc').flatMap((pid) =>
      this.earlierProcesses.has(pid) ? [] : (readProcess(pid) ?? []),
    );
    const members = new Set<number>();
    for (const { pid, parent, session, startTime, folder } of newProcesses) {
      const isRelated = session === leader || this.startTimes.get(pid) === startTime || members.has(parent);
      if (!isRelated && !readOrEmpty(`${folder}/environ`).includes(this.environment.RIVER_RAFTING_RUN)) continue;
      members.add(pid);
      this.startTimes.set(pid, startTime);
    }
    return newProcesses.filter(({ pid }) => members.has(pid));
  }
}

/** Returns undefined if the process has ended. */
function readProcess(pid: number): Process | undefined {
  // Skips the id and the name, which may contain spaces and brackets. So fields[0] is field 3 of proc_pid_stat(5).
  const fields = readOrEmpty(`/proc/${pid}/stat`)
    .replace(/^.*\) /s, '')
    .split(' ');
  const [state, parent, , session] = fields;
  // If a process's main thread has ended while other threads still run, its state is Z (zombie) and /proc shows no
  // memory for it. The memory is then read from the folder of one of the other threads.
  const thread = state === 'Z' ? listIds(`/proc/${pid}/task`).find((id) => id !== pid) : pid;
  if (state === '' || thread === undefined) return undefined;
  const [userTicks, systemTicks, childUserTicks, childSystemTicks] = fields.slice(11, 15).map(Number);
  const ticks = userTicks + systemTicks + childUserTicks + childSystemTicks;
  const folder = `/proc/${pid}/task/${thread}`;
  return { pid, parent: Number(parent), session: Number(session), startTime: fields[19], ticks, folder };
}

/** The process's proportional set size. Kernels before 4.14 have no smaps_rollup. */
function proportionalBytes({ folder }: Process): number {
  return bytesIn(`${folder}/smaps_rollup`, 'Pss') || bytesIn(`${folder}/smaps`, 'Pss');
}

/** Adds up the file's lines that have this label, such as "Pss: 12 kB". */
function bytesIn(path: string, label: string): number {
  let kibibytes = 0;
  const line = new RegExp(`^${label}:\\s*(\\d+)`, 'gm');
  for (const [, value] of readOrEmpty(path).matchAll(line)) kibibytes += Number(value);
  return 1024 * kibibytes;
}

function listIds(folder: string): number[] {
  try {
    return readdirSync(folder)
      .map(Number)
      .filter(Number.isInteger)
      .sort((a, b) => a - b);
  } catch {
    return [];
  }
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return ''; // The process has ended, or belongs to someone else.
  }
}
