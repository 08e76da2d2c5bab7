// Formats commands for the user to paste into this system's shell. Arguments are quoted, so that the shell cannot run
// part of a file's name as a command.
import { system } from '../../judge/systems/current.js';
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';
import { escapeControls, unicodeEscape } from '../../task/quote.js';

/** Quotes each word. A character that no quotes make safe is written as an escape, such as \u{24} for $. */
export function formatCommand(words: string[]): string {
  const escapeIfUnsafe = (character: string): string => (canQuote(character) ? character : unicodeEscape(character));
  return words.map((word) => system.quote(Array.from(word, escapeIfUnsafe).join(''))).join(' ');
}

/** Turns the escapes that `formatCommand` writes back into characters. */
export function unescapeWord(word: string): string {
  return word.replace(/\\u\{(10[\da-f]{4}|[\da-f]{1,5})\}/g, (_, code) =>
    String.fromCodePoint(Number.parseInt(code, 16)),
  );
}

/** A command that prints one file of a zip or a folder. `generate --from` works on every system, with any file name. */
export function commandToPrintStoredFile(store: string, path: string): string {
  // On Windows, a backslash at the end of the folder's name would escape the closing quote.
  return formatCommand(['river-rafting', 'generate', '--from', store.replace(/\\$/, '/'), '--test', path]);
}

/** The system's own command that prints a file (`cat` or `type`), or undefined if the path cannot be quoted safely. */
export function commandToPrintFile(path: string): string | undefined {
  return canQuote(path) ? formatCommand(system.printFileCommand(path)) : undefined;
}

/** A command that prints an input's numbers on one line. */
export function commandToEcho(problem: Problem): string {
  return `echo ${formatProblem(problem).trim().split(/\s+/).join(' ')}`;
}

export function canQuote(text: string): boolean {
  return system.quote(text) !== undefined && escapeControls(text) === text;
}
