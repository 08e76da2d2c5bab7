import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, parse } from '../../src/index.js';
import { JAPANESE_ERRORS } from '../../src/playground/translations/japanese-errors.js';
import { checkProblem } from '../../src/task/check-problem.js';
import { formatProblem } from '../../src/task/format.js';
import { InputTooShort, messageIn } from '../../src/task/input-error.js';
import { ENGLISH_ERRORS } from '../../src/task/messages.js';
import { readProblem, startsWithTooManyCities } from '../../src/task/parse.js';
import { forAll, problems } from '../support/problems.js';

const PROBLEM = { parents: [1, 1, 3], costs: [20, 1000, 7, 1_000_000_000] };
const TEXT = '4\n1 1 3\n20 1000 7 1000000000\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const fullWidth = (text) => text.replace(/[!-~]/g, (ascii) => String.fromCharCode(ascii.charCodeAt(0) + 0xfee0));

function errorOf(input) {
  try {
    parse(input);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error('it was accepted');
}

describe('an input means the same with', () => {
  test.each([
    ['one line', TEXT.trim().replaceAll('\n', ' ')],
    ['a number a line', TEXT.replaceAll(' ', '\n')],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['Unicode line ends', TEXT.replace('\n', '\u2028').replace('\n', '\x85')],
    ['blank lines and trailing blanks', `\n \n${TEXT.replaceAll('\n', ' \t\n\n')}`],
    ['tabs', TEXT.replaceAll(' ', '\t')],
    ['no-break and ideographic spaces', TEXT.replace(' ', '\u3000').replaceAll(' ', '\u00a0')],
    ['zero-width spaces', TEXT.replaceAll(' ', '\u200b ')],
    ['a DOS end mark', `${TEXT}\x1a`],
    ['a byte-order mark', `\ufeff${TEXT}`],
    ['full-width digits and commas', fullWidth(TEXT.replaceAll(' ', ','))],
    ['Python lists', '4\n[1, 1, 3]\n[20, 1000, 7, 1000000000]'],
    ['tuples, braces, quotes and semicolons', `(4,)\n{1;1;3}\n"20" '1000' 7 | 1000000000`],
    ['whole floats', '4.0\n1. +1 0.3e1\n2E+1 1000.00 700e-2 1e9'],
    ['leading zeros', '04\n01 01 03\n020 1000 007 0001000000000'],
    ['headings', `# Example 3\n\nInput:\n${TEXT}`],
    ['a Japanese heading', `入力例 １\n${TEXT}`],
    ['a heading that begins with a digit', `3rd sample input\n${TEXT}`],
  ])('%s', (_, text) => {
    expect(parse(text)).toEqual(PROBLEM);
    expect(parse(Buffer.from(text))).toEqual(PROBLEM);
  });

  test('Shift-JIS, with a heading, full-width digits and spaces, and a DOS end mark', () => {
    // In Shift-JIS, the full-width digits start at 0x824f, and the full-width space is 0x8140. The heading is 入力例.
    const wide = TEXT.replace(/\d/g, (digit) => `\x82${String.fromCharCode(0x4f + Number(digit))}`).replaceAll(
      ' ',
      '\x81\x40',
    );
    const bytes = Buffer.from(`\x93\xfc\x97\xcd\x97\xe1\r\n${wide}\x1a`, 'latin1');
    const headings = [];
    readProblem(bytes, ({ text }) => headings.push(text));
    expect([parse(bytes), headings]).toEqual([PROBLEM, ['入力例']]);
  });

  test.each(['\ufeff', ''])('UTF-16 and UTF-32 in either byte order (mark: %j)', (mark) => {
    const text = mark + TEXT;
    for (const bytes of [utf16(text), utf16(text).swap16(), utf32(text), utf32(text).swap32()]) {
      expect(parse(bytes)).toEqual(PROBLEM);
    }
  });
});

test('skipped heading lines are reported', () => {
  const headings = [];
  readProblem(`\nExample 3\r\n\r\nInput\n${TEXT}`, (heading) => headings.push(heading));
  expect(headings).toEqual([{ first: 2, last: 4, text: 'Example 3' }]);
});

test.each([
  [' \n', 'the input is empty'],
  ['hello\nworld', 'no line begins with a number'],
  ['3\n1 1\n5 6', 'line 3, column 3: N = 3 needs 6 numbers, but only 5 were found'],
  ['1\n5\n1\n6\n', 'line 3, column 1: too many numbers'],
  ['1\n5\n7\n', 'Is a second input, or the answer, in here too?'],
  ['1\n5 7\n', 'Is N too small?'],
  ['1\n5\nAnswer\n5\n', 'line 3, column 1: "Answer" follows the last cost'],
  ['3\n0 0\n5 6 7', 'line 2, column 1: P_1 is 0, but cities are numbered from 1. Are the parents 0-based?'],
  ['3\r\n1 3\r\n5 6 7', 'line 2, column 3: P_2 is 3, but may be at most 2'],
  ['0\n', 'N is 0, but there must be at least 1 city'],
  ['2x\n1\n5 6', 'N is "2x", not a number'],
  ['1000001\n', 'N is 1000001, above the limit of 1000000 cities'],
  ['1 0', 'C_1 is 0, but a cost must be from 1 to 1000000000'],
  ['1 -8', 'C_1 is -8, but'],
  ['1 −8', 'C_1 is −8, but'],
  // These two characters are next to the digits in ASCII.
  ['1 5:', 'C_1 is "5:", not a number'],
  ['1 5/', 'C_1 is "5/", not a number'],
  ['1 1000000001', 'C_1 is 1000000001, but'],
  ['1 4294967297', 'C_1 is 4294967297, but'],
  [`1 ${'7'.repeat(400)}`, `C_1 is ${'7'.repeat(24)}…, but`],
  ['1 2.25', 'C_1 is 2.25, not a whole number'],
  ['1 1.00000000000000000001', 'not a whole number'],
  ['1 1e-400', 'C_1 is 1e-400, but'],
  ['1 2³', 'C_1 is "2³", not a number'],
  ['1 0x10', 'C_1 is "0x10", not a number'],
  ['1 Infinity', 'not a number'],
  ['1 5\x1b[2J', 'C_1 is "5\\u{1b}", not a number'],
  ['2\n1\n12,345 7', 'Are the commas thousands separators, as in "12,345"?'],
  ['1\n3,000', 'Are the commas thousands separators'],
  ['words\n'.repeat(5000), 'line 1001, column 1: N is "words", not a number'],
  ['Input\n1\n5 6', 'Is N too small? (Skipped line 1 as a heading.)'],
  [undefined, 'an input is a string or a Uint8Array, not undefined'],
  [new Uint8Array(64 * 2 ** 20 + 1), 'limit of 64 MiB'],
])('a bad input is refused with its cause (%#)', (input, cause) => {
  expect(errorOf(input).message).toContain(cause);
});

const TOO_FEW = 'line 2 has 3 parents, but N = 5 needs 4: one for each city except city 1.';

test.each([
  ['5\n1 2 2\n3 4 8 9 5\n', 2, TOO_FEW],
  ['5\r\n[1, 2, 2]\r\n[10, 4, 8, 9, 5]', 2, TOO_FEW],
  ['5\n1 2 2 4 4\n10 4 8 9 5', 2, /^line 2 has 5 parents, but N = 5 needs 4: [^.]*\.$/],
  ['5\n0 1 2 2 4\n10 4 8 9 5', 2, /^line 2 has 5 parents/],
  ['2\n1 1 1\n3 8', 2, /^line 2 has 3 parents/],
  ['2\n\n3 8\n\n', 2, /^line 2 has 0 parents/],
  ['Sample 1\nInput\n\n5\n\n1 2 2\n\n3 4 8 9 5', 6, /^line 6 has 3 parents.*Skipped lines 1 to 2/],
  ['5\n1 2 2\n3 4 8 9', 2, `${TOO_FEW} Line 3 has 4 costs, but needs 5. Should N be 4?`],
  ['5\n1 2 2\n3,000 4 8 9 5', 2, /Line 3 has 6 costs, but needs 5\. Are the commas/],
  // The parents are as many as they should be, or the lines are not N, the parents and the costs.
  ['5\n1 2 2 4\n3 4 8 9', 3, /ends before C_5/],
  ['5\n1 2 2 4\n3 4 8 9 5 6', 3, /^too many numbers/],
  ['5\n1 2 x 2 4\n3 4 8 9 5', 2, /^P_3 is "x"/],
  ['5 1\n2 2\n3 4 8 9 5', 3, /ends before C_5/],
  ['5\n1 2\n2\n3 4 8 9 5', 4, /ends before C_5/],
  ['2\n1 3 8\n6', 3, /or the answer, in here too/],
])('the error for %j is on line %i', (input, line, reason) => {
  expect(errorOf(input)).toMatchObject({
    line,
    reason: reason instanceof RegExp ? expect.stringMatching(reason) : reason,
  });
});

test('an input on three lines is accepted wherever the lines break', () => {
  expect(parse('[5]\n1 2 2\n3 4 8 9 5 6')).toEqual({ parents: [1, 2, 2, 3], costs: [4, 8, 9, 5, 6] });
});

test('the start of an input that is broken into other lines counts as too short, and not as invalid', () => {
  expect(errorOf('5\n1 2\n2 4 10')).toBeInstanceOf(InputTooShort);
});

test('the count of parents is explained in Japanese too', () => {
  expect(messageIn(errorOf('5\n1 2 2\n3 4 8 9 5'), JAPANESE_ERRORS)).toMatch(
    /2 行目の親の番号が 3 個ですが.*4 個必要です。$/,
  );
});

test.each([
  ['N=5\n1 2 2 4\n10 4 8 9 5', '"N=5" on line 1'],
  ['Input: 9\n1 1 1 2 5 5 5 3\n100 70 80 90 60 30 40 50 30', '"Input: 9" on line 1'],
  ['Sample 1\n\nn = 2\nparents\n1\n5 6', '"n = 2" on line 3'],
  ['Sample 1: N = 2\n1\n5 6', '"Sample 1: N = 2" on line 1'],
  ['街の数：２\n1\n5 6', '"街の数：２" on line 1'],
])('an error after a heading that may hold N begins with that line (%#)', (input, line) => {
  expect(errorOf(input).reason).toMatch(new RegExp(`^${line} was skipped as a heading`));
});

test.each([
  ['Sample Input 1\n2\n1\n3 8\nSample Output 1\n6\n', /^"Sample" follows the last cost.* or the answer, in here too\?/],
  ['入力例 １\n2\n1\n3 8\n\n出力例 １\n6\n', /^"出力例" follows the last cost.* or the answer, in here too\?/],
  ['Sample Input 1 Copy\n2\n1\n3 8\n6\n', /^too many numbers.* or the answer, in here too\?/],
  ['Example #2:\n2\n0\n3 8\n', /^P_1 is 0/],
])("an error after a sample's title begins with the real cause (%#)", (input, cause) => {
  expect(errorOf(input).reason).toMatch(cause);
});

test('an error has separate fields for its position and its reason', () => {
  expect(errorOf('2\r1\r5  x')).toMatchObject({ line: 3, column: 4, reason: expect.stringMatching(/^C_2 is "x"/) });
});

test('an error can be said again with another table of messages', () => {
  const other = {
    ...ENGLISH_ERRORS,
    at: (line, column, reason) => `${line}:${column} ${reason}`,
    noCities: (n) => `N=${n}!`,
  };
  expect(messageIn(errorOf('\n 0'), other)).toBe('2:2 N=0!');
});

test('a whole input of a million cities is read, and one with a city more is refused', () => {
  const star = (cities) => `${cities}${' 1'.repeat(2 * cities - 1)}`;
  expect(readProblem(star(1_000_000)).costs.length).toBe(1_000_000);
  expect(errorOf(star(1_000_001)).message).toContain('above the limit');
});

test.each([
  ['1000001\n', true],
  [' 1000001 1', true],
  ['1000000\n', false],
  ['20260101 contest notes\n', false],
])('whether %j starts with too many cities: %s', (start, expected) => {
  expect(startsWithTooManyCities(Buffer.from(start))).toBe(expected);
});

test('a formatted problem reads back, through both the fast and the tolerant reader', () => {
  forAll(problems(40), 300, (problem) => {
    expect(parse(formatProblem(problem))).toEqual(problem);
    expect(parse(`[${formatProblem(problem)}]`)).toEqual(problem);
  });
});

test('any bytes give a valid problem, or an InputError that is safe to print', () => {
  const pieces = fc.constantFrom(...'11112223000    \n\n\r,.e-x\0\x1b\ufeff１⁹');
  const inputs = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: pieces }).map(Buffer.from),
    fc.string({ unit: 'binary' }).map(utf16),
  );
  forAll(inputs, 3000, (bytes) => {
    let problem = { parents: [], costs: [1] };
    try {
      problem = parse(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).not.toMatch(/\p{Cc}/u);
    }
    expect(() => checkProblem(problem)).not.toThrow();
  });
});
