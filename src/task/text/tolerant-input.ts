// Reads an input as people have it, or says exactly what is wrong with it.
import { fieldFault, fieldName, fitsField } from '../fields.js';
import { type InputError, InputTooShort } from '../input-error.js';
import type { Messages, Phrase } from '../messages.js';
import type { Problem } from '../problem.js';
import { quote, shorten } from '../quote.js';
import { readNumber } from './number.js';
import type { Tokens } from './tokens.js';

const GROUPED_DIGITS: RegExp = /(?<!\d)\d{1,3}[,'’，\u00a0\u2009\u202f]\d{3}(?!\d)/;

export function readTolerantInput(tokens: Tokens): Problem {
  const first = tokens.next();
  if (first === undefined) {
    const { heading } = tokens;
    throw new InputTooShort((say: Messages): string => (heading ? say.onlyWords(heading.text) : say.empty));
  }
  const cities = readField(tokens, first, 0, 0);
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
  return tokens.error(
    (say: Messages): string => say.tooFewNumbers(cities, field, fieldName(field, cities)),
    InputTooShort,
  );
}

function explainField(tokens: Tokens, token: string, value: number, field: number, cities: number): Phrase {
  const typed = Number.isNaN(value) ? quote(token) : shorten(token);
  // A parent of 0 has a likelier cause.
  const mayBeGroup = field < cities ? value !== 0 : /^\d{3}$/.test(token);
  const grouped = mayBeGroup ? groupedDigitsIn(tokens) : undefined;
  return (say: Messages): string =>
    fieldFault(value, typed, field, cities, say) + (grouped ? say.askGroups(grouped) : '');
}

function explainExtra(tokens: Tokens, extra: string, cities: number): Phrase {
  if (Number.isNaN(readNumber(extra))) return (say: Messages): string => say.textAtEnd(extra);
  const { line, column } = tokens.position();
  const grouped = groupedDigitsIn(tokens);
  return (say: Messages): string => {
    const guess = column === 1 ? say.askSecondInput : say.askSmallN;
    return say.tooManyNumbers(cities, shorten(extra), line) + (grouped ? say.askGroups(grouped) : guess);
  };
}

/** This scans the whole text, so it stays outside the phrases, which may be said more than once. */
function groupedDigitsIn({ text }: Tokens): string | undefined {
  return GROUPED_DIGITS.exec(text)?.[0];
}
