// How large a stack the program gets. Olympiad judges let it take all the memory, where a shell gives 8 MB.
import { totalmem } from 'node:os';
import { askHelper } from './helper.js';

export interface Stack {
  /** The limit to set, or undefined if we cannot set one. */
  kibibytes?: number;
  /** Whether it is less than the memory limit, so that a right program could overflow it. */
  isShort: boolean;
}

const USUAL_KIBIBYTES: number = 8192;

export async function arrangeStack(megabytes: number): Promise<Stack> {
  if (process.platform === 'win32') return { isShort: true };
  // Each new thread reserves this much too, which fails if it is more than the machine has.
  const wanted = Math.max(USUAL_KIBIBYTES, Math.min(1024 * megabytes, Math.floor(totalmem() / 2048)));
  const ceiling = await askHelper(['/bin/sh', '-c', `${raiseStack(wanted)}; ulimit -H -s`]);
  if (ceiling === undefined) return { isShort: true };
  const kibibytes = Math.min(wanted, Number(ceiling) || wanted);
  return { kibibytes, isShort: kibibytes < wanted };
}

/** Shell code. The hard limit is touched only if it is in the way, and then only a privileged user succeeds. */
export function raiseStack(kibibytes: number): string {
  return `{ ulimit -S -s ${kibibytes} || ulimit -s ${kibibytes}; } 2>/dev/null`;
}
