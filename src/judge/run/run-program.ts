// Runs someone's program once, within limits. When this returns, none of its processes is left.
import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import type { Limits, Run, Runner } from '../verdict.js';
import { ProcessFamily } from './process-family.js';
import { Watch } from './watch.js';

const SAMPLE_MS: number = 20;
/** How long output may take to arrive after the last process has ended. */
const DRAIN_MS: number = 1000;

/** Aborting `signal` ends the program, and the run then throws the signal's reason. */
export function programRunner(command: string[], limits: Limits, signal: AbortSignal): Runner {
  return async (input: string | Uint8Array): Promise<Run> => {
    signal.throwIfAborted();
    // A real file, as judges give it. Node's pipes are sockets, on which opening /dev/stdin fails.
    const folder = await mkdtemp(join(tmpdir(), 'river-rafting-'));
    try {
      await writeFile(join(folder, 'input'), input);
      const file = await open(join(folder, 'input'));
      const run = await runOnce(command, file.fd, limits, signal).finally((): Promise<void> => file.close());
      signal.throwIfAborted();
      return run;
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}

async function runOnce([file, ...args]: string[], stdin: number, limits: Limits, signal: AbortSignal): Promise<Run> {
  // Loaded here, so that the commands that run no program do not wait for it.
  const { execa } = await import('execa');
  const family = new ProcessFamily();
  const program = execa(file, args, {
    // execa's types allow only small descriptors, but it passes on any.
    stdin: stdin as 0,
    env: family.environment,
    detached: process.platform !== 'win32',
    buffer: false,
    reject: false,
  });
  const { pid } = program;
  if (pid === undefined) throw cannotStart(file, (await program).code);

  const watch = new Watch(program, limits);
  const sampling = sampleMemory(watch, family, pid);
  const stop = (): void => watch.stop();
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();
  await watch.stopped;
  signal.removeEventListener('abort', stop);

  await family.end(pid);
  program.kill('SIGKILL');
  await Promise.race([program, sleep(DRAIN_MS, undefined, { ref: false })]);
  program.stdout.destroy();
  program.stderr.destroy();
  await sampling;
  return watch.result();
}

async function sampleMemory(watch: Watch, family: ProcessFamily, pid: number): Promise<void> {
  while (true) {
    await Promise.race([sleep(SAMPLE_MS), watch.stopped]);
    if (watch.isStopped) return;
    watch.noteMemory(await family.weigh(pid));
  }
}

function cannotStart(file: string, code: string | undefined): InputError {
  const hint = /\s/.test(file)
    ? 'Give each word of it as its own argument'
    : `For a file in this folder, write ./${file}`;
  const causes: Record<string, string> = {
    ENOENT: `no such program, or no such interpreter on its #! line.${/^\S*[\\/]\S*$/.test(file) ? '' : ` ${hint}.`}`,
    EACCES: 'it is not an executable file. Compile it, or put its interpreter before it.',
  };
  return new InputError(`cannot start ${quote(file, 200)}: ${causes[code ?? ''] ?? `the system says ${code}.`}`);
}
