/** A place in a text. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** The problem, or the text that should hold one, breaks the task's rules. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The message without the position. */
  readonly reason: string;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(reason: string, position?: Position) {
    super(position ? `line ${position.line}, column ${position.column}: ${reason}` : reason);
    this.reason = reason;
    this.line = position?.line;
    this.column = position?.column;
  }
}

/** All is well so far, but the text ends too soon. */
export class InputTooShort extends InputError {}
