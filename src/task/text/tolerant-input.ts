// Reads an input as people have it, or says exactly what is wrong with it.
import { fieldFault, fieldName, fitsField } from '../fields.js';
import { InputTooShort } from '../input-error.js';
import type { Messages } from '../messages.js';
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
    if (token === undefined) {
      const name = fieldName(field, cities);
      throw tokens.error((say: Messages): string => say.tooFewNumbers(cities, field, name), InputTooShort);
    }
    fields[field] = readField(tokens, token, field, cities);
  }
  const extra = tokens.next();
  if (extra !== undefined) throw tokens.error((say: Messages): string => explainExtra(tokens, extra, cities, say));
  return { parents: fields.subarray(1, cities), costs: fields.subarray(cities) };
}

function readField(tokens: Tokens, token: string, field: number, cities: number): number {
  const value = readNumber(token);
  if (fitsField(value, field, cities)) return value;
  const typed = Number.isNaN(value) ? quote(token) : shorten(token);
  // A parent of 0 has a likelier cause.
  const mayBeGroup = field < cities ? value !== 0 : /^\d{3}$/.test(token);
  throw tokens.error(
    (say: Messages): string =>
      fieldFault(value, typed, field, cities, say) + (mayBeGroup ? askAboutGroups(tokens, say) : ''),
  );
}

function explainExtra(tokens: Tokens, extra: string, cities: number, say: Messages): string {
  if (Number.isNaN(readNumber(extra))) return say.textAtEnd(extra);
  const { line, column } = tokens.position();
  const guess = askAboutGroups(tokens, say) || (column === 1 ? say.askSecondInput : say.askSmallN);
  return say.tooManyNumbers(cities, shorten(extra), line) + guess;
}

function askAboutGroups({ text }: Tokens, say: Messages): string {
  const match = GROUPED_DIGITS.exec(text);
  return match ? say.askGroups(match[0]) : '';
}
