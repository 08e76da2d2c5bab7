// A program and every process that it starts: to weigh together, and to end together.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pidtree from 'pidtree';
import pidusage from 'pidusage';

const HAS_PROC: boolean = process.platform === 'linux';
const KILL_ATTEMPTS: number = 100;

/** Create it before the program starts, and start the program in a session of its own, with `environment`. */
export class ProcessFamily {
  /** On Linux this mark gives away even a child that has left the session and outlived its parent. */
  readonly environment: { RIVER_RAFTING_RUN: string } = { RIVER_RAFTING_RUN: randomUUID() };
  private readonly strangers: Set<number> = new Set(HAS_PROC ? listProcesses() : []);
  private members: number[] = [];

  /** The resident memory of all members, in bytes. */
  async weigh(leader: number): Promise<number> {
    await this.findMembers(leader);
    // Members may end at any moment. A short `maxage` lets pidusage close their files soon after.
    const usage = await pidusage(this.members, { maxage: 1000 }).catch((): object => ({}));
    return Object.values(usage).reduce(
      (sum: number, member?: { memory: number }): number => sum + (member?.memory ?? 0),
      0,
    );
  }

  /** Repeats, because a member may start another just before it ends. */
  async end(leader: number): Promise<void> {
    for (let attempt = 0; attempt < KILL_ATTEMPTS; attempt++) {
      await this.findMembers(leader);
      if (process.platform !== 'win32') kill(-leader);
      for (const member of this.members) kill(member);
      if (this.members.length === 0 || !HAS_PROC) return;
      await sleep(2);
    }
  }

  private async findMembers(leader: number): Promise<void> {
    if (!HAS_PROC) {
      // Once the leader has ended its tree cannot be listed, so the last list stands.
      this.members = await pidtree(leader, { root: true }).catch((): number[] => this.members);
      return;
    }
    const known = new Set(this.members);
    this.members = listProcesses().filter((pid: number): boolean => {
      if (this.strangers.has(pid)) return false;
      const [state, parent, , session] = readProc(pid, 'stat')
        .replace(/^.*\) /s, '')
        .split(' ');
      if (state === '' || state === 'Z') return false;
      const isRelated = Number(session) === leader || known.has(pid) || known.has(Number(parent));
      return isRelated || readProc(pid, 'environ').includes(this.environment.RIVER_RAFTING_RUN);
    });
  }
}

function listProcesses(): number[] {
  return readdirSync('/proc').map(Number).filter(Number.isInteger);
}

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return ''; // It has ended, or belongs to someone else.
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
