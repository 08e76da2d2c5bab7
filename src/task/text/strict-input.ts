// The strict reader, for `validate`. It accepts only the contest's exact format: three lines that end in LF, with
// single spaces between plain decimal numbers.
import { describeBadField, fieldName, fitsField, N_FIELD } from '../fields.js';
import { InputError } from '../input-error.js';
import { CONTEST_MAX_CITIES, CONTEST_MIN_CITIES } from '../limits.js';
import type { Problem } from '../problem.js';
import { quote, shorten } from '../quote.js';
import { type Subtask, subtaskChecker } from '../subtasks.js';
import { positionIn } from './tokens.js';

/** What error messages call these characters. */
const CHARACTER_NAMES: Record<string, string> = {
  '': 'the end of the file',
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line end',
  '\r': 'a CR (line ends must be LF alone)',
  '\ufeff': 'a byte-order mark',
  '\ufffd': 'a byte that is not ASCII (is the file UTF-16?)',
  '\0': 'a NUL byte (is the file UTF-16?)',
};

/** @throws InputError at the first place that breaks the format, the contest's limits or the subtask's condition. */
export function readStrictInput(bytes: Uint8Array, subtask: Subtask): Problem {
  const reader = new StrictReader(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  const checkSubtask = subtaskChecker(subtask);
  const cities = reader.readNumber('N', (value, typed) =>
    value < CONTEST_MIN_CITIES || value > CONTEST_MAX_CITIES
      ? `N is ${typed}, but the contest allows ${CONTEST_MIN_CITIES} to ${CONTEST_MAX_CITIES} cities.`
      : checkSubtask(N_FIELD, value),
  );
  reader.expect('\n', 'N');

  const fields: number[] = [cities];
  for (let field = 1; field < 2 * cities; field++) {
    const name = fieldName(field, cities);
    fields[field] = reader.readNumber(name, (value, typed) => {
      if (!fitsField(value, field, cities)) return describeBadField(value, typed, field, cities);
      return field < cities ? checkSubtask(field, value) : undefined;
    });
    const endsLine = field === cities - 1 || field === 2 * cities - 1;
    reader.expect(endsLine ? '\n' : ' ', name);
  }
  reader.expect('', 'the third line');
  return { parents: fields.slice(1, cities), costs: fields.slice(cities) };
}

class StrictReader {
  private offset: number = 0;

  constructor(private readonly text: string) {}

  /** Reads the number called `name`. `check` returns a message if its value is not allowed. */
  readNumber(name: string, check: (value: number, typed: string) => string | undefined): number {
    const token = /[^\s\0\ufffd]*/y;
    token.lastIndex = this.offset;
    const typed = token.exec(this.text)?.[0] ?? '';
    if (typed === '') throw this.error(`expected ${name}, but found ${this.describeNext()}.`);
    if (!/^(0|-?[1-9]\d*)$/.test(typed)) {
      throw this.error(`${name} is ${quote(typed)}. Expected digits only, with no sign and no leading zero.`);
    }
    const reason = check(Number(typed), shorten(typed));
    if (reason) throw this.error(reason);
    this.offset += typed.length;
    return Number(typed);
  }

  /** Reads the character that must follow `after`. The empty string stands for the end of the file. */
  expect(character: string, after: string): void {
    if (this.text.charAt(this.offset) !== character) {
      throw this.error(`expected ${CHARACTER_NAMES[character]} after ${after}, but found ${this.describeNext()}.`);
    }
    this.offset++;
  }

  private describeNext(): string {
    const character = this.text.charAt(this.offset);
    if (character in CHARACTER_NAMES) return CHARACTER_NAMES[character];
    return /\s/.test(character)
      ? `the blank U+${character.charCodeAt(0).toString(16).padStart(4, '0')}`
      : quote(character);
  }

  private error(reason: string): InputError {
    return new InputError(reason, positionIn(this.text, this.offset));
  }
}
