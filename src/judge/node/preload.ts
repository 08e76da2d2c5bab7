// Part of the runtime. A program may start itself again, so its child processes and workers must preload the runtime
// too. Node's modules for those take milliseconds to load, so each is required only in the function that needs it.
import type { execFileSync } from 'node:child_process';
import type { WorkerOptions } from 'node:worker_threads';

type SpawnFunction = (...args: unknown[]) => unknown;

const SPAWN_FUNCTIONS = ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork'];
/** Under this key, exec and execFile hold the versions of themselves that util.promisify returns. */
const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

/** Node's own function, saved before preloadInChildProcesses wraps it. */
let unwrappedExecFileSync: typeof execFileSync | undefined;

/**
 * Runs a command that must not preload the runtime, and returns its standard output. This is how the compiler is run:
 * with the runtime in it, the compiler would start another compiler to load its own main file, and so on without end.
 */
export function runWithoutRuntime([file, ...args]: string[]): string {
  const run: typeof execFileSync = unwrappedExecFileSync ?? require('node:child_process').execFileSync;
  return run(file, args, { env: { ...process.env, NODE_OPTIONS: '' }, encoding: 'utf8' });
}

/**
 * A child inherits NODE_OPTIONS, which preloads the runtime. This adds that variable when the program passes its own
 * `env`.
 */
export function preloadInChildProcesses(): void {
  const { NODE_OPTIONS: inherited = '' } = process.env;
  const withNodeOptions = (argument: unknown): unknown => {
    const { env } = (argument ?? {}) as { env?: NodeJS.ProcessEnv };
    if (!env || env.NODE_OPTIONS?.includes(inherited)) return argument;
    return { ...(argument as object), env: { ...env, NODE_OPTIONS: `${inherited} ${env.NODE_OPTIONS ?? ''}` } };
  };
  const wrap =
    (spawn: SpawnFunction): SpawnFunction =>
    (...args) =>
      spawn(...args.map(withNodeOptions));
  const childProcess = require('node:child_process');
  unwrappedExecFileSync = childProcess.execFileSync;
  for (const name of SPAWN_FUNCTIONS) {
    const spawn = childProcess[name];
    childProcess[name] = Object.assign(wrap(spawn), spawn[PROMISIFIED] && { [PROMISIFIED]: wrap(spawn[PROMISIFIED]) });
  }
}

/**
 * A worker inherits Node's flags, which preload the runtime. This adds the flag when the program passes its own
 * `execArgv`.
 */
export function preloadInWorkers(runtimePath: string): void {
  const withFlag = (options?: WorkerOptions): WorkerOptions | undefined =>
    options?.execArgv ? { ...options, execArgv: ['--require', runtimePath, ...options.execArgv] } : options;
  const workerThreads = require('node:worker_threads');
  workerThreads.Worker = new Proxy(workerThreads.Worker, {
    construct: (Worker, [file, options], subclass) => Reflect.construct(Worker, [file, withFlag(options)], subclass),
  });
}
