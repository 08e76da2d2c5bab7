// Formats the outcome of one run, for the reports of `judge` and `stress`.
import type { Outcome, Verdict } from '../../judge/outcome.js';
import { escapeControls, escapeLookalikes, shorten } from '../../task/quote.js';

const FIRST_ERROR_LINES = 8;
const LAST_ERROR_LINES = 8;
const MAX_LINE_WIDTH = 160;
const MAX_ANSWER_WIDTH = 60;

const VERDICT_NAMES: Record<Verdict, string> = {
  AC: 'accepted',
  WA: 'wrong answer',
  RE: 'runtime error',
  TLE: 'time limit exceeded',
  MLE: 'memory limit exceeded',
  OLE: 'output limit exceeded',
};

export function describeVerdict({ verdict, crash, cause }: Outcome): string {
  const how = verdict === 'RE' ? `: ${cause ? `${cause}; ` : ''}${crash}` : '';
  return `${verdict} (${VERDICT_NAMES[verdict]}${how})`;
}

/** The indented lines below a verdict: the expected answer, the program's output, its standard error and a hint. */
export function describeOutput(outcome: Outcome): string {
  const { expected, got, hint } = outcome;
  return [
    labelledLine('expected', shorten(expected, MAX_ANSWER_WIDTH)),
    labelledLine('got', got === '' ? '(nothing)' : escapeLookalikes(shorten(got, MAX_ANSWER_WIDTH))),
    ...errorLines(outcome).map((line, index) => labelledLine(index === 0 ? 'stderr' : '', formatErrorLine(line))),
    hint ? labelledLine('hint', hint) : '',
  ].join('');
}

export function labelledLine(label: string, text: string): string {
  return `  ${label.padEnd(10)}${text}\n`;
}

/** The first and last lines of standard error. Java names an error at the start of its report, Python at the end. */
function errorLines({ stderr, stderrStart }: Outcome): string[] {
  const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim() !== '');
  const last = linesOf(stderr);
  if (stderrStart === undefined && last.length <= FIRST_ERROR_LINES + LAST_ERROR_LINES) return last;
  return [...linesOf(stderrStart ?? stderr).slice(0, FIRST_ERROR_LINES), '…', ...last.slice(-LAST_ERROR_LINES)];
}

/** Cuts the middle out of a long line: its start usually names the error, and its end the line of source. */
function formatErrorLine(line: string): string {
  const text = line.replaceAll('\t', '    ');
  return escapeControls(
    text.length > MAX_LINE_WIDTH ? `${text.slice(0, MAX_LINE_WIDTH / 2)}…${text.slice(-MAX_LINE_WIDTH / 2)}` : text,
  );
}
