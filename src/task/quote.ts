const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out what a terminal would obey or hide: control, invisible and text-direction characters. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escapeCharacter);
}

/** Also spells out the blanks that pass for a space, for where the exact characters matter. */
export function spellOut(text: string): string {
  return escapeControls(text).replace(/(?! )\p{Zs}/gu, escapeCharacter);
}

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? spellCharacter(character);
}

export function spellCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** Someone's text, made short and safe enough for one line of a message. */
export function shorten(text: string, length: number = 24): string {
  return escapeControls(text.length > length ? `${text.slice(0, length)}…` : text);
}

export function quote(text: string, length?: number): string {
  return `"${shorten(text, length)}"`;
}

/** Any JavaScript value, as a message should name it. */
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

/** Rising numbers, with runs cut short: "1, 2, 5-9". */
export function formatRuns(numbers: readonly number[]): string {
  const parts: string[] = [];
  for (let first = 0, last = 0; first < numbers.length; first = ++last) {
    while (numbers[last + 1] === numbers[last] + 1) last++;
    parts.push(
      first === last ? `${numbers[first]}` : `${numbers[first]}${last - first > 1 ? '-' : ', '}${numbers[last]}`,
    );
  }
  return parts.join(', ');
}
