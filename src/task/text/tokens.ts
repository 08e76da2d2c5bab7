// Cuts a text into tokens: whatever stands between blank space and list punctuation.
import { InputError, type Position } from '../input-error.js';
import type { Messages, Phrase } from '../messages.js';
import { readNumber, toAscii } from './number.js';

/** Also blank: zero-width characters, and the Ctrl-Z that ends a DOS file. */
const BLANKS: string = '\\s\\x1a\\x85\\u200b-\\u200f\\u2060';
const PUNCTUATION: string = ',;|()[\\]{}"\'“”‘’、，；（）［］｛｝';
const TOKEN: RegExp = new RegExp(`[^${BLANKS}${PUNCTUATION}]+`, 'g');
const LINE_END: RegExp = /\r\n|[\n\r\x85\u2028\u2029]/g;

/** This much of a line is enough to tell a heading from data. */
const HEADING_SAMPLE: number = 200;
/** A file with more words above its numbers is the wrong file. */
const MOST_HEADING_LINES: number = 1000;

/** Lines `first` to `last`, which stand above the numbers. `text` is the first of them. */
export interface Heading {
  first: number;
  last: number;
  text: string;
}

export class Tokens {
  readonly heading: Heading | undefined;
  /** The offset at which the heading's last line ends, or 0 if there is no heading. */
  headingEnd: number = 0;
  private start: number = 0;
  private end: number = 0;

  constructor(readonly text: string) {
    this.heading = this.skipHeading();
  }

  next(): string | undefined {
    TOKEN.lastIndex = this.end;
    const match = TOKEN.exec(this.text);
    if (!match) return undefined;
    this.start = match.index;
    this.end = TOKEN.lastIndex;
    return match[0];
  }

  /** An error at the latest token. It owns up to a skipped heading, in case that was meant as data. */
  error(reason: Phrase, Kind: typeof InputError = InputError): InputError {
    const { heading } = this;
    const aside = (say: Messages): string => (heading ? say.afterHeading(say.lines(heading.first, heading.last)) : '');
    return new Kind((say: Messages): string => reason(say) + aside(say), this.position());
  }

  position(): Position {
    return positionIn(this.text, this.start);
  }

  private skipHeading(): Heading | undefined {
    let first: { start: number; text: string } | undefined;
    let lastStart = 0;
    for (let lines = 0; lines < MOST_HEADING_LINES && this.next() !== undefined; lines++) {
      LINE_END.lastIndex = this.start;
      const lineEnd = LINE_END.exec(this.text)?.index ?? this.text.length;
      const line = this.text.slice(this.start, Math.min(lineEnd, this.start + HEADING_SAMPLE));
      if (!isHeading(line)) {
        this.end = this.start;
        break;
      }
      first ??= { start: this.start, text: line.trim() };
      lastStart = this.start;
      this.end = lineEnd;
      this.headingEnd = lineEnd;
    }
    if (!first) return undefined;
    const lineAt = (offset: number): number => positionIn(this.text, offset).line;
    return { first: lineAt(first.start), last: lineAt(lastStart), text: first.text };
  }
}

export function positionIn(text: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  LINE_END.lastIndex = 0;
  while (LINE_END.test(text) && LINE_END.lastIndex <= offset) {
    line++;
    lineStart = LINE_END.lastIndex;
  }
  return { line, column: offset - lineStart + 1 };
}

/** "Example 1" and "2nd sample" are headings. "5x" is a mistyped number, and must not be skipped. */
function isHeading(line: string): boolean {
  const tokens: string[] = line.match(TOKEN) ?? [];
  const isWord = (token: string): boolean => !/^[+-]?\.?\p{N}/u.test(toAscii(token));
  const isNumber = (token: string): boolean => !Number.isNaN(readNumber(token));
  return isWord(tokens[0]) || tokens.filter(isWord).length > tokens.filter(isNumber).length;
}
