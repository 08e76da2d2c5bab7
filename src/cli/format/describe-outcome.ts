// The words for how a program did on one input.
import type { Outcome, Verdict } from '../../judge/outcome.js';
import { escapeControls, shorten, spellOut } from '../../task/quote.js';

const FIRST_ERROR_LINES: number = 8;
const LAST_ERROR_LINES: number = 8;
const LINE_WIDTH: number = 160;

const MEANINGS: Record<Verdict, string> = {
  AC: 'accepted',
  WA: 'wrong answer',
  RE: 'runtime error',
  TLE: 'time limit exceeded',
  MLE: 'memory limit exceeded',
  OLE: 'output limit exceeded',
};

export function describeVerdict({ verdict, crash, cause }: Outcome): string {
  const how = verdict === 'RE' ? `: ${cause ? `${cause}; ` : ''}${crash}` : '';
  return `${verdict} (${MEANINGS[verdict]}${how})`;
}

export function describeOutput(outcome: Outcome): string {
  const { expected, got, hint } = outcome;
  return [
    detail('expected', shorten(expected, 60)),
    detail('got', got === '' ? '(nothing)' : spellOut(shorten(got, 60))),
    ...errorLines(outcome).map((line: string, index: number): string =>
      detail(index === 0 ? 'stderr' : '', tidy(line)),
    ),
    hint ? detail('hint', hint) : '',
  ].join('');
}

export function detail(label: string, text: string): string {
  return `  ${label.padEnd(10)}${text}\n`;
}

/** Some reports name the error first, and others last. */
function errorLines({ stderr, stderrStart }: Outcome): string[] {
  const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line: string): boolean => line.trim() !== '');
  const last = linesOf(stderr);
  if (stderrStart === undefined && last.length <= FIRST_ERROR_LINES + LAST_ERROR_LINES) return last;
  return [...linesOf(stderrStart ?? stderr).slice(0, FIRST_ERROR_LINES), '…', ...last.slice(-LAST_ERROR_LINES)];
}

/** A long line loses its middle, as the error is named at its start, and the source line at its end. */
function tidy(line: string): string {
  const text = line.replaceAll('\t', '    ');
  return escapeControls(
    text.length > LINE_WIDTH ? `${text.slice(0, LINE_WIDTH / 2)}…${text.slice(-LINE_WIDTH / 2)}` : text,
  );
}
