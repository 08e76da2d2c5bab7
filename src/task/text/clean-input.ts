// The fast reader: one pass over the bytes of a valid input that has only ASCII digits and white space.
// It returns undefined for anything else. The caller then uses tolerant-input.ts, which reads more and explains errors.
import { MAX_CITIES, MAX_COST } from '../limits.js';
import type { Problem } from '../problem.js';

const ASCII_ZERO = 48;

export function readCleanInput(bytes: Uint8Array): Problem | undefined {
  const first = new Int32Array(1);
  let offset = readNumbers(bytes, 0, first, MAX_CITIES, 0);
  const [cities] = first;
  // Comparing with the length avoids allocating large arrays for a text that is too short to fill them.
  if (offset < 0 || cities > bytes.length) return undefined;
  const parents = new Int32Array(cities - 1);
  const costs = new Int32Array(cities);
  // P_i may be at most i, so the limit starts at 1 and rises by 1.
  offset = readNumbers(bytes, offset, parents, 1, 1);
  if (offset >= 0) offset = readNumbers(bytes, offset, costs, MAX_COST, 0);
  if (offset < 0) return undefined;
  while (offset < bytes.length && isBlank(bytes[offset])) offset++;
  return offset === bytes.length ? { parents, costs } : undefined;
}

/**
 * Fills `into` with the numbers from offset `start` on. Number k, from 0, must be from 1 to `limit` + k × `step`.
 * Returns the offset after the last number, or -1 if a number is missing or out of range.
 */
function readNumbers(bytes: Uint8Array, start: number, into: Int32Array, limit: number, step: number): number {
  const { length } = bytes;
  let offset = start;
  for (let index = 0; index < into.length; index++) {
    while (offset < length && isBlank(bytes[offset])) offset++;
    let value = 0;
    for (; offset < length; offset++) {
      const digit = bytes[offset] - ASCII_ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (value < 1 || value > limit + index * step) return -1;
    into[index] = value;
  }
  return offset;
}

/** A space, LF, CR or tab. */
function isBlank(byte: number): boolean {
  return byte === 32 || byte === 10 || byte === 13 || byte === 9;
}
