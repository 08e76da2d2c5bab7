// The words for how a program did on one input.
import type { Outcome, Verdict } from '../../judge/verdict.js';
import { escapeControls, shorten } from '../../task/quote.js';

const SHOWN_ERROR_LINES: number = 12;

const MEANINGS: Record<Verdict, string> = {
  AC: 'accepted',
  WA: 'wrong answer',
  RE: 'runtime error',
  TLE: 'time limit exceeded',
  MLE: 'memory limit exceeded',
  OLE: 'output limit exceeded',
};

export function describeVerdict({ verdict, crash }: Outcome): string {
  return `${verdict} (${MEANINGS[verdict]}${verdict === 'RE' ? `: ${crash}` : ''})`;
}

export function describeOutput({ expected, got, stderr }: Outcome): string {
  const errorLines = stderr.trim() === '' ? [] : stderr.trimEnd().split(/\r?\n/).slice(-SHOWN_ERROR_LINES);
  return [
    detail('expected', shorten(expected, 60)),
    detail('got', got === '' ? '(nothing)' : shorten(got, 60)),
    ...errorLines.map((line: string, index: number): string =>
      detail(index === 0 ? 'stderr' : '', escapeControls(line.length > 160 ? `…${line.slice(-160)}` : line)),
    ),
  ].join('');
}

export function detail(label: string, text: string): string {
  return `  ${label.padEnd(10)}${text}\n`;
}
