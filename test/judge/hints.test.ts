import { expect, test } from 'vitest';
import { explainNearMiss } from '../../src/judge/near-miss.js';
import { describeCrash } from '../../src/judge/run/crash.js';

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
])('the output %j gets a hint', (got, hint) => {
  expect(explainNearMiss(got, ANSWER, '')).toContain(hint);
});

test.each(['5000000008', `1${ANSWER}`, `-${ANSWER}`, `${ANSWER.slice(0, 5)} ${ANSWER.slice(5)}`, '6e9', 'NaN'])(
  'the output %j gets no hint',
  (got) => {
    expect(explainNearMiss(got, ANSWER, '')).toBeUndefined();
  },
);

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
