import { InputError } from './input-error.js';
import { MAX_CITIES, MAX_INPUT_BYTES } from './limits.js';
import type { Problem } from './problem.js';
import { describeValue } from './quote.js';
import { readCleanInput } from './text/clean-input.js';
import { decode } from './text/decode.js';
import { type Heading, Tokens } from './text/tokens.js';
import { readTolerantInput } from './text/tolerant-input.js';

/**
 * Reads an input in the task's format: N, the parents, the costs. Heading lines above it are skipped.
 * @throws InputError, with the line and column where there is one, if it is anything else.
 */
export function parse(input: string | Uint8Array): { parents: number[]; costs: number[] } {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError(`an input is a string or a Uint8Array, not ${describeValue(input)}.`);
  }
  const { parents, costs } = readProblem(typeof input === 'string' ? input : bytesOf(input));
  return { parents: Array.from(parents), costs: Array.from(costs) };
}

/** A view whose buffer was transferred to a worker is empty, and making another view of that buffer would throw. */
function bytesOf(view: ArrayBufferView): Uint8Array {
  return view.byteLength === 0 ? new Uint8Array() : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Like `parse`, but returns typed arrays, and calls `onHeading` if it skipped heading lines. */
export function readProblem(source: string | Uint8Array, onHeading?: (heading: Heading) => void): Problem {
  // Most inputs are plain ASCII, which the fast reader handles. The tolerant reader takes the rest, and reports errors.
  if (source.length <= MAX_INPUT_BYTES) {
    const clean = readCleanInput(typeof source === 'string' ? new TextEncoder().encode(source) : source);
    if (clean) return clean;
  }
  const tokens = new Tokens(decode(source));
  const problem = readTolerantInput(tokens);
  if (tokens.heading) onHeading?.(tokens.heading);
  return problem;
}

/** Whether the input begins with an N above the limit. The command can then refuse it without reading the rest. */
export function startsWithTooManyCities(bytes: Uint8Array): boolean {
  // A line end or another number must follow, to show that the digits are all of N and are not part of a heading.
  const match = /^\s*(\d+)[ \t]*(?:[\r\n]|[ \t]\d)/.exec(String.fromCharCode(...bytes.subarray(0, 64)));
  return match !== null && Number(match[1]) > MAX_CITIES;
}
