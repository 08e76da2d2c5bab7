// Formats the outcome of one run, for the reports of `judge` and `stress`.
import type { Outcome, Verdict } from '../../judge/outcome.js';
import { escapeLookalikes, shorten } from '../../task/quote.js';
import { excerptOfStderr } from './stderr-excerpt.js';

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

/**
 * The indented lines below a verdict: the expected answer, the program's output, its standard error and a hint.
 * Standard error is left out if the outcome has a whole transcript, which the report prints by itself.
 */
export function describeOutput(outcome: Outcome, maxAnswerWidth: number = MAX_ANSWER_WIDTH): string {
  const { expected, got, hints, transcript } = outcome;
  const errorLines = transcript?.missingLines === 0 ? [] : excerptOfStderr(outcome);
  return [
    labelledLine('expected', shorten(expected, maxAnswerWidth)),
    labelledLine('got', got === '' ? '(nothing)' : escapeLookalikes(shorten(got, maxAnswerWidth))),
    ...errorLines.map((line, index) => labelledLine(index === 0 ? 'stderr' : '', line)),
    hints.length > 0 ? labelledLine('hint', hints.join(' ')) : '',
  ].join('');
}

export function labelledLine(label: string, text: string): string {
  return `  ${label.padEnd(10)}${text}\n`;
}

/**
 * The outcome's fields in `--json`, without those that serve only the text reports and the gradebook. A transcript takes the
 * place of the short excerpt: it is `stderr` if it is whole, and otherwise `stderrStart`.
 */
export function outcomeToJson(outcome: Outcome): object {
  const { stderrLines, fatalError, missingLibrary, mayNeedPyPy, hints, transcript, ...publicFields } = outcome;
  const fields = { ...publicFields, hint: hints.join(' ') || undefined };
  if (!transcript) return fields;
  const { text, missingLines } = transcript;
  return missingLines > 0 ? { ...fields, stderrStart: text } : { ...fields, stderr: text, stderrStart: undefined };
}
