// The system's own small tools, such as ps. They may be missing or hang, and the judge must go on.
import { spawn } from 'node:child_process';

const DEADLINE_MS: number = 2000;

/** What the tool printed, or undefined if it failed or missed its deadline. */
export function askHelper([file, ...args]: string[], signal?: AbortSignal): Promise<string | undefined> {
  return new Promise<string | undefined>((resolve: (output?: string) => void): void => {
    const helper = spawn(file, args, { stdio: ['ignore', 'pipe', 'ignore'], windowsHide: true });
    const chunks: Buffer[] = [];
    const finish = (output?: string): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      helper.kill('SIGKILL');
      helper.stdout?.destroy();
      helper.unref();
      resolve(output);
    };
    const giveUp = (): void => finish();
    const timer = setTimeout(giveUp, DEADLINE_MS);
    signal?.addEventListener('abort', giveUp);
    helper.stdout?.on('data', (chunk: Buffer): number => chunks.push(chunk));
    helper.on('error', giveUp);
    helper.on('close', (code: number | null): void =>
      finish(code === 0 ? Buffer.concat(chunks).toString() : undefined),
    );
  }).catch((): undefined => undefined);
}
