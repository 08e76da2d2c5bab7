// Works around a deadlock when Node exits (https://github.com/nodejs/node/issues/54918). The solver's large typed
// arrays can put V8's heap over the limit at which a garbage collection is due. V8's background compiler then waits for
// the main thread to collect garbage, while the exiting main thread waits for the compiler. Collecting garbage before
// the exit puts the heap back under that limit.

/** V8 leaves at least this much room below that limit, so if the arrays take less, no collection is needed. */
const LARGE_ARRAYS_BYTES = 8 * 2 ** 20;

export async function prepareToExit(): Promise<void> {
  try {
    if (process.memoryUsage().external >= LARGE_ARRAYS_BYTES) (await import('./collect-garbage.js')).collectGarbage();
  } catch {
    // `memoryUsage` throws in some sandboxes. The result is already printed, so this is not worth an error.
  }
}
