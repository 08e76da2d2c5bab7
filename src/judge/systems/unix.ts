// macOS, and any other Unix without /proc. There ps lists processes, and nothing on its list is ever signalled.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { totalmem } from 'node:os';
import { readInterpreterLine } from '../file-start.js';
import { which } from './libraries.js';
import { askTool } from './run-tool.js';
import type { Monitor, Stack, System, Usage } from './system.js';

const USUAL_STACK_KIBIBYTES: number = 8192;
/** The name of the shell that raises the stack. The program replaces that shell, so only the shell can say this. */
const LAUNCHER: string = 'river-rafting-launcher';
const [CANNOT_EXECUTE, NOT_FOUND]: number[] = [126, 127];

export const UNIX: System = {
  // In a session and a group of its own, so that its children can be ended with it.
  start: ([file, ...args]: string[], options: SpawnOptions): ChildProcess =>
    spawn(file, args, { ...options, detached: true }),
  kill(program: ChildProcess): void {
    // A group's id is not given out again while it has members.
    if (program.pid !== undefined) killById(-program.pid);
    program.kill('SIGKILL');
  },
  findProgram: which,
  startsAnyScript: false,
  startFailure(name: string, { exitCode }: ChildProcess, stderr: string): string | undefined {
    const isEnvError = exitCode === NOT_FOUND && /^(\/usr\/bin\/)?env: /.test(stderr);
    if (isEnvError && readInterpreterLine(which(name) ?? name)?.includes('/env ')) return 'ENOENT';
    if (!stderr.startsWith(`${LAUNCHER}:`)) return undefined;
    return exitCode === CANNOT_EXECUTE && !/interpreter/.test(stderr) ? 'EACCES' : 'ENOENT';
  },
  adviseOnMissing: (name: string): string => (name.includes('/') ? '' : `For a file in this folder, write ./${name}.`),
  arrangeStack: (megabytes: number): Promise<Stack> => raiseStack(megabytes, 'link with -Wl,-stack_size,0x10000000'),
  newMonitor: (): Monitor => ({ sampleMs: 50, measure: measureGroup }),
  needsNamedPipes: false,

  executableName: 'main',
  linkerFlags: (): string[] => [],
  pythons: ['python3', 'python'],

  stopSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'],
  suspendSignal: 'SIGTSTP',
  dieOf: (signal: NodeJS.Signals): void => void process.kill(process.pid, signal),
  quote: (word: string): string => (/^[\w./:=+,@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
  printFileCommand: (path: string): string[] => (/^\w[\w./:=+,@-]*$/.test(path) ? ['cat', path] : ['cat', '--', path]),
};

export function killById(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

export async function raiseStack(megabytes: number, advice: string): Promise<Stack> {
  // The hard limit is touched only if it is in the way, and then only a privileged user succeeds.
  const raiseTo = (size: number): string => `{ ulimit -S -s ${size} || ulimit -s ${size}; } 2>/dev/null`;
  // Each new thread reserves this much too, which fails if it is more than the machine has.
  const wanted = Math.max(USUAL_STACK_KIBIBYTES, Math.min(1024 * megabytes, Math.floor(totalmem() / 2048)));
  const ceiling = await askTool(UNIX, ['/bin/sh', '-c', `${raiseTo(wanted)}; ulimit -H -s`]);
  if (ceiling === undefined) return { wrap: (command: string[]): string[] => command, advice };
  const kibibytes = Math.min(wanted, Number(ceiling) || wanted);
  return {
    kibibytes,
    // The shell only passes the words on: it does not read them.
    wrap: (command: string[]): string[] => ['/bin/sh', '-c', `${raiseTo(kibibytes)}; exec "$@"`, LAUNCHER, ...command],
    advice: kibibytes < wanted ? advice : undefined,
  };
}

async function measureGroup(leader: number, signal?: AbortSignal): Promise<Usage | undefined> {
  const list = await askTool(UNIX, ['ps', '-A', '-o', 'pgid=', '-o', 'rss=', '-o', 'time='], signal);
  const rows = Array.from(list?.matchAll(/^ *(\d+) +(\d+) +(?:\d+-)?([\d:.,]+)/gm) ?? []);
  if (rows.length === 0) return undefined;
  const usage = { bytes: 0, cpuSeconds: 0 };
  for (const [, group, kibibytes, time] of rows) {
    if (Number(group) !== leader) continue;
    usage.bytes += 1024 * Number(kibibytes);
    const parts = time.replace(',', '.').split(':').map(Number);
    usage.cpuSeconds += parts.reduce((larger: number, part: number): number => 60 * larger + part);
  }
  return usage;
}
