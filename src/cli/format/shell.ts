// Commands for the user to paste, in the shell of the system at hand. A file's name stays text in them.
import { system } from '../../judge/systems/current.js';
import { escapeControls, spellCharacter } from '../../task/quote.js';

/** A character that no quotes make safe is spelled as \u{24}, which `readSpelling` undoes. */
export function formatCommand(words: string[]): string {
  const spell = (character: string): string => (canQuote(character) ? character : spellCharacter(character));
  return words.map((word: string): string | undefined => system.quote(Array.from(word, spell).join(''))).join(' ');
}

export function readSpelling(word: string): string {
  return word.replace(/\\u\{(10[\da-f]{4}|[\da-f]{1,5})\}/g, (_: string, code: string): string =>
    String.fromCodePoint(Number.parseInt(code, 16)),
  );
}

/** Our own command reads a zip on every system, and takes any name. */
export function printStoredCommand(store: string, path: string): string {
  return formatCommand(['river-rafting', 'generate', '--from', store.replace(/\\$/, '/'), '--test', path]);
}

/** Undefined if the system's own command cannot be given that name. */
export function printFileCommand(path: string): string | undefined {
  return canQuote(path) ? formatCommand(system.printFileCommand(path)) : undefined;
}

export function canQuote(text: string): boolean {
  return system.quote(text) !== undefined && escapeControls(text) === text;
}
