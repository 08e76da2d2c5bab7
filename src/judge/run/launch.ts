// Starts the program as a judge would, and tells a failure to start from a failure of the program.
import type { ChildProcess, StdioOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { raiseStack, type Stack } from './stack.js';

export interface Program {
  command: string[];
  /** Where it runs, if not in the current folder. */
  cwd?: string;
}

/** These describe our terminal, and would make a program colour or wrap its answer. */
const TERMINAL_SETTINGS: RegExp = /^(FORCE_COLOR|CLICOLOR(_FORCE)?|PY(THON)?_COLORS|COLORTERM|TERM|COLUMNS|LINES)$/i;

/** The name of the shell that raises the stack. The program replaces that shell, so only the shell can say this. */
const LAUNCHER: string = 'river-rafting-launcher';
const SHELL_CANNOT_EXECUTE: number = 126;
const CMD_NOT_FOUND: number = 9009;

export async function launcherFor({ command, cwd }: Program, { kibibytes }: Stack): Promise<Launcher> {
  // Loaded here, so that the commands that run no program do not wait for it.
  const { default: spawn } = await import('cross-spawn');
  if (command[0] === '') throw new InputError('cannot start the program: its name is empty.');
  // cross-spawn hands an unknown name to cmd.exe, which starts whether or not the program exists.
  if (process.platform === 'win32' && !(await findExecutable(command[0])) && !existsSync(command[0]))
    throw cannotStart(command[0], 'ENOENT');
  // The shell only passes the words on: it does not read them.
  const [file, ...args] =
    kibibytes === undefined ? command : ['/bin/sh', '-c', `${raiseStack(kibibytes)}; exec "$@"`, LAUNCHER, ...command];
  const inherited = Object.entries(process.env).filter(
    ([name]: [string, unknown]): boolean => !TERMINAL_SETTINGS.test(name),
  );
  return (stdio: StdioOptions, environment: Record<string, string>): ChildProcess =>
    spawn(file, args, {
      stdio,
      cwd,
      env: { ...Object.fromEntries(inherited), ...environment },
      detached: process.platform !== 'win32',
    });
}

export type Launcher = (stdio: StdioOptions, environment: Record<string, string>) => ChildProcess;

/** The file that a command's first word would start. */
export async function findExecutable(name: string): Promise<string | undefined> {
  const { default: which } = await import('which');
  return which.sync(name, { nothrow: true }) ?? undefined;
}

/** Throws if what ended was a shell that could not start the program. */
export function checkStarted(name: string, { exitCode, spawnfile }: ChildProcess, stderr: string): void {
  if (stderr.startsWith(`${LAUNCHER}:`)) {
    throw cannotStart(name, exitCode === SHELL_CANNOT_EXECUTE && !/interpreter/.test(stderr) ? 'EACCES' : 'ENOENT');
  }
  if (exitCode === CMD_NOT_FOUND && /cmd\.exe$/i.test(spawnfile)) throw cannotStart(name, 'ENOENT');
}

export function cannotStart(name: string, code: string | undefined): InputError {
  const causes: Record<string, string> = {
    ENOENT: `no such program, or no such interpreter on its #! line.${guessMistake(name)}`,
    EACCES: 'it is not an executable file. Compile it, or put its interpreter before it.',
  };
  return new InputError(`cannot start ${quote(name, 200)}: ${causes[code ?? ''] ?? `the system says ${code}.`}`);
}

function guessMistake(name: string): string {
  if (/\s/.test(name)) return ' Give each word of it as its own argument.';
  if (process.platform === 'win32') return ' On Windows a compiled program ends in .exe.';
  return name.includes('/') ? '' : ` For a file in this folder, write ./${name}.`;
}
