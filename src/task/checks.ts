// Checks of one option's value, shared by the command's flags and the library's options.
import { isWholeWithin } from './text/number.js';

/** Returns undefined for a good value. For a bad one, returns what was expected, such as "one of path, star". */
export type Check = (value: unknown) => string | undefined;

export function expectWholeNumber(min: number, max: number): Check {
  return (value) => (isWholeWithin(value as number, min, max) ? undefined : `a whole number from ${min} to ${max}`);
}

/** Accepts the keys of `choices`. */
export function expectOneOf(choices: object): Check {
  return (value) =>
    typeof value === 'string' && Object.hasOwn(choices, value)
      ? undefined
      : `one of ${Object.keys(choices).join(', ')}`;
}
