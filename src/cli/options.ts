// Options that several commands share, and the parsers of their values.
import { InvalidArgumentError, Option } from 'commander';
import { MAX_SEED } from '../generate/random.js';
import { type Check, expectOneOf, expectWholeNumber } from '../task/checks.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import { readNumber } from '../task/text/number.js';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text: string): number => checked(readNumber(text), expectWholeNumber(least, most));
}

export function seconds(text: string): number {
  const value = readNumber(text);
  if (value > 0 && value <= 86_400) return value;
  throw new InvalidArgumentError('Expected a number of seconds, above 0 and at most 86400.');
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

export function oneOf(choices: object): (text: string) => string {
  return (text: string): string => checked(text, expectOneOf(choices));
}

function checked<Value>(value: Value, check: Check): Value {
  const expected = check(value);
  if (expected) throw new InvalidArgumentError(`Expected ${expected}.`);
  return value;
}
