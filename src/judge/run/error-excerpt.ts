// Keeps the start and the end of standard error, in bounded memory however much the program writes.
import { decodeUtf8OrShiftJis } from '../../task/text/decode.js';

const KEPT_BYTES = 2000;
/** This much of the end is searched for a crash report. It is enough to hold a whole one. */
const SEARCHED_BYTES = 2 ** 17;
/**
 * The first line of a crash report from a sanitizer, Java or Go. That line names the error, but it may be far from both
 * ends of standard error: debugging output comes before it, and a long stack trace after it.
 */
const REPORT_START = /^(==\d+==ERROR: |Exception in thread |\S+ runtime error: |panic: |fatal error: )/m;

export class ErrorExcerpt {
  private head: Buffer = Buffer.alloc(0);
  private tail: Buffer = Buffer.alloc(0);

  add(chunk: Buffer): void {
    if (this.head.length < KEPT_BYTES) this.head = Buffer.concat([this.head, chunk]).subarray(0, KEPT_BYTES);
    this.tail = Buffer.concat([this.tail, chunk]).subarray(-SEARCHED_BYTES);
  }

  /** Returns the end of standard error, and also its start if the end is not all of it. */
  result(): { stderr: string; stderrStart?: string } {
    const { head, tail } = this;
    if (tail.length <= KEPT_BYTES) return { stderr: decodeUtf8OrShiftJis(tail) };
    const report = tail.toString('latin1').search(REPORT_START);
    const start = report < 0 ? head : tail.subarray(report, report + KEPT_BYTES);
    return {
      stderr: decodeEnd(tail),
      stderrStart: decodeUtf8OrShiftJis(start, true),
    };
  }
}

/** Decodes the last KEPT_BYTES. The cut may fall inside a character, so the text starts at the next safe place. */
function decodeEnd(bytes: Buffer): string {
  const end = bytes.subarray(-KEPT_BYTES);
  const firstWholeCharacter = end.subarray(0, 200).findIndex(isSingleByteCharacter) + 1;
  return decodeUtf8OrShiftJis(end.subarray(firstWholeCharacter));
}

/** A byte below "0", such as a space or a line end, is never part of a longer character in UTF-8 or Shift-JIS. */
function isSingleByteCharacter(byte: number): boolean {
  return byte < 0x30;
}
