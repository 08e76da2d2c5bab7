// Hints for a wrong answer that is nearly right, such as 9.0 for 9. A hint never changes the verdict.
import { escapeLookalikes } from '../task/quote.js';
import { readNumber, toAscii } from '../task/text/number.js';
import { hasThreadDied } from './diagnostics/crash-reports.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code begins with one.
const COLOUR_CODES = /\x1b\[[\d;]*m/g;
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}\ufffd]/gu;
const NUMBERS = /-?\d+(?:\.\d+)?/g;
/** The numbers that contestants write for infinity, up to 2 × 10^10. */
const USUAL_INFINITIES = new Set([
  ...[1e9, 2e9, 1e10].flatMap((round) => [-1, 0, 1, 5, 7, 9, 10].map((offset) => round + offset)),
  ...[30, 31, 32].flatMap((bits) => [2 ** bits - 1, 2 ** bits]),
  ...[1001001001, 0x3f3f3f3f, 0x7f7f7f7f, 2e10],
]);

/** `got` and `expected` must differ, and must have exactly one space between tokens. */
export function explainNearMiss(got: string, expected: string, stderr: string): string | undefined {
  if (hasThreadDied(stderr))
    return 'One of its threads died of the exception on standard error, which does not change the exit code.';
  if (got === '') {
    if (stderr.trim().split(/\s/).at(-1) === expected)
      return 'The right answer went to standard error, not standard output.';
    return 'It printed nothing. Does it end before it prints the answer, or write to a file and not to standard output?';
  }
  const plain = got.replace(COLOUR_CODES, '');
  if (plain === expected) return 'It is right but for colour codes.';
  if (plain.replace(INVISIBLE, '').trim() === expected) {
    return `It is right but for an invisible character, ${escapeLookalikes(got.match(INVISIBLE)?.[0] ?? '')}.`;
  }
  return explainNumberFormat(got, expected) ?? explainExtraText(got, expected) ?? askAboutValue(got, expected);
}

/** An overflow or a small infinity is a likely cause but not a certain one, so these hints are questions. */
function askAboutValue(got: string, expected: string): string | undefined {
  const value = readNumber(got);
  if (value < 0) return 'It is negative, though every cost is positive. Did a sum or a product overflow?';
  if (!USUAL_INFINITIES.has(value) || value >= Number(expected)) return undefined;
  return `Does the program use ${value} for infinity? The answer is greater than that.`;
}

function explainNumberFormat(got: string, expected: string): string | undefined {
  if (toAscii(got) === expected) return 'It is right, but in full-width digits.';
  if (got === `${expected}n`) return 'It is right but for the n of a BigInt. Print String(answer).';
  if (got.includes(',') && got.replaceAll(',', '') === expected) return 'It is right but for the commas.';
  const [value, answer] = [readNumber(got), Number(expected)];
  const isFloat = /[.e]/i.test(got);
  if (value === answer)
    return `It is the right value, but ${isFloat ? 'as a float' : 'with a sign or leading zeros'}. Print a plain integer.`;
  if (isFloat && Math.abs(value - answer) < 1e-5 * answer)
    return 'It is the answer rounded as a float. Use 64-bit integers.';
  const [asInt32, asUint32] = [answer | 0, answer >>> 0];
  if (value === asInt32 || value === asUint32) return 'It is the answer cut to 32 bits. Use 64-bit integers.';
  return undefined;
}

function explainExtraText(got: string, expected: string): string | undefined {
  const tokens = got.split(' ');
  if (tokens.at(-1) === expected)
    return 'Its last token is right. Is the rest debugging output? That belongs on standard error.';
  if (tokens[0] === expected)
    return 'Its first token is right. Is the rest debugging output? That belongs on standard error.';
  return got.match(NUMBERS)?.at(-1) === expected ? 'Its last number is right. Print the number alone.' : undefined;
}
