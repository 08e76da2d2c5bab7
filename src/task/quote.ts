// Helpers for putting values and users' text into messages.

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Escapes the characters that a terminal would act on or hide: control, invisible and text-direction characters. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escapeCharacter);
}

/** Like `escapeControls`, but also escapes characters that look like a space, such as the no-break space. */
export function escapeLookalikes(text: string): string {
  return escapeControls(text).replace(/(?! )\p{Zs}/gu, escapeCharacter);
}

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? unicodeEscape(character);
}

/** Writes a character as an escape, such as \u{1b}. */
export function unicodeEscape(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** Cuts a user's text to `length` characters and escapes it, so that it fits in one line of a message. */
export function shorten(text: string, length: number = 24): string {
  return escapeControls(text.length > length ? `${text.slice(0, length)}…` : text);
}

export function quote(text: string, length?: number): string {
  return `"${shorten(text, length)}"`;
}

/** Names any JavaScript value for an error message, such as "5" with its quotes, null, or an array. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `the BigInt ${shorten(String(value))}`;
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : shorten(String(value));
}

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Lists numbers that are in rising order. Three or more in a row become a range: "1, 2, 5-9". */
export function formatRuns(numbers: readonly number[]): string {
  const parts: string[] = [];
  for (let first = 0, last = 0; first < numbers.length; first = ++last) {
    while (numbers[last + 1] === numbers[last] + 1) last++;
    if (last - first >= 2) parts.push(`${numbers[first]}-${numbers[last]}`);
    else parts.push(numbers.slice(first, last + 1).join(', '));
  }
  return parts.join(', ');
}
