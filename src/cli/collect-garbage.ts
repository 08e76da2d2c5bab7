// This is a file of its own so that prepare-to-exit.ts can import it only when a collection is needed. A small solve
// must never load node:v8, which would add to its start-up time.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * Runs a full garbage collection. Node has no API for that, but after this flag V8 gives `gc` to every new context.
 * It adds 3 to 16 ms at a million cities, measured on five of the benchmark's families beside a build without it.
 */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
