// Windows has no process groups and reuses ids at once, so only the program itself is measured and ended.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { accessSync, existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { crossSpawn, which } from './libraries.js';
import { askTool } from './run-tool.js';
import type { Monitor, Stack, System, Usage } from './system.js';

const CMD_NOT_FOUND: number = 9009;

export const WINDOWS: System = {
  start([name, ...args]: string[], options: SpawnOptions): ChildProcess {
    const file = findProgram(name);
    if (file && /\.exe$/i.test(file)) return spawn(file, args, { ...options, windowsHide: true });
    // cross-spawn starts scripts through cmd.exe, which would start whether or not the script exists.
    if (file || existsSync(name)) return crossSpawn()(name, args, { ...options, windowsHide: true });
    throw Object.assign(new Error('there is no such program'), { code: 'ENOENT' });
  },
  kill: (program: ChildProcess): void => void program.kill('SIGKILL'),
  findProgram,
  startsAnyScript: true,
  startFailure: (_: string, { exitCode, spawnfile }: ChildProcess): string | undefined =>
    exitCode === CMD_NOT_FOUND && /cmd\.exe$/i.test(spawnfile) ? 'ENOENT' : undefined,
  adviseOnMissing: (): string => 'On Windows a compiled program ends in .exe.',
  adviseOnCrash: (stderr: string): string | undefined =>
    /(ENOENT|Errno 2|NotFound|NoSuchFile).*dev[\\/]+std(in|out|err)/.test(stderr)
      ? 'Windows has no /dev/stdin or /dev/stdout. readFileSync(0) in Node, or open(0) in Python, works everywhere.'
      : undefined,
  arrangeStack: async (): Promise<Stack> => ({
    wrap: (command: string[]): string[] => command,
    advice: 'link with -Wl,--stack,268435456 (g++) or /STACK:268435456 (MSVC)',
  }),
  newMonitor: (): Monitor => ({ sampleMs: 100, measure: measureAlone }),
  // The py launcher, a virtual environment's Python, and all that cmd.exe starts.
  hidesItsMemory: (name: string): boolean =>
    /[\\/](pyw?|cmd|Scripts[\\/]\w+)\.exe$|\.(bat|cmd)$/i.test(findProgram(name) ?? ''),
  needsNamedPipes: false,

  executableName: 'main.exe',
  linkerFlags: (megabytes: number): string[] => [`-Wl,--stack,${Math.min(megabytes, 1024) * 2 ** 20}`],
  // python3 is usually only an advertisement for the Store.
  pythons: ['py', 'python', 'python3'],

  // No dieOf: Windows' way of dying of a signal exits with 1, which is a verdict.
  stopSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'],
  // No quotes make these characters safe in both cmd and PowerShell.
  quote: (word: string): string | undefined =>
    /[$`%!"“”„&|^<>]/.test(word) ? undefined : /^[\w./\\:=+~-]+$/.test(word) ? word : `"${word}"`,
  printFileCommand: (path: string): string[] => ['type', path.replaceAll('/', '\\').replace(/^-/, '.\\-')],
};

function findProgram(name: string): string | undefined {
  return which(name) ?? findAlias(name);
}

/** Python from the Store is an app execution alias. `which` misses those, as `stat` fails on them. */
function findAlias(name: string): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  for (const folder of folders) {
    const file = resolve(folder, `${name.replace(/\.exe$/i, '')}.exe`);
    try {
      accessSync(file);
      return file;
    } catch {
      // It is not in this folder.
    }
  }
  return undefined;
}

async function measureAlone(pid: number, signal?: AbortSignal): Promise<Usage | undefined> {
  const list = await askTool(WINDOWS, ['tasklist', '/fi', `pid eq ${pid}`, '/fo', 'csv', '/nh'], signal);
  // The last column is in KiB, with whatever separators the user's language has.
  const memory = list?.match(new RegExp(`^".*","${pid}",.*,"([^"]*\\d[^"]*)"`, 'm'))?.[1];
  return memory === undefined ? undefined : { bytes: 1024 * Number(memory.replace(/\D/g, '')) };
}
