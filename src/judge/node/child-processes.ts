// Part of the runtime. It decides which child processes preload the runtime: the program's own must, and the compiler must not.
// node:child_process takes milliseconds to load, so it is required only where it is used.
import type { execFileSync } from 'node:child_process';

const STARTERS = ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork'];

/** Node's own function, kept from before passNodeOptionsToChildren wrapped it. */
let unwrappedExecFileSync: typeof execFileSync | undefined;

/** The command's standard output. With the runtime in it, the compiler would start itself for every name it resolves. */
export function runWithoutRuntime([file, ...args]: string[]): string {
  const run: typeof execFileSync = unwrappedExecFileSync ?? require('node:child_process').execFileSync;
  return run(file, args, { env: { ...process.env, NODE_OPTIONS: '' }, encoding: 'utf8' });
}

/** A child inherits NODE_OPTIONS, which preloads the runtime. This adds it where the program replaces the environment. */
export function passNodeOptionsToChildren(): void {
  const { NODE_OPTIONS: inherited = '' } = process.env;
  const withNodeOptions = (argument: unknown): unknown => {
    const { env } = (argument ?? {}) as { env?: NodeJS.ProcessEnv };
    if (!env || env.NODE_OPTIONS?.includes(inherited)) return argument;
    return { ...(argument as object), env: { ...env, NODE_OPTIONS: `${inherited} ${env.NODE_OPTIONS ?? ''}` } };
  };
  const childProcess = require('node:child_process');
  unwrappedExecFileSync = childProcess.execFileSync;
  for (const name of STARTERS) {
    childProcess[name] = new Proxy(childProcess[name], {
      apply: (start, self, args) => Reflect.apply(start, self, args.map(withNodeOptions)),
    });
  }
}
