// Reads an input as people have it, or says exactly what is wrong with it.
import { fieldFault, fieldName, fitsField } from '../fields.js';
import { InputTooShort } from '../input-error.js';
import type { Problem } from '../problem.js';
import { quote, shorten } from '../quote.js';
import { readNumber } from './number.js';
import type { Tokens } from './tokens.js';

const GROUPED_DIGITS: RegExp = /(?<!\d)\d{1,3}([,'’，\u00a0\u2009\u202f])\d{3}(?!\d)/;

export function readTolerantInput(tokens: Tokens): Problem {
  const first = tokens.next();
  if (first === undefined) {
    throw new InputTooShort(
      tokens.heading
        ? `no line begins with a number. Expected N, but the input begins ${quote(tokens.heading.text)}.`
        : 'the input is empty. Expected N, then N - 1 parents, then N costs.',
    );
  }
  const cities = readField(tokens, first, 0, 0);
  const fields = new Int32Array(2 * cities);
  for (let field = 1; field < fields.length; field++) {
    const token = tokens.next();
    if (token === undefined) {
      const found = `${field} ${field === 1 ? 'was' : 'were'} found`;
      throw tokens.error(
        `${needs(cities)}, but only ${found}: the input ends before ${fieldName(field, cities)}.`,
        InputTooShort,
      );
    }
    fields[field] = readField(tokens, token, field, cities);
  }
  const extra = tokens.next();
  if (extra !== undefined) throw tokens.error(explainExtra(tokens, extra, cities));
  return { parents: fields.subarray(1, cities), costs: fields.subarray(cities) };
}

function readField(tokens: Tokens, token: string, field: number, cities: number): number {
  const value = readNumber(token);
  if (fitsField(value, field, cities)) return value;
  const fault = fieldFault(value, Number.isNaN(value) ? quote(token) : shorten(token), field, cities);
  const mayBeGroup = /^\d{3}$/.test(token) || field < cities;
  throw tokens.error(fault + (mayBeGroup && !fault.endsWith('?') ? askAboutGroups(tokens) : ''));
}

function explainExtra(tokens: Tokens, extra: string, cities: number): string {
  if (Number.isNaN(readNumber(extra))) return `${quote(extra)} follows the last cost. Expected the input to end there.`;
  const { line, column } = tokens.position();
  const guess = column === 1 ? ' Is a second input, or the answer, in here too?' : ' Is N too small?';
  const fact = `too many numbers: ${needs(cities)}, but more follows the last cost, from ${shorten(extra)} on line ${line}.`;
  return fact + (askAboutGroups(tokens) || guess);
}

function askAboutGroups({ text }: Tokens): string {
  const match = GROUPED_DIGITS.exec(text);
  if (!match) return '';
  const marks = match[1] === ',' ? 'commas' : 'marks';
  return ` Are the ${marks} thousands separators, as in ${quote(match[0])}? Write numbers without them.`;
}

function needs(cities: number): string {
  return `N = ${cities} needs ${2 * cities} numbers`;
}
