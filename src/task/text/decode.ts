// Turns a file's bytes into text, detecting UTF-8, UTF-16, UTF-32 and Shift-JIS.
import { InputError } from '../input-error.js';
import { MAX_INPUT_BYTES } from '../limits.js';

/**
 * Returns the text without its byte-order mark. Invalid bytes become U+FFFD, so they cannot be misread as a number.
 * Set `isCut` if the bytes are only the start of a file, and so may end in the middle of a character.
 */
export function decode(source: string | Uint8Array, isCut: boolean = false): string {
  if (source.length > MAX_INPUT_BYTES) throw new InputError((say) => say.tooLarge);
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  const wide = wideEncoding(source);
  if (wide === undefined) return decodeUtf8OrShiftJis(source, isCut).replace(/^\ufeff/, '');
  return wide.startsWith('UTF-32') ? decodeUtf32(source, wide === 'UTF-32LE') : new TextDecoder(wide).decode(source);
}

/** The name of the encoding that `decode` would use for the bytes, or undefined for UTF-8. */
export function nonUtf8Encoding(bytes: Uint8Array): string | undefined {
  const isShiftJis = (): boolean =>
    decodeStrictly(bytes, 'utf-8', false) === undefined && decodeStrictly(bytes, 'shift_jis', false) !== undefined;
  return wideEncoding(bytes) ?? (isShiftJis() ? 'Shift-JIS' : undefined);
}

/**
 * Detects UTF-16 and UTF-32 by the byte-order mark. Without a mark, it takes the first character to be ASCII, which
 * these encodings pad with zero bytes, and looks at where the zeros are.
 */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (isLittleEndian) return third === 0 && fourth === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (first === 0 && second === 0 && fourth > 0) return 'UTF-32BE';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'UTF-16BE' : undefined;
}

/**
 * Decodes as UTF-8 if the bytes are valid in it, and otherwise as Shift-JIS. The guess is safe, because Japanese text
 * in one is almost never valid in the other, and ASCII is the same in both.
 */
export function decodeUtf8OrShiftJis(bytes: Uint8Array, isCut: boolean = false): string {
  // Node's Shift-JIS decoder turns Ctrl-Z (0x1a), which ends a DOS file, into 0x1c. Change it back.
  const text =
    decodeStrictly(bytes, 'utf-8', isCut) ?? decodeStrictly(bytes, 'shift_jis', isCut)?.split('\x1c').join('\x1a');
  return text ?? new TextDecoder().decode(bytes);
}

/** Decodes a name as UTF-8, or else as Shift-JIS. If it is neither, each byte outside ASCII is written as in a URL: %ff. */
export function decodeFileName(bytes: Uint8Array): string {
  const spell = (byte: number): string => (byte < 0x80 ? String.fromCharCode(byte) : `%${byte.toString(16)}`);
  return (
    decodeStrictly(bytes, 'utf-8', false) ??
    decodeStrictly(bytes, 'shift_jis', false) ??
    Array.from(bytes, spell).join('')
  );
}

/** Returns undefined if the bytes are not valid in the encoding. */
function decodeStrictly(bytes: Uint8Array, encoding: string, isCut: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream: isCut });
  } catch {
    return undefined;
  }
}

/** TextDecoder has no UTF-32. Characters beyond 16 bits become U+FFFD, which is harmless: no number contains one. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(Math.ceil(bytes.length / 4)).fill(0xfffd);
  for (let index = 0; 4 * index + 4 <= bytes.length; index++) {
    const character = view.getUint32(4 * index, isLittleEndian);
    if (character <= 0xffff) units[index] = character;
  }
  return new TextDecoder('utf-16le').decode(units);
}
