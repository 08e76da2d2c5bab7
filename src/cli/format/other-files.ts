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

/**
 * The extensions of other languages, for which the judge suggests no interpreter. D is left out, because `make` and Cargo
 * write files that end in .d too.
 */
const OTHER_EXTENSIONS =
  /^\.(kt|cs|swift|scala|nim|zig|pas|cr|fs|vb|f90|f95|exs?|erl|clj|lisp|scm|rkt|groovy|cob|bas)$/i;

/** Whether the file is source code in a language that the judge does not build. */
export function isInOtherLanguage(path: string): boolean {
  const extension = extname(path).toLowerCase();
  // A shell script usually only starts the real program, and a jar is a library or is built from the Java beside it.
  if (extension === '.sh' || extension === '.jar') return false;
  return extension in INTERPRETERS || OTHER_EXTENSIONS.test(extension);
}

export function isArchive(path: string): boolean {
  return /\.(zip|7z|rar|lzh|tar|tgz|gz|bz2|xz)$/i.test(path);
}

/** The error for such a file on the command line. `command` is judge or stress. */
export function explainOtherFile(path: string, command: string): string {
  const advice = adviseOnPackedSource(path);
  if (advice) return `${quote(path, 200)} ${advice}`;
  return `cannot start ${quote(path, 200)}: it is not an executable file, nor in a language that we build (${LANGUAGE_NAMES}). ${adviseOnCommand(path, command)}`;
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

/**
 * What a coach can do with a student's file that is not a source file for the judge, as a sentence without its subject.
 * Undefined unless the file seems to hold a program.
 */
export function adviseOnStudentFile(path: string): string | undefined {
  const isProgram = isInOtherLanguage(path) || extname(path).toLowerCase() in INTERPRETERS;
  if (!isProgram) return adviseOnPackedSource(path);
  return `is in a language that the judge does not build. ${adviseOnCommand(path, 'judge')}`;
}

function adviseOnCommand(path: string, command: string): string {
  const interpreter = INTERPRETERS[extname(path).toLowerCase()]?.split(' ');
  const example = formatCommand([
    'river-rafting',
    command,
    '--',
    ...(interpreter ? [...interpreter, path] : ['./main']),
  ]);
  return `${interpreter ? 'Give' : 'Build it yourself, and give'} its command after --, as in: ${example}`;
}
