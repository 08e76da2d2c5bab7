// macOS, and any other Unix without /proc. Usage is measured with ps. No process is ever killed because ps lists it:
// the list may be out of date, and the id may by then belong to an unrelated process.
import { type ChildProcess, spawn } from 'node:child_process';
import { totalmem } from 'node:os';
import { readInterpreterLine } from '../file-start.js';
import { which } from './libraries.js';
import { toolOutput } from './run-tool.js';
import type { Stack, System, Usage } from './system.js';

const USUAL_STACK_KIBIBYTES = 8192;
/** Under `ulimit -v`, this many stacks must fit. Node starts about ten threads, and needs room for its heap too. */
const THREADS_UNDER_CAP = 32;
const RAISE_CAP_ADVICE = 'raise the cap on memory that `ulimit -v` or `ulimit -d` shows';
/**
 * The name ($0) of the shell that raises the stack limit, and then replaces itself with the program. An error message
 * that begins with this name comes from that shell, so the program never started.
 */
const WRAPPER_SHELL_NAME = 'river-rafting-launcher';
/** A shell's exit codes for a command that it could not start. */
const [CANNOT_EXECUTE, NOT_FOUND] = [126, 127];

export const UNIX: System = {
  // `detached` gives the program its own session and process group, so that its children can be killed with it.
  start: ([file, ...args], options) => spawn(file, args, { ...options, detached: true }),
  kill(program: ChildProcess): void {
    // A negative id means the whole group. This is safe, as a group's id is not reused while the group has members.
    if (program.pid !== undefined) killById(-program.pid);
    program.kill('SIGKILL');
  },
  findProgram: which,
  startsAnyScript: false,
  startFailure(name: string, { exitCode }: ChildProcess, stderr: string): string | undefined {
    // For a script that begins with #!/usr/bin/env, it is env that reports a missing interpreter.
    const isEnvError = exitCode === NOT_FOUND && /^(\/usr\/bin\/)?env: /.test(stderr);
    if (isEnvError && readInterpreterLine(which(name) ?? name)?.includes('/env ')) return 'ENOENT';
    if (!stderr.startsWith(`${WRAPPER_SHELL_NAME}:`)) return undefined;
    return exitCode === CANNOT_EXECUTE && !/interpreter/.test(stderr) ? 'EACCES' : 'ENOENT';
  },
  adviseOnMissing: (name) => (name.includes('/') ? '' : `For a file in this folder, write ./${name}.`),
  prepareStack: (megabytes) => raiseStack(megabytes, 'link with -Wl,-stack_size,0x10000000'),
  newMonitor: () => ({ sampleMs: 50, measure: measureGroup }),
  needsNamedPipes: false,

  executableName: 'main',
  linkerFlags: async () => ({ stack: [], libraries: ['-lm'] }),
  pythons: ['python3', 'python'],

  stopSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'],
  suspendSignal: 'SIGTSTP',
  exitBySignal: (signal) => void process.kill(process.pid, signal),
  quote: (word) => (/^[\w./:=+,@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
  printFileCommand: (path) => (/^\w[\w./:=+,@-]*$/.test(path) ? ['cat', path] : ['cat', '--', path]),
};

export function killById(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // The process has already ended.
  }
}

/** `advice` tells the user how to get a larger stack. It is passed on only if the wanted size is not allowed. */
export async function raiseStack(megabytes: number, advice: string): Promise<Stack> {
  // At most half of the machine's memory: each new thread reserves a stack of this size too, which fails if it is more
  // than the machine has.
  const halfOfMemory = Math.floor(totalmem() / 1024 / 2);
  const wanted = Math.max(USUAL_STACK_KIBIBYTES, Math.min(1024 * megabytes, halfOfMemory));
  const script = `${raiseStackCommand(wanted)}; for flag in '-H -s' -v -d; do echo "$(ulimit $flag)"; done`;
  const output = await toolOutput(UNIX, ['/bin/sh', '-c', script]);
  if (output === undefined) return { wrap: (command) => command, advice };
  // A limit may be the word "unlimited".
  const [hardLimit, ...caps] = output.split('\n').map((line) => Number(line) || Infinity);
  const cap = Math.min(...caps);
  const allowed = Math.min(wanted, hardLimit);
  const stack = { kibibytes: allowed, wrap: withStack(allowed), advice: allowed < wanted ? advice : undefined };
  const threadShare = Math.max(USUAL_STACK_KIBIBYTES, Math.floor(cap / THREADS_UNDER_CAP));
  const reservableKibibytes = cap < Infinity ? cap : undefined;
  if (allowed <= threadShare) return { ...stack, reservableKibibytes };
  // The threads' stacks would not fit under the cap. With no limit at all on the stack, each new thread gets a small
  // one, and the main thread's stack counts toward the cap only as it grows.
  if (hardLimit === Infinity) return { ...stack, reservableKibibytes, wrap: withStack('unlimited') };
  return { kibibytes: threadShare, reservableKibibytes, wrap: withStack(threadShare), advice: RAISE_CAP_ADVICE };
}

/** Raises the soft limit. If the hard limit is too low for that, tries to raise both, which only root may do. */
function raiseStackCommand(kibibytes: number | 'unlimited'): string {
  return `{ ulimit -S -s ${kibibytes} || ulimit -s ${kibibytes}; } 2>/dev/null`;
}

function withStack(kibibytes: number | 'unlimited'): Stack['wrap'] {
  // "$@" passes the command's words on unchanged, so the shell never interprets them.
  return (command) => ['/bin/sh', '-c', `${raiseStackCommand(kibibytes)}; exec "$@"`, WRAPPER_SHELL_NAME, ...command];
}

/** Adds up the memory and the CPU time of the processes in the leader's group. */
async function measureGroup(leader: number, signal?: AbortSignal): Promise<Usage | undefined> {
  const list = await toolOutput(UNIX, ['ps', '-A', '-o', 'pgid=', '-o', 'rss=', '-o', 'time='], signal);
  // Each row has a group id, resident KiB, and CPU time as [days-][hours:]minutes:seconds.
  const rows = Array.from(list?.matchAll(/^ *(\d+) +(\d+) +(?:\d+-)?([\d:.,]+)/gm) ?? []);
  if (rows.length === 0) return undefined;
  const usage = { bytes: 0, cpuSeconds: 0 };
  for (const [, group, kibibytes, time] of rows) {
    if (Number(group) !== leader) continue;
    usage.bytes += 1024 * Number(kibibytes);
    const parts = time.replace(',', '.').split(':').map(Number);
    usage.cpuSeconds += parts.reduce((total, part) => 60 * total + part);
  }
  return usage;
}
