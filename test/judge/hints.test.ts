import { expect, test } from 'vitest';
import { explainNearMiss } from '../../src/judge/near-miss.js';
import { describeCrash, failsOnlyByExitCode } from '../../src/judge/run/crash.js';

const ANSWER = '5000000009';

test.each([
  ['', 'write to a file'],
  [`\ufeff${ANSWER}`, 'invisible character, \\u{feff}'],
  [`${ANSWER} \u00a0`, 'invisible character, \\u{a0}'],
  [`${ANSWER}\0`, 'invisible character, \\u{0}'],
  [`\x1b[33m${ANSWER}\x1b[39m`, 'colour codes'],
  ['５０００000009', 'full-width'],
  [`${ANSWER}n`, 'BigInt'],
  ['5,000,000,009', 'commas'],
  [`${ANSWER}.0`, 'right value, but as a float'],
  ['5.000000009E9', 'right value, but as a float'],
  [`0${ANSWER}`, 'leading zeros'],
  ['5e+09', 'rounded as a float'],
  ['705032713', 'cut to 32 bits'],
  [`dp 1 2 ${ANSWER}`, 'last token is right'],
  [`${ANSWER} 0.01s`, 'first token is right'],
  [`answer=${ANSWER}`, 'last number is right'],
  ['-1589934592', /negative.*overflow\?$/],
  ...[999999999, 1e9, 1e9 + 7, 0x3f3f3f3f, 2e9, 2 ** 31 - 1].map((value) => [`${value}`, `use ${value} for infinity?`]),
])('the output %j gets a hint', (got, hint) => {
  expect(explainNearMiss(got, ANSWER, '')).toMatch(hint);
});

test.each([
  '5000000008',
  `1${ANSWER}`,
  '10000000000',
  '1000000002',
  `${ANSWER.slice(0, 5)} ${ANSWER.slice(5)}`,
  '6e9',
  'NaN',
])('the output %j gets no hint', (got) => {
  expect(explainNearMiss(got, ANSWER, '')).toBeUndefined();
});

test('an answer on standard error is pointed out', () => {
  expect(explainNearMiss('', ANSWER, `debugging\n${ANSWER}\n`)).toContain('went to standard error');
});

test.each([
  [0xc00000fd, null, 'a stack overflow', true],
  [0xc0000005, null, 'an access violation', false],
  [0xc0000094, null, 'division by zero', false],
  [null, 'SIGFPE', 'division by zero', false],
  [null, 'SIGSEGV', 'a segmentation fault', true],
])('the exit code %s with the signal %s is explained as %s', (code, signal, words, mayBeStack) => {
  const { cause, hints } = describeCrash(code, signal, '', 'buy more');
  expect([cause, hints.length > 0]).toEqual([expect.stringContaining(words), mayBeStack]);
});

test('a stack as large as the memory limit is not blamed', () => {
  expect(describeCrash(null, 'SIGSEGV', '').hints).toEqual([]);
});

test.each([
  ['a right answer', {}, 2, true],
  ['a wrong answer', { got: '8' }, 2, false],
  ['a signal', {}, null, false],
  ["one of Windows' codes for a crash", { cause: 'an access violation' }, 0xc0000005, false],
  ['an exception after the answer', { fatalError: { message: 'KeyError', places: [] } }, 1, false],
  ['a broken limit', { verdict: 'MLE' }, 1, false],
])('whether only the exit code is blamed for %s', (_, facts, code, isBlamed) => {
  expect(failsOnlyByExitCode({ verdict: 'RE', got: '9', expected: '9', ...facts }, code)).toBe(isBlamed);
});

test('the hint for no output names nothing that only some languages have', () => {
  expect(explainNearMiss('', ANSWER, '')).toMatch(/^It printed nothing\. (?!.*freopen).*\?$/);
});
