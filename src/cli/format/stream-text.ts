// Prepares what a program or a compiler wrote for the user's terminal.
import { escapeControls, plural } from '../../task/quote.js';

/** A line end at the end of the text does not begin another line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r?\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

export function printableLine(line: string): string {
  return escapeControls(line.replaceAll('\t', '    '));
}

/** The line that stands in for those which a report leaves out. */
export function describeMissingLines(count: number): string {
  return `… ${plural(count, 'line')} left out`;
}
