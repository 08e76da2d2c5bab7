// This is a file of its own so that prepare-to-exit.ts can import it only when a collection is needed. A small solve
// must never load node:v8, which would add to its start-up time.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Runs a full garbage collection. Node has no API for that, but after this flag V8 gives `gc` to every new context. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
