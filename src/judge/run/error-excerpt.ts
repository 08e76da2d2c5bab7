// Keeps the start and the end of standard error, in bounded memory however much the program writes.
import { decodeUtf8OrShiftJis } from '../../task/text/decode.js';
import { findReportStart } from '../diagnostics/crash-reports.js';
import type { Outcome } from '../outcome.js';

const KEPT_BYTES = 2000;
/** This much of the end is searched for a crash report. It is enough to hold a whole one. */
const SEARCHED_BYTES = 2 ** 17;
const LINE_FEED = 0x0a;

export class ErrorExcerpt {
  private head: Buffer = Buffer.alloc(0);
  private tail: Buffer = Buffer.alloc(0);
  private length: number = 0;
  private lineFeeds: number = 0;

  /** With `transcriptBytes`, that much of the start is kept too, and the result has it as the `transcript`. */
  constructor(private readonly transcriptBytes: number = 0) {}

  add(chunk: Buffer): void {
    const headBytes = Math.max(KEPT_BYTES, this.transcriptBytes);
    if (this.head.length < headBytes) this.head = Buffer.concat([this.head, chunk]).subarray(0, headBytes);
    this.tail = Buffer.concat([this.tail, chunk]).subarray(-SEARCHED_BYTES);
    this.length += chunk.length;
    this.lineFeeds += countLineFeeds(chunk);
  }

  /** Returns the end of standard error, and also its start if the end is not all of it. */
  result(): Pick<Outcome, 'stderr' | 'stderrStart' | 'stderrLines' | 'transcript'> {
    const { head, tail } = this;
    const transcript = this.transcriptBytes > 0 ? this.transcript() : undefined;
    if (tail.length <= KEPT_BYTES) return { stderr: decodeUtf8OrShiftJis(tail), transcript };
    const report = findReportStart(tail.toString('latin1'));
    const start = report < 0 ? head : tail.subarray(report);
    const end = fromWholeCharacter(tail.subarray(-KEPT_BYTES));
    return {
      stderr: decodeUtf8OrShiftJis(end),
      stderrStart: decodeUtf8OrShiftJis(start.subarray(0, KEPT_BYTES), true),
      stderrLines: { beforeStart: report < 0 ? 0 : this.linesBefore(start), beforeEnd: this.linesBefore(end) },
      transcript,
    };
  }

  /** Much more of the end of standard error than `result` returns: enough to hold a whole crash report. */
  longEnding(): string {
    return decodeUtf8OrShiftJis(this.tail.length < this.length ? fromWholeCharacter(this.tail) : this.tail);
  }

  /** `ending` is the last bytes of standard error. */
  private linesBefore(ending: Buffer): number {
    return this.lineFeeds - countLineFeeds(ending);
  }

  private transcript(): Outcome['transcript'] {
    const { head, tail } = this;
    if (head.length === this.length) return { text: decodeUtf8OrShiftJis(head), missingLines: 0 };
    // The cut is moved back to the end of a line, unless the first line alone is over the limit.
    const kept = head.subarray(0, head.lastIndexOf(LINE_FEED) + 1 || head.length);
    const allLines = this.lineFeeds + (tail.at(-1) === LINE_FEED ? 0 : 1);
    return { text: decodeUtf8OrShiftJis(kept, true), missingLines: allLines - countLineFeeds(kept) };
  }
}

function countLineFeeds(bytes: Buffer): number {
  let count = 0;
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === LINE_FEED) count++;
  return count;
}

/** The bytes may begin inside a character, so this skips to the next place where one is sure to begin. */
function fromWholeCharacter(bytes: Buffer): Buffer {
  return bytes.subarray(bytes.subarray(0, 200).findIndex(isSingleByteCharacter) + 1);
}

/** A byte below "0", such as a space or a line end, is never part of a longer character in UTF-8 or Shift-JIS. */
function isSingleByteCharacter(byte: number): boolean {
  return byte < 0x30;
}
