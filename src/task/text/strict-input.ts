// Reads an input as a problem setter must write it: three lines, single spaces, plain numbers, LF.
import { fieldFault, fieldName, fitsField } from '../fields.js';
import { InputError } from '../input-error.js';
import { CONTEST_MAX_CITIES, CONTEST_MIN_CITIES } from '../limits.js';
import type { Problem } from '../problem.js';
import { quote, shorten } from '../quote.js';
import { type Subtask, subtaskChecker } from '../subtasks.js';
import { positionIn } from './tokens.js';

const NAMES: Record<string, string> = {
  '': 'the end of the file',
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line end',
  '\r': 'a CR (line ends must be LF alone)',
  '\ufeff': 'a byte-order mark',
  '\ufffd': 'a byte that is not ASCII (is the file UTF-16?)',
  '\0': 'a NUL byte (is the file UTF-16?)',
};

/** @throws InputError at the first fault. */
export function readStrictInput(bytes: Uint8Array, subtask: Subtask): Problem {
  const reader = new StrictReader(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  const subtaskFault = subtaskChecker(subtask);
  const cities = reader.number('N', (value: number, typed: string): string | undefined =>
    value < CONTEST_MIN_CITIES || value > CONTEST_MAX_CITIES
      ? `N is ${typed}, but the contest allows ${CONTEST_MIN_CITIES} to ${CONTEST_MAX_CITIES} cities.`
      : subtaskFault(0, value),
  );
  reader.expect('\n', 'N');

  const fields: number[] = [cities];
  for (let field = 1; field < 2 * cities; field++) {
    const name = fieldName(field, cities);
    fields[field] = reader.number(name, (value: number, typed: string): string | undefined => {
      if (!fitsField(value, field, cities)) return fieldFault(value, typed, field, cities);
      return field < cities ? subtaskFault(field, value) : undefined;
    });
    reader.expect(field === cities - 1 || field === 2 * cities - 1 ? '\n' : ' ', name);
  }
  reader.expect('', 'the third line');
  return { parents: fields.slice(1, cities), costs: fields.slice(cities) };
}

class StrictReader {
  private at: number = 0;

  constructor(private readonly text: string) {}

  number(name: string, faultOf: (value: number, typed: string) => string | undefined): number {
    const token = /[^\s\0\ufffd]*/y;
    token.lastIndex = this.at;
    const typed = token.exec(this.text)?.[0] ?? '';
    if (typed === '') throw this.error(`expected ${name}, but found ${this.describeNext()}.`);
    if (!/^(0|-?[1-9]\d*)$/.test(typed)) {
      throw this.error(`${name} is ${quote(typed)}. Expected digits only, with no sign and no leading zero.`);
    }
    const fault = faultOf(Number(typed), shorten(typed));
    if (fault) throw this.error(fault);
    this.at += typed.length;
    return Number(typed);
  }

  /** The empty string stands for the end of the file. */
  expect(character: string, after: string): void {
    if (this.text.charAt(this.at) !== character) {
      throw this.error(`expected ${NAMES[character]} after ${after}, but found ${this.describeNext()}.`);
    }
    this.at++;
  }

  private describeNext(): string {
    const character = this.text.charAt(this.at);
    if (character in NAMES) return NAMES[character];
    return /\s/.test(character)
      ? `the blank U+${character.charCodeAt(0).toString(16).padStart(4, '0')}`
      : quote(character);
  }

  private error(reason: string): InputError {
    return new InputError(reason, positionIn(this.text, this.at));
  }
}
