// Checks of one option's value, shared by the command's flags and the library's options.
import { isWholeWithin } from './text/number.js';

/** Says what was expected, if the value is anything else. */
export type Check = (value: unknown) => string | undefined;

export function expectWholeNumber(least: number, most: number): Check {
  return (value: unknown): string | undefined =>
    isWholeWithin(value as number, least, most) ? undefined : `a whole number from ${least} to ${most}`;
}

export function expectOneOf(choices: object): Check {
  return (value: unknown): string | undefined =>
    typeof value === 'string' && Object.hasOwn(choices, value)
      ? undefined
      : `one of ${Object.keys(choices).join(', ')}`;
}
