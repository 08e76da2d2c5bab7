import { expect, test } from 'vitest';
import { isSameFile } from '../../../src/cli/io/same-file.js';

const FILE = { dev: 1n, ino: 2n, birthtimeNs: 3n, mtimeNs: 4n };

test.each([
  ['a file that was written to meanwhile', { mtimeNs: 5n }, true],
  ['a file to which Node on Windows gives a second device', { dev: 0n }, true],
  ['the same inode on another disk', { dev: 0n, birthtimeNs: 5n }, false],
  ['the same inode on another disk that records no time of creation', { dev: 0n, mtimeNs: 5n }, false],
  ['another file of the same age', { ino: 5n }, false],
])('%s', (_, differences, isSame) => {
  expect(isSameFile(FILE, { ...FILE, ...differences })).toBe(isSame);
});
