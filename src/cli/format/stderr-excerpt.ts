// Chooses the lines of a program's standard error that a report shows: the first few and the last few. Java names an
// error at the start of its report, and Python at the end.
import type { Outcome } from '../../judge/outcome.js';
import { describeMissingLines, printableLine, splitLines } from './stream-text.js';

const LINES_AT_EACH_END = 8;
const MAX_LINE_WIDTH = 160;

interface Line {
  text: string;
  /** The line's place in the whole of standard error, from 0. */
  index: number;
}

/** Blank lines are dropped. Wherever other lines are left out, a line says how many. */
export function excerptOfStderr({ stderr, stderrStart = stderr, stderrLines }: Outcome): string[] {
  const { beforeStart = 0, beforeEnd = 0 } = stderrLines ?? {};
  const [start, end] = [numberLines(stderrStart, beforeStart), numberLines(stderr, beforeEnd)];
  const first = start.filter(hasText).slice(0, LINES_AT_EACH_END);
  const lastOfFirst = first.at(-1)?.index ?? beforeStart - 1;
  const afterFirst = end.filter((line) => line.index > lastOfFirst && hasText(line));
  const last = afterFirst.slice(-LINES_AT_EACH_END);

  // If `start` is cut within its last line, and `end` begins within the same line, the two fragments are joined.
  const sharedLine = end.find(({ index }) => index === lastOfFirst && index === start.at(-1)?.index);
  if (sharedLine && stderrLines)
    first[first.length - 1].text = joinHalves(first[first.length - 1].text, sharedLine.text);

  const hasGap = afterFirst.length > last.length || beforeEnd > lastOfFirst + 1;
  const gap = (last.at(0)?.index ?? beforeEnd + end.length) - lastOfFirst - 1;
  return [
    ...(beforeStart > 0 ? [describeMissingLines(beforeStart)] : []),
    ...first.map(formatLine),
    ...(hasGap ? [describeMissingLines(gap)] : []),
    ...last.map(formatLine),
  ];
}

function numberLines(text: string, firstIndex: number): Line[] {
  return splitLines(text).map((line, index) => ({ text: line, index: firstIndex + index }));
}

function hasText({ text }: Line): boolean {
  return text.trim() !== '';
}

/**
 * Cuts the middle out of a long line: its start usually names the error, and its end the line of source. With its
 * ellipsis, a cut line has MAX_LINE_WIDTH + 1 characters.
 */
function formatLine({ text }: Line): string {
  return printableLine(text.length > MAX_LINE_WIDTH + 1 ? joinHalves(text, text) : text);
}

function joinHalves(start: string, end: string): string {
  return start === end && start.length <= MAX_LINE_WIDTH
    ? start
    : `${start.slice(0, MAX_LINE_WIDTH / 2)}…${end.slice(-MAX_LINE_WIDTH / 2)}`;
}
