// The tolerant reader. It accepts an input however it was typed or pasted (tokens.ts and number.ts have the rules), or
// else throws an error with the position and the likely cause.
import { describeBadField, fieldName, fitsField, N_FIELD } from '../fields.js';
import { type InputError, InputTooShort } from '../input-error.js';
import type { TranslatableMessage } from '../messages.js';
import type { Problem } from '../problem.js';
import { quote, shorten } from '../quote.js';
import { readNumber } from './number.js';
import type { Tokens } from './tokens.js';

/** A number with a thousands separator, such as 12,345. It is read as two numbers, which then causes an error. */
const GROUPED_DIGITS = /(?<!\d)\d{1,3}[,'’，\u00a0\u2009\u202f]\d{3}(?!\d)/;

export function readTolerantInput(tokens: Tokens): Problem {
  const first = tokens.next();
  if (first === undefined) {
    const { heading } = tokens;
    throw new InputTooShort((say) => (heading ? say.onlyWords(heading.text) : say.empty));
  }
  const cities = readField(tokens, first, N_FIELD, 0);
  const fields = new Int32Array(2 * cities);
  for (let field = 1; field < fields.length; field++) {
    const token = tokens.next();
    if (token === undefined) throw endsTooSoon(tokens, field, cities);
    fields[field] = readField(tokens, token, field, cities);
  }
  const extra = tokens.next();
  if (extra !== undefined) throw tokens.error(explainExtra(tokens, extra, cities));
  return { parents: fields.subarray(1, cities), costs: fields.subarray(cities) };
}

function readField(tokens: Tokens, token: string, field: number, cities: number): number {
  const value = readNumber(token);
  if (fitsField(value, field, cities)) return value;
  throw tokens.error(explainField(tokens, token, value, field, cities));
}

function endsTooSoon(tokens: Tokens, field: number, cities: number): InputError {
  return tokens.error((say) => say.tooFewNumbers(cities, field, fieldName(field, cities)), InputTooShort);
}

function explainField(
  tokens: Tokens,
  token: string,
  value: number,
  field: number,
  cities: number,
): TranslatableMessage {
  const typed = Number.isNaN(value) ? quote(token) : shorten(token);
  // Decide whether to ask about thousands separators. A parent of 0 more likely means 0-based numbering, and a split
  // number can only cause a bad cost through a group of three digits, such as the 000 of 3,000.
  const mayBeGroup = field < cities ? value !== 0 : /^\d{3}$/.test(token);
  const grouped = mayBeGroup ? groupedDigitsIn(tokens) : undefined;
  return (say) => describeBadField(value, typed, field, cities, say) + (grouped ? say.askGroups(grouped) : '');
}

/** Explains a token that follows the last cost. */
function explainExtra(tokens: Tokens, extra: string, cities: number): TranslatableMessage {
  if (Number.isNaN(readNumber(extra))) return (say) => say.textAtEnd(extra);
  const { line, column } = tokens.position();
  const grouped = groupedDigitsIn(tokens);
  return (say) => {
    const guess = column === 1 ? say.askSecondInput : say.askSmallN;
    return say.tooManyNumbers(cities, shorten(extra), line) + (grouped ? say.askGroups(grouped) : guess);
  };
}

/** Scans the whole text, so call it outside a TranslatableMessage, which may be evaluated several times. */
function groupedDigitsIn({ text }: Tokens): string | undefined {
  return GROUPED_DIGITS.exec(text)?.[0];
}
