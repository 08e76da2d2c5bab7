// Large typed arrays put V8's heap over its limit. Its background compiler then waits for the main thread to collect
// garbage, while a Node that is ending waits for the compiler, for ever (https://github.com/nodejs/node/issues/54918).
// A collection before the end puts the heap back under its limit.

/** V8 leaves at least this much room below its limit. Smaller solves are spared the time of a collection. */
const LARGE_ARRAYS_BYTES: number = 8 * 2 ** 20;

export async function prepareToExit(): Promise<void> {
  try {
    if (process.memoryUsage().external >= LARGE_ARRAYS_BYTES) (await import('./collect-garbage.js')).collectGarbage();
  } catch {
    // A sandbox may hide our memory use, and the result stands without this precaution.
  }
}
