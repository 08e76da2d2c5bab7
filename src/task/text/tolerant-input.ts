// The tolerant reader. It accepts an input however it was typed or pasted (tokens.ts and number.ts have the rules), or
// else throws an error with the position and the likely cause. A field is one of the input's 2N numbers (fields.ts
// explains how they are counted), and `cities` is N.
import { describeBadField, fieldName, fitsField, N_FIELD } from '../fields.js';
import { InputError, InputTooShort } from '../input-error.js';
import type { TranslatableMessage } from '../messages.js';
import type { Problem } from '../problem.js';
import { quote, shorten } from '../quote.js';
import { readNumber } from './number.js';
import { explainParentCount } from './three-lines.js';
import type { Tokens } from './tokens.js';

/** A number with a thousands separator, such as 12,345. It is read as two numbers, which then causes an error. */
const GROUPED_DIGITS = /(?<!\d)\d{1,3}[,'’，\u00a0\u2009\u202f]\d{3}(?!\d)/;

export function readTolerantInput(tokens: Tokens): Problem {
  try {
    return readFields(tokens);
  } catch (error) {
    const miscount = explainParentCount(tokens);
    if (!miscount) throw error;
    const grouped = groupedDigitsIn(tokens);
    const reason: TranslatableMessage = (say) => miscount.reason(say) + (grouped ? say.askGroups(grouped) : '');
    // The class is kept, because a caller that has read only the start of a file goes on after an InputTooShort.
    throw tokens.error(reason, error instanceof InputTooShort ? InputTooShort : InputError, miscount.position);
  }
}

function readFields(tokens: Tokens): Problem {
  const first = tokens.next();
  if (first === undefined) {
    const { heading } = tokens;
    throw new InputTooShort((say) => (heading ? say.onlyWords(heading.text) : say.empty));
  }
  // N is not known yet, so 0 stands in for it.
  const cities = readField(tokens, first, N_FIELD, 0);
  // Indexed by field. Field 0, which is N, is left unused.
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
  // A number such as 3,000 is read as two tokens. Ask about thousands separators only if they could be the cause:
  // - for any bad parent but 0, which more likely means that the cities are numbered from 0;
  // - for a bad cost or N, only if the token has three digits, like the 000 of 3,000.
  const mayBeSplitNumber = field < cities ? value !== 0 : /^\d{3}$/.test(token);
  const grouped = mayBeSplitNumber ? groupedDigitsIn(tokens) : undefined;
  return (say) => describeBadField(value, typed, field, cities, say) + (grouped ? say.askGroups(grouped) : '');
}

/** Explains a token that follows the last cost. */
function explainExtra(tokens: Tokens, extra: string, cities: number): TranslatableMessage {
  const { line, column } = tokens.position();
  if (Number.isNaN(readNumber(extra))) {
    // Words that start a new line are often the heading of a sample's output.
    return (say) => say.textAtEnd(extra) + (column === 1 ? say.askSecondInput : '');
  }
  const grouped = groupedDigitsIn(tokens);
  return (say) => {
    // A number that starts a new line suggests a second input. More numbers within a line suggest that N is too small.
    const guess = column === 1 ? say.askSecondInput : say.askSmallN;
    return say.tooManyNumbers(cities, shorten(extra), line) + (grouped ? say.askGroups(grouped) : guess);
  };
}

/**
 * The first digits in the text that look grouped by a thousands separator. This may scan the whole text, so call it
 * outside a TranslatableMessage, which may be evaluated several times.
 */
function groupedDigitsIn({ text }: Tokens): string | undefined {
  return GROUPED_DIGITS.exec(text)?.[0];
}
