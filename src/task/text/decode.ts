import { InputError } from '../input-error.js';
import { MAX_INPUT_BYTES, TOO_LARGE } from '../limits.js';

/**
 * The text without its byte-order mark. Bytes that are no text become U+FFFD, which no number contains.
 * `isCut` says that the bytes may end inside a character.
 */
export function decode(source: string | Uint8Array, isCut: boolean = false): string {
  if (source.length > MAX_INPUT_BYTES) throw new InputError(TOO_LARGE);
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  const [first, second, third, fourth] = source;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (isLittleEndian && third === 0 && fourth === 0) return decodeUtf32(source, true);
  if (isLittleEndian) return new TextDecoder('utf-16le').decode(source);
  if (first === 0 && second === 0 && fourth > 0) return decodeUtf32(source, false);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder('utf-16be').decode(source);
  }
  return decodeUnmarked(source, isCut).replace(/^\ufeff/, '');
}

/** UTF-8, or else Shift-JIS. Japanese text in one is almost never valid in the other, and ASCII is the same in both. */
export function decodeUnmarked(bytes: Uint8Array, isCut: boolean = false): string {
  const strictly = (encoding: string): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream: isCut });
    } catch {
      return undefined;
    }
  };
  // Node's Shift-JIS turns the Ctrl-Z that ends a DOS file into another control character.
  const text = strictly('utf-8') ?? strictly('shift_jis')?.split('\x1c').join('\x1a');
  return text ?? new TextDecoder().decode(bytes);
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
