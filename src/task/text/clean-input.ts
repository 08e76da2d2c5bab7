// The fast way in: one pass over bytes that hold a valid problem in ASCII digits and blanks.
// It gives up on anything else, and leaves the explaining to the tolerant reader.
import { MAX_CITIES, MAX_COST } from '../limits.js';
import type { Problem } from '../problem.js';

const ZERO: number = 48;

export function readCleanInput(bytes: Uint8Array): Problem | undefined {
  const first = new Int32Array(1);
  let at = scan(bytes, 0, first, MAX_CITIES, 0);
  const [cities] = first;
  if (at < 0 || cities > bytes.length) return undefined;
  const parents = new Int32Array(cities - 1);
  const costs = new Int32Array(cities);
  at = scan(bytes, at, parents, 1, 1);
  if (at >= 0) at = scan(bytes, at, costs, MAX_COST, 0);
  if (at < 0) return undefined;
  while (at < bytes.length && isBlank(bytes[at])) at++;
  return at === bytes.length ? { parents, costs } : undefined;
}

/** Fills `into` with numbers from 1 to a limit that rises by `step` for each. Returns where it stopped, or -1. */
function scan(bytes: Uint8Array, start: number, into: Int32Array, limit: number, step: number): number {
  const { length } = bytes;
  let at = start;
  for (let index = 0; index < into.length; index++) {
    while (at < length && isBlank(bytes[at])) at++;
    let value = 0;
    for (; at < length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (value < 1 || value > limit + index * step) return -1;
    into[index] = value;
  }
  return at;
}

function isBlank(byte: number): boolean {
  return byte === 32 || byte === 10 || byte === 13 || byte === 9;
}
