import { InputError } from '../input-error.js';
import { MAX_INPUT_BYTES } from '../limits.js';
import type { Messages } from '../messages.js';

/**
 * The text without its byte-order mark. Bytes that are no text become U+FFFD, which no number contains.
 * `isCut` says that the bytes may end inside a character.
 */
export function decode(source: string | Uint8Array, isCut: boolean = false): string {
  if (source.length > MAX_INPUT_BYTES) throw new InputError((say: Messages): string => say.tooLarge);
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  const wide = wideEncoding(source);
  if (wide === undefined) return decodeUnmarked(source, isCut).replace(/^\ufeff/, '');
  return wide.startsWith('UTF-32') ? decodeUtf32(source, wide === 'UTF-32LE') : new TextDecoder(wide).decode(source);
}

/** The encoding that `decode` takes the bytes to be in, unless that is UTF-8. */
export function otherEncoding(bytes: Uint8Array): string | undefined {
  const isShiftJis = (): boolean =>
    decodeStrictly(bytes, 'utf-8', false) === undefined && decodeStrictly(bytes, 'shift_jis', false) !== undefined;
  return wideEncoding(bytes) ?? (isShiftJis() ? 'Shift-JIS' : undefined);
}

/** By the byte-order mark, or else by the zero bytes of a first character that is ASCII. */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (isLittleEndian) return third === 0 && fourth === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (first === 0 && second === 0 && fourth > 0) return 'UTF-32BE';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'UTF-16BE' : undefined;
}

/** UTF-8, or else Shift-JIS. Japanese text in one is almost never valid in the other, and ASCII is the same in both. */
export function decodeUnmarked(bytes: Uint8Array, isCut: boolean = false): string {
  // Node's Shift-JIS turns the Ctrl-Z that ends a DOS file into another control character.
  const text =
    decodeStrictly(bytes, 'utf-8', isCut) ?? decodeStrictly(bytes, 'shift_jis', isCut)?.split('\x1c').join('\x1a');
  return text ?? new TextDecoder().decode(bytes);
}

function decodeStrictly(bytes: Uint8Array, encoding: string, isCut: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream: isCut });
  } catch {
    return undefined;
  }
}

/** TextDecoder has no UTF-32. Characters beyond 16 bits can only be in a heading, so they need not survive. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(Math.ceil(bytes.length / 4)).fill(0xfffd);
  for (let index = 0; 4 * index + 4 <= bytes.length; index++) {
    const character = view.getUint32(4 * index, isLittleEndian);
    if (character <= 0xffff) units[index] = character;
  }
  return new TextDecoder('utf-16le').decode(units);
}
