// The error for a source file in a language that the judge cannot build, with an example of how to judge it anyway.
import { extname } from 'node:path';
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import { quote } from '../../task/quote.js';
import { formatCommand } from './shell.js';

/** The command that runs a file, by the file's extension. */
const INTERPRETERS: Record<string, string> = {
  '.rb': 'ruby',
  '.pl': 'perl',
  '.php': 'php',
  '.lua': 'lua',
  '.jl': 'julia',
  '.r': 'Rscript',
  '.sh': 'bash',
  '.hs': 'runghc',
  '.ml': 'ocaml',
  '.dart': 'dart',
  '.jar': 'java -jar',
};

export function adviseOnLanguage(path: string, command: string): string {
  const interpreter = INTERPRETERS[extname(path).toLowerCase()];
  const example = (...words: string[]): string => formatCommand(['river-rafting', command, '--', ...words]);
  const advice = interpreter
    ? `Give its command after --, as in: ${example(...interpreter.split(' '), path)}`
    : `Build it yourself, and give its command after --, as in: ${example('./main')}`;
  return `cannot start ${quote(path, 200)}: it is not an executable file, nor in a language that we build (${LANGUAGE_NAMES}). ${advice}`;
}
