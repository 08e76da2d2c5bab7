// Runs a compiler, or a small tool such as ps. Either may be missing or hang, and the judge must go on.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeUnmarked } from '../../task/text/decode.js';
import type { System } from './system.js';

const KEPT_BYTES: number = 2 ** 20;
const QUICK_SECONDS: number = 2;
/** A tool may leave a server behind that holds its output open, as compiler caches do. */
const DRAIN_MS: number = 200;

export interface ToolOptions {
  seconds: number;
  signal?: AbortSignal;
  input?: string;
  env?: NodeJS.ProcessEnv;
}

export interface ToolResult {
  succeeded: boolean;
  /** Null if a signal ended the tool. */
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

/** @throws if the tool cannot start, misses its deadline, or is aborted. */
export async function runTool(system: System, command: string[], options: ToolOptions): Promise<ToolResult> {
  const deadline = AbortSignal.timeout(1000 * options.seconds);
  const tool = system.start(command, { env: options.env });
  const [stdout, stderr] = [tool.stdout, tool.stderr].map(keepStart);
  const closed = new Promise((resolve: (code: unknown) => void): unknown => tool.once('close', resolve));
  tool.stdin?.on('error', (): void => {}).end(options.input);
  try {
    const [code] = await once(tool, 'exit', { signal: AbortSignal.any([deadline, options.signal ?? deadline]) });
    await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
    return { succeeded: code === 0, exitCode: code, stdout: stdout(), stderr: stderr() };
  } catch (error) {
    system.kill(tool);
    throw deadline.aborted ? new Error(`it took more than ${options.seconds} s`) : error;
  } finally {
    for (const stream of tool.stdio ?? []) stream?.destroy();
    tool.unref();
  }
}

/** What one of the system's own tools printed, or undefined if it failed or was slow. */
export async function askTool(system: System, command: string[], signal?: AbortSignal): Promise<string | undefined> {
  const result = await runTool(system, command, { seconds: QUICK_SECONDS, signal }).catch((): undefined => undefined);
  return result?.succeeded ? result.stdout : undefined;
}

function keepStart(stream: NodeJS.ReadableStream | null): () => string {
  let kept = Buffer.alloc(0);
  stream?.on('data', (chunk: Buffer): void => {
    if (kept.length < KEPT_BYTES) kept = Buffer.concat([kept, chunk]);
  });
  return (): string => decodeUnmarked(kept, true);
}
