// The state of the input box or the plan box.

/** Twice the longest input that the page draws. A much longer text would freeze the box, and not fit in a link. */
export const MAX_BOX_LENGTH = 2 ** 16;

export interface TextBox {
  /** What the user last typed, pasted or loaded. */
  readonly text: string;
  /** The last text that had no error, which is the one in the picture. */
  readonly validText: string;
}

export const EMPTY_BOX: TextBox = { text: '', validText: '' };

export function isBlank(text: string): boolean {
  return text.trim() === '';
}

export function hasError({ text, validText }: TextBox): boolean {
  return text !== validText;
}

/** A box that holds a valid text. If the text is too long, the box holds `shortText`: the same value, reformatted. */
export function validBox(text: string, shortText: string = text): TextBox {
  const shown = text.length <= MAX_BOX_LENGTH ? normalizeLineEnds(text) : shortText;
  return { text: shown, validText: shown };
}

export function invalidBox({ validText }: TextBox, text: string): TextBox {
  return { text: normalizeLineEnds(text), validText };
}

/** The box's text if it has an error, and is short enough to put in a link. */
export function invalidText(box: TextBox): string | undefined {
  return hasError(box) && box.text.length <= MAX_BOX_LENGTH ? box.text : undefined;
}

/** A <textarea> turns every line end into "\n", and the state must hold exactly the same text as the element. */
function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
