// Splits an input or a plan into tokens, which are separated by white space and by list punctuation, such as commas and
// brackets. Heading lines above the numbers, such as "Sample Input 1", are skipped.
import { InputError, type Position } from '../input-error.js';
import type { Messages, TranslatableMessage } from '../messages.js';
import { readNumber, toAscii } from './number.js';

/** White space, zero-width characters, and the Ctrl-Z that ends a DOS file. */
const BLANKS = '\\s\\x1a\\x85\\u200b-\\u200f\\u2060';
const PUNCTUATION = ',;|()[\\]{}"\'“”‘’、，；（）［］｛｝';
const TOKEN = new RegExp(`[^${BLANKS}${PUNCTUATION}]+`, 'g');
const LINE_END = /\r\n|[\n\r\x85\u2028\u2029]/g;

/** Only this many characters of a line are examined to tell a heading from data, as a line of data may be huge. */
const HEADING_SAMPLE_LENGTH = 200;
/** A file with more lines of text than this above its numbers is probably not an input at all. */
const MAX_HEADING_LINES = 1000;

/** A heading such as "Sample Input 1" or "入力例 2". Its number counts the samples, so it was not meant as data. */
const NUMBERED_TITLE = /(?:sample|example|test|case|例|サンプル|テスト|ケース)[^\p{Nd}=＝:：]*\p{Nd}+\P{Nd}*$/iu;

/** The skipped lines above the numbers: from line `first` to line `last`. `text` is that of the first line. */
export interface Heading {
  first: number;
  last: number;
  text: string;
}

export class Tokens {
  readonly heading: Heading | undefined;
  /** The offset at which the heading's last line ends, or 0 if there is no heading. */
  headingEnd: number = 0;
  /** The last line of the heading that has a number which may have been meant as data. */
  private numberedLine: { line: number; text: string } | undefined;
  /** The offsets of the token that `next` last returned. The search for the next token begins at `end`. */
  private start: number = 0;
  private end: number = 0;

  constructor(readonly text: string) {
    this.heading = this.skipHeading();
  }

  /** Returns undefined at the end of the text. */
  next(): string | undefined {
    TOKEN.lastIndex = this.end;
    const match = TOKEN.exec(this.text);
    if (!match) return undefined;
    this.start = match.index;
    this.end = TOKEN.lastIndex;
    return match[0];
  }

  /**
   * Makes an error, by default at the latest token. It mentions a skipped heading, in case the user meant that as data.
   * A heading that may hold data, such as "N=5", is then the likely cause, so the message begins with it.
   */
  error(
    reason: TranslatableMessage,
    ErrorClass: typeof InputError = InputError,
    position: Position = this.position(),
  ): InputError {
    const { heading, numberedLine } = this;
    const message = (say: Messages): string => {
      if (numberedLine) return say.skippedNumber(numberedLine.line, numberedLine.text) + reason(say);
      return reason(say) + (heading ? say.afterHeading(say.lines(heading.first, heading.last)) : '');
    };
    return new ErrorClass(message, position);
  }

  position(): Position {
    return positionIn(this.text, this.start);
  }

  private skipHeading(): Heading | undefined {
    let first: { start: number; text: string } | undefined;
    let numbered: typeof first;
    let lastStart = 0;
    for (let lines = 0; lines < MAX_HEADING_LINES && this.next() !== undefined; lines++) {
      LINE_END.lastIndex = this.start;
      const lineEnd = LINE_END.exec(this.text)?.index ?? this.text.length;
      const line = this.text.slice(this.start, Math.min(lineEnd, this.start + HEADING_SAMPLE_LENGTH));
      if (!isHeading(line)) {
        this.end = this.start;
        break;
      }
      first ??= { start: this.start, text: line.trim() };
      if (/\p{Nd}/u.test(line) && !NUMBERED_TITLE.test(line)) numbered = { start: this.start, text: line.trim() };
      lastStart = this.start;
      this.end = lineEnd;
      this.headingEnd = lineEnd;
    }
    if (!first) return undefined;
    const lineAt = (offset: number): number => positionIn(this.text, offset).line;
    this.numberedLine = numbered && { line: lineAt(numbered.start), text: numbered.text };
    return { first: lineAt(first.start), last: lineAt(lastStart), text: first.text };
  }
}

export function tokensIn(line: string): Iterable<RegExpExecArray> {
  // A copy, because `matchAll` would start at the place where `Tokens.next` left TOKEN.
  return line.matchAll(new RegExp(TOKEN));
}

export function firstLinesOf(text: string, maxLines: number): string[] {
  return text.split(LINE_END, maxLines);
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

/**
 * A line is a heading if it begins with a word, as "Example 1" does, or has more words than numbers, as "2nd sample"
 * does. A token such as "5x" is neither a word nor a number: it is a mistyped number, and must not be skipped.
 */
function isHeading(line: string): boolean {
  const tokens: string[] = line.match(TOKEN) ?? [];
  const isWord = (token: string): boolean => !/^[+-]?\.?\p{N}/u.test(toAscii(token));
  const isNumber = (token: string): boolean => !Number.isNaN(readNumber(token));
  return isWord(tokens[0]) || tokens.filter(isWord).length > tokens.filter(isNumber).length;
}
