import { expect, test } from 'vitest';
import { decode, nonUtf8Encoding } from '../../src/task/text/decode.js';

/** 入力 in Shift-JIS. */
const SHIFT_JIS = Buffer.from([0x93, 0xfc, 0x97, 0xcd]);

test.each([
  [undefined, Buffer.from('入力')],
  ['Shift-JIS', SHIFT_JIS],
  ['UTF-16LE', Buffer.from('\ufeff入力', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeff入力', 'utf16le').swap16()],
])('an encoding other than UTF-8 is named (%s)', (name, bytes) => {
  expect([nonUtf8Encoding(bytes), decode(bytes)]).toEqual([name, '入力']);
});

test('the start of a file may end in the middle of a character', () => {
  expect(decode(Buffer.from('入力').subarray(0, -1), true)).toBe('入');
  expect(decode(SHIFT_JIS.subarray(0, -1), true)).toBe('入');
});
