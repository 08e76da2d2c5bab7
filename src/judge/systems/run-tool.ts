// Runs a compiler, or a small tool such as ps, with a deadline, because a tool that hangs must not hang the judge.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeUtf8OrShiftJis } from '../../task/text/decode.js';
import type { System } from './system.js';

const KEPT_BYTES = 2 ** 20;
const SYSTEM_TOOL_SECONDS = 2;
/** How long to wait for output after the tool exits. A compiler cache may leave a server that holds the pipes open. */
const DRAIN_MS = 200;

export interface ToolOptions {
  seconds: number;
  signal?: AbortSignal;
  input?: string;
  env?: NodeJS.ProcessEnv;
  cwd?: string;
}

export interface ToolResult {
  succeeded: boolean;
  /** Null if a signal ended the tool. */
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

export class DeadlineError extends Error {}

/** @throws if the tool cannot start or is aborted, and a DeadlineError if it misses its deadline. */
export async function runTool(system: System, command: string[], options: ToolOptions): Promise<ToolResult> {
  const deadline = AbortSignal.timeout(1000 * options.seconds);
  const tool = system.start(command, { env: options.env, cwd: options.cwd });
  const [stdout, stderr] = [tool.stdout, tool.stderr].map(keepStart);
  const closed = new Promise((resolve) => tool.once('close', resolve));
  tool.stdin?.on('error', () => {}).end(options.input);
  try {
    const [code] = await once(tool, 'exit', { signal: AbortSignal.any([deadline, options.signal ?? deadline]) });
    await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
    return { succeeded: code === 0, exitCode: code, stdout: stdout(), stderr: stderr() };
  } catch (error) {
    system.kill(tool);
    throw deadline.aborted ? new DeadlineError(`it took more than ${options.seconds} s`) : error;
  } finally {
    for (const stream of tool.stdio ?? []) stream?.destroy();
    tool.unref();
  }
}

/** Runs a small system tool, and returns its standard output, or undefined if it is missing, fails or is slow. */
export async function toolOutput(system: System, command: string[], signal?: AbortSignal): Promise<string | undefined> {
  const result = await runTool(system, command, { seconds: SYSTEM_TOOL_SECONDS, signal }).catch(() => undefined);
  return result?.succeeded ? result.stdout : undefined;
}

/** Collects about the first KEPT_BYTES of a stream, and returns a function that gives them as text. */
function keepStart(stream: NodeJS.ReadableStream | null): () => string {
  let kept = Buffer.alloc(0);
  stream?.on('data', (chunk) => {
    if (kept.length < KEPT_BYTES) kept = Buffer.concat([kept, chunk]);
  });
  return () => decodeUtf8OrShiftJis(kept, true);
}
