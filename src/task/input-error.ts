import { ENGLISH_ERRORS, type Messages, type TranslatableMessage } from './messages.js';

/** A place in a text. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Each error's message in translatable form. It is kept outside InputError, whose fields are public API. */
const TRANSLATABLE_MESSAGES = new WeakMap<InputError, TranslatableMessage>();

/** An input, a plan or an argument is not valid. The message is in English, and is written for the user. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The message without the position. */
  readonly reason: string;
  readonly line: number | undefined;
  readonly column: number | undefined;

  /** A `reason` that is a plain string stays the same in every language. */
  constructor(reason: string | TranslatableMessage, position?: Position) {
    const reasonIn = typeof reason === 'function' ? reason : () => reason;
    const withPosition = (say: Messages): string =>
      position ? say.at(position.line, position.column, reasonIn(say)) : reasonIn(say);
    super(withPosition(ENGLISH_ERRORS));
    TRANSLATABLE_MESSAGES.set(this, withPosition);
    this.reason = reasonIn(ENGLISH_ERRORS);
    this.line = position?.line;
    this.column = position?.column;
  }
}

/** The error's message, translated with the given table of messages. */
export function messageIn(error: InputError, language: Messages): string {
  return TRANSLATABLE_MESSAGES.get(error)?.(language) ?? error.message;
}

/** The input ends before its last cost, and has no other error so far. */
export class InputTooShort extends InputError {}
