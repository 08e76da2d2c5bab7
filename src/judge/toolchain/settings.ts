// Lists the settings of this machine that can stop a toolchain from working, for the user to look through.
import { tmpdir } from 'node:os';
import type { Context } from '../context.js';
import { system } from '../systems/current.js';
import { toolOutput } from '../systems/run-tool.js';

export type Setting = [name: string, value: string];

/** What each flag of a Unix shell's `ulimit` caps. */
const SHELL_LIMITS = {
  '-v': 'KiB of virtual memory',
  '-d': 'KiB of data',
  '-f': 'blocks in a file',
  '-t': 'seconds of CPU time',
  '-n': 'open files',
  '-H -s': 'KiB of stack',
};

/** `variables` names the environment variables to list, if they are set. */
export async function listSettings(variables: string[], { seconds, megabytes }: Context['limits']): Promise<Setting[]> {
  const setVariables = variables.filter((name) => process.env[name]);
  return [
    [process.platform === 'win32' ? 'TEMP' : 'TMPDIR', `${tmpdir()} (programs are built and run in this folder)`],
    ...setVariables.map((name): Setting => [name, process.env[name] as string]),
    ['limits', `--time-limit ${seconds}, --memory-limit ${megabytes}`],
    ...(await listShellLimits()),
  ];
}

/** The limits that the judge inherited from the user's shell. Windows has none, and no /bin/sh to ask. */
async function listShellLimits(): Promise<Setting[]> {
  const limits = Object.entries(SHELL_LIMITS);
  const script = limits.map(([flag]) => `echo "$(ulimit ${flag})"`).join('; ');
  const values = (await toolOutput(system, ['/bin/sh', '-c', script]))?.split('\n') ?? [];
  return limits.flatMap(([flag, unit], index): Setting[] =>
    Number(values[index]) > 0 ? [[`ulimit ${flag}`, `${values[index]} ${unit}`]] : [],
  );
}
