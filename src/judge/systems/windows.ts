// Windows has no process groups, and reuses process ids at once. So only the program itself is measured and killed.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { accessSync, existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { crossSpawn, which } from './libraries.js';
import { toolOutput } from './run-tool.js';
import type { LinkerFlags, System, Usage } from './system.js';

/** The exit code of cmd.exe for a command that it cannot find. */
const CMD_NOT_FOUND = 9009;

export const WINDOWS: System = {
  start([name, ...args]: string[], options: SpawnOptions): ChildProcess {
    const file = findProgram(name);
    if (file && /\.exe$/i.test(file)) return spawn(file, args, { ...options, windowsHide: true });
    // cross-spawn runs scripts through cmd.exe, which starts even if the script is missing. So that is checked first.
    if (file || existsSync(name)) return crossSpawn()(name, args, { ...options, windowsHide: true });
    throw Object.assign(new Error('there is no such program'), { code: 'ENOENT' });
  },
  kill: (program) => void program.kill('SIGKILL'),
  findProgram,
  startsAnyScript: true,
  startFailure: (_, { exitCode, spawnfile }) =>
    exitCode === CMD_NOT_FOUND && /cmd\.exe$/i.test(spawnfile) ? 'ENOENT' : undefined,
  adviseOnMissing: () => 'On Windows a compiled program ends in .exe.',
  adviseOnCrash: (stderr) =>
    /(ENOENT|Errno 2|NotFound|NoSuchFile).*dev[\\/]+std(in|out|err)/.test(stderr)
      ? 'Windows has no /dev/stdin or /dev/stdout. readFileSync(0) in Node, or open(0) in Python, works everywhere.'
      : undefined,
  prepareStack: async () => ({
    wrap: (command) => command,
    advice: 'link with -Wl,--stack,268435456 (g++) or /STACK:268435456 (MSVC)',
  }),
  newMonitor: () => ({ sampleMs: 100, measure: measureProcess }),
  // The py launcher, a virtual environment's Python, cmd.exe and batch files all run the real program as a child.
  isLauncher: (name) => /[\\/](pyw?|cmd|Scripts[\\/]\w+)\.exe$|\.(bat|cmd)$/i.test(findProgram(name) ?? ''),
  needsNamedPipes: false,

  executableName: 'main.exe',
  linkerFlags,
  // python3 is usually a stub that only points to the Microsoft Store.
  pythons: ['py', 'python', 'python3'],

  // There is no exitBySignal: on Windows a process that is ended by a signal exits with 1, and the judge uses that exit
  // code to say that the program failed a test.
  stopSignals: ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'],
  // No quotes make these characters safe in both cmd and PowerShell.
  quote: (word) => (/[$`%!"“”„&|^<>]/.test(word) ? undefined : /^[\w./\\:=+~-]+$/.test(word) ? word : `"${word}"`),
  printFileCommand: (path) => ['type', path.replaceAll('/', '\\').replace(/^-/, '.\\-')],
};

/** Clang for MSVC uses Microsoft's linker or lld-link, which have their own flags and no separate maths library. */
async function linkerFlags(megabytes: number, askTarget: () => Promise<string>): Promise<LinkerFlags> {
  const bytes = Math.min(megabytes, 1024) * 2 ** 20;
  return (await askTarget()).includes('-msvc')
    ? { stack: [`-Wl,/STACK:${bytes}`], libraries: [] }
    : { stack: [`-Wl,--stack,${bytes}`], libraries: ['-lm'] };
}

function findProgram(name: string): string | undefined {
  return which(name) ?? findAlias(name);
}

/** Finds an app execution alias, such as Python from the Store. `which` misses those, as `stat` fails on them. */
function findAlias(name: string): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  for (const folder of folders) {
    const file = resolve(folder, `${name.replace(/\.exe$/i, '')}.exe`);
    try {
      accessSync(file);
      return file;
    } catch {
      // The alias is not in this folder.
    }
  }
  return undefined;
}

async function measureProcess(pid: number, signal?: AbortSignal): Promise<Usage | undefined> {
  const list = await toolOutput(WINDOWS, ['tasklist', '/fi', `pid eq ${pid}`, '/fo', 'csv', '/nh'], signal);
  // The last column is in KiB, with whatever separators the user's language has.
  const memory = list?.match(new RegExp(`^".*","${pid}",.*,"([^"]*\\d[^"]*)"`, 'm'))?.[1];
  return memory === undefined ? undefined : { bytes: 1024 * Number(memory.replace(/\D/g, '')) };
}
