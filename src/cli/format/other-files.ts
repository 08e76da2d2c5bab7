// What to do with a file that the judge can neither build nor run: an archive, a notebook, a source file that was saved
// as text, or one in another language.
import { basename, extname } from 'node:path';
import { LANGUAGE_NAMES, languageOf } from '../../judge/languages/languages.js';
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

export function isArchive(path: string): boolean {
  return /\.(zip|7z|rar|lzh|tar|tgz|gz|bz2|xz)$/i.test(path);
}

/** The error for such a file on the command line. `command` is judge or stress. */
export function explainOtherFile(path: string, command: string): string {
  const advice = adviseOnPackedSource(path);
  if (advice) return `${quote(path, 200)} ${advice}`;
  const howToRun =
    adviseOnInterpreter(path, command) ??
    `Build it yourself, and give its command after --, as in: ${formatCommand(['river-rafting', command, '--', './main'])}`;
  return `cannot start ${quote(path, 200)}: it is not an executable file, nor in a language that we build (${LANGUAGE_NAMES}). ${howToRun}`;
}

/**
 * For a file that probably holds a source file which the judge could build. Returns a sentence without its subject, which
 * is the file.
 */
export function adviseOnPackedSource(path: string): string | undefined {
  const extension = extname(path).toLowerCase();
  const stem = basename(path, extname(path));
  if (isArchive(path)) return 'is an archive. Unpack it, and judge what it holds.';
  if (extension === '.ipynb') return 'is a notebook. Export its code as a .py file.';
  if (extension === '.txt' && languageOf(stem)) return `ends in .txt. Rename it to ${stem}.`;
  return undefined;
}

/** For a file in a language that the judge does not build, but whose interpreter it knows. */
export function adviseOnInterpreter(path: string, command: string): string | undefined {
  const interpreter = INTERPRETERS[extname(path).toLowerCase()]?.split(' ');
  return (
    interpreter &&
    `Give its command after --, as in: ${formatCommand(['river-rafting', command, '--', ...interpreter, path])}`
  );
}
