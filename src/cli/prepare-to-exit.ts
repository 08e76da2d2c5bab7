// Works around a deadlock when Node exits (https://github.com/nodejs/node/issues/54918). Large typed arrays put V8's
// heap over its limit. V8's background compiler then waits for the main thread to collect garbage, while the exiting
// main thread waits for the compiler. Collecting garbage before the exit puts the heap back under its limit.

/** V8 leaves at least this much room below its limit, so a solve with smaller arrays can skip the collection. */
const LARGE_ARRAYS_BYTES = 8 * 2 ** 20;

export async function prepareToExit(): Promise<void> {
  try {
    if (process.memoryUsage().external >= LARGE_ARRAYS_BYTES) (await import('./collect-garbage.js')).collectGarbage();
  } catch {
    // `memoryUsage` throws in some sandboxes. The result is already printed, so this is not worth an error.
  }
}
