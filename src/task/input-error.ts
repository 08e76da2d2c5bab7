import { ENGLISH, type Messages, type Phrase } from './messages.js';

/** A place in a text. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Kept beside the errors, whose fields are public. */
const PHRASES: WeakMap<InputError, Phrase> = new WeakMap();

/** The problem, or the text that should hold one, breaks the task's rules. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The message without the position. */
  readonly reason: string;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(reason: string | Phrase, position?: Position) {
    const phrase = typeof reason === 'function' ? reason : (): string => reason;
    const placed = (say: Messages): string =>
      position ? say.at(position.line, position.column, phrase(say)) : phrase(say);
    super(placed(ENGLISH));
    PHRASES.set(this, placed);
    this.reason = phrase(ENGLISH);
    this.line = position?.line;
    this.column = position?.column;
  }
}

export function messageIn(error: InputError, language: Messages): string {
  return PHRASES.get(error)?.(language) ?? error.message;
}

/** All is well so far, but the text ends too soon. */
export class InputTooShort extends InputError {}
