// Options that several commands share, and the parsers of their values.
import { InvalidArgumentError, Option } from 'commander';
import { MAX_SEED } from '../generate/random.js';
import { type Check, expectOneOf, expectWholeNumber } from '../task/checks.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import { readNumber } from '../task/text/number.js';

const MAX_SECONDS = 24 * 60 * 60;

/** Returns a parser of whole numbers from `min` to `max`. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => checked(readNumber(text), expectWholeNumber(min, max));
}

export function seconds(text: string): number {
  const value = readNumber(text);
  if (value > 0 && value <= MAX_SECONDS) return value;
  throw new InvalidArgumentError(`Expected a number of seconds, above 0 and at most ${MAX_SECONDS}.`);
}

export function subtaskOption(description: string): Option {
  const toSubtask = (text: string): Subtask => SUBTASKS[wholeNumber(1, SUBTASKS.length)(text) - 1];
  return new Option('--subtask <K>', description).argParser(toSubtask);
}

export function seedOption(description: string): Option {
  return new Option('--seed <S>', description).argParser(wholeNumber(0, MAX_SEED));
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

/** Returns a parser that accepts only the keys of `choices`. */
export function oneOf(choices: object): (text: string) => string {
  return (text) => checked(text, expectOneOf(choices));
}

function checked<Value>(value: Value, check: Check): Value {
  const expected = check(value);
  if (expected) throw new InvalidArgumentError(`Expected ${expected}.`);
  return value;
}
