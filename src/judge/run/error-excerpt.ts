// Keeps the two ends of standard error, however much the program writes.
import { decodeUnmarked } from '../../task/text/decode.js';

const KEPT_BYTES: number = 2000;
/** Enough of the end to hold a whole report. */
const SEARCHED_BYTES: number = 2 ** 17;
/** These reports name the error at their start, which debugging output may have pushed far from either end. */
const REPORT_START: RegExp = /^(==\d+==ERROR: |Exception in thread |\S+ runtime error: |panic: |fatal error: )/m;

export class ErrorExcerpt {
  private head: Buffer = Buffer.alloc(0);
  private tail: Buffer = Buffer.alloc(0);

  add(chunk: Buffer): void {
    if (this.head.length < KEPT_BYTES) this.head = Buffer.concat([this.head, chunk]).subarray(0, KEPT_BYTES);
    this.tail = Buffer.concat([this.tail, chunk]).subarray(-SEARCHED_BYTES);
  }

  /** The end, and the start too if the end is not all of it. */
  result(): { stderr: string; stderrStart?: string } {
    const { head, tail } = this;
    if (tail.length <= KEPT_BYTES) return { stderr: decodeUnmarked(tail) };
    const report = tail.toString('latin1').search(REPORT_START);
    const start = report < 0 ? head : tail.subarray(report, report + KEPT_BYTES);
    return {
      stderr: decodeEnd(tail),
      stderrStart: decodeUnmarked(start, true),
    };
  }
}

/** A cut may fall inside a character, so the text starts after a byte that cannot be part of one. */
function decodeEnd(bytes: Buffer): string {
  const end = bytes.subarray(-KEPT_BYTES);
  return decodeUnmarked(end.subarray(end.subarray(0, 200).findIndex((byte: number): boolean => byte < 0x30) + 1));
}
