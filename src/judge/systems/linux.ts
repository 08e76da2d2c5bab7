// Linux is a Unix whose /proc shows every process of a run, with no tool to ask.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Monitor, Stack, System, Usage } from './system.js';
import { killById, raiseStack, UNIX } from './unix.js';

const KILL_ATTEMPTS: number = 100;
const TICKS_PER_SECOND: number = 100;

interface Process {
  pid: number;
  parent: number;
  session: number;
  /** Tells it from a later process with the same id. */
  birth: string;
  /** Its own, and those of the children that it has waited for. */
  ticks: number;
  /** Where its memory and environment can be read. */
  folder: string;
}

export const LINUX: System = {
  ...UNIX,
  arrangeStack: (megabytes: number): Promise<Stack> =>
    raiseStack(megabytes, 'raise the hard limit that `ulimit -H -s` shows'),
  newMonitor: (): Monitor => new ProcMonitor(),
  needsNamedPipes: true,
};

export function hasProc(): boolean {
  return process.platform === 'linux' && readProcess(process.pid) !== undefined;
}

/** A run's *members* are its program, which leads a session of its own, and all that this starts. */
class ProcMonitor implements Monitor {
  /** This mark gives away even a child that has left the session and outlived its parent. */
  readonly environment: { RIVER_RAFTING_RUN: string } = { RIVER_RAFTING_RUN: randomUUID() };
  readonly sampleMs: number = 20;
  private readonly strangers: Set<number> = new Set(listIds('/proc'));
  /** By id: the birth of every member seen so far. */
  private readonly births: Map<number, string> = new Map();
  private lastShares: number = 0;

  async measure(leader: number): Promise<Usage> {
    const members = this.findMembers(leader);
    const ticks = members.reduce((sum: number, member: Process): number => sum + member.ticks, 0);
    const largest = Math.max(0, ...members.map(({ folder }: Process): number => bytesIn(`${folder}/status`, 'VmRSS')));
    // A shared page is divided among its holders. Shares shift as they start and end, so a sum must hold twice.
    const shares =
      members.length > 1 ? members.reduce((sum: number, member: Process): number => sum + shareOf(member), 0) : 0;
    const bytes = Math.max(largest, Math.min(shares, this.lastShares));
    this.lastShares = shares;
    return { bytes, cpuSeconds: ticks / TICKS_PER_SECOND };
  }

  /** Repeats, because a member may start another just before it ends. */
  async endStrays(leader: number): Promise<void> {
    for (let attempt = 0; attempt < KILL_ATTEMPTS; attempt++) {
      const members = this.findMembers(leader);
      if (members.length === 0) return;
      for (const { pid } of members) killById(pid);
      await sleep(2);
    }
  }

  private findMembers(leader: number): Process[] {
    const newcomers = listIds('/proc').flatMap((pid: number): Process | [] =>
      this.strangers.has(pid) ? [] : (readProcess(pid) ?? []),
    );
    const members = new Set<number>();
    for (const { pid, parent, session, birth, folder } of newcomers) {
      const isRelated = session === leader || this.births.get(pid) === birth || members.has(parent);
      if (!isRelated && !read(`${folder}/environ`).includes(this.environment.RIVER_RAFTING_RUN)) continue;
      members.add(pid);
      this.births.set(pid, birth);
    }
    return newcomers.filter(({ pid }: Process): boolean => members.has(pid));
  }
}

/** Undefined once it has ended. */
function readProcess(pid: number): Process | undefined {
  // The fields that follow the name, which may itself hold blanks and brackets. See proc_pid_stat(5).
  const fields = read(`/proc/${pid}/stat`)
    .replace(/^.*\) /s, '')
    .split(' ');
  const [state, parent, , session] = fields;
  // A process whose first thread has ended looks dead, and only its other threads show its memory.
  const thread = state === 'Z' ? listIds(`/proc/${pid}/task`).find((id: number): boolean => id !== pid) : pid;
  if (state === '' || thread === undefined) return undefined;
  const ticks = fields.slice(11, 15).reduce((sum: number, field: string): number => sum + Number(field), 0);
  const folder = `/proc/${pid}/task/${thread}`;
  return { pid, parent: Number(parent), session: Number(session), birth: fields[19], ticks, folder };
}

function shareOf({ folder }: Process): number {
  return bytesIn(`${folder}/smaps_rollup`, 'Pss') || bytesIn(`${folder}/smaps`, 'Pss');
}

/** The sum of a file's lines such as "Pss: 12 kB". */
function bytesIn(path: string, label: string): number {
  let kibibytes = 0;
  for (const [, value] of read(path).matchAll(new RegExp(`^${label}:\\s*(\\d+)`, 'gm'))) kibibytes += Number(value);
  return 1024 * kibibytes;
}

function listIds(folder: string): number[] {
  try {
    return readdirSync(folder)
      .map(Number)
      .filter(Number.isInteger)
      .sort((a: number, b: number): number => a - b);
  } catch {
    return [];
  }
}

function read(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return ''; // The process has ended, or belongs to someone else.
  }
}
