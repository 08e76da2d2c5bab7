import { InputError, messageIn } from '../../task/input-error.js';
import type { Words } from './english.js';
import type { Saying } from './language.js';

/** Something that the page itself refuses, though the task's rules may allow it. */
export class Mistake extends Error {
  constructor(readonly saying: Saying) {
    super();
  }
}

/** What to say if the action finds a user's mistake, or else undefined. */
export function mistakeIn(action: () => void): Saying | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof Mistake) return error.saying;
    if (error instanceof InputError) return (words: Words): string => messageIn(error, words.messages);
    throw error;
  }
}
