// Picks the errors out of a compiler's messages, which also hold warnings, notes and lines of the source.
import { type Diagnostic, describePlace, placesIn } from './diagnostic.js';

/** The forms in which compilers report an error. Only the first form that matches anything is used. */
const ERROR_FORMS = [
  // Python
  /^ *File "(?<file>.*)", line (?<line>\d+).*\r?\n(?: {4}.*\r?\n)*(?<message>\w*Error\b.*)/gm,
  // Rust
  /^(?<message>error\b.*)\r?\n *--> (?<file>.*):(?<line>\d+):\d+/gm,
  // Node
  /^(?<file>\S.*\.\w+):(?<line>\d+)\r?\n(?:.*\r?\n){0,4}?(?<message>(?:\w*Error\b|Cannot find module).*)/gm,
  // GCC, Clang, Java and Go. GCC and Java may speak Japanese.
  /^(?<file>\S.*?):(?<line>\d+)(?::\d+)?: (?!\w*[wW]arning|note|警告|備考|注意)(?<message>\S.*)/gm,
  // TypeScript
  /^(?<file>\S.*\.\w+):(?<line>\d+)\r?\n.*\r?\n(?<message>\S.*)/gm,
];
/** The first errors are the useful ones, and the patterns would be slow on a megabyte of messages. */
const SEARCHED_CHARACTERS = 2 ** 16;

/** The first line of an error or a warning of GCC or Clang. The notes that follow it belong to it. */
const HEADING = /^\S.*?:\d+:\d+: (?!note|備考)\S/;
/** For an error inside a template, GCC lists the calls that led there above the error, with indented texts. */
const CALL_ABOVE = /^(?<file>\S.*?):(?<line>\d+):\d+: {3}/;
/** Clang lists those calls in notes below the error, as GCC does for the use of a macro. */
const CALL_BELOW = /^(?<file>\S.*?):(?<line>\d+):\d+: \S+: .*(requested here|required here|in expansion of macro)/;

/** How the linkers of GNU, LLVM and Apple report a function or a variable that is declared, but defined nowhere. */
const UNDEFINED_SYMBOL = /undefined reference to .*|undefined symbol: .*|".*", referenced from/;

/**
 * How GCC and Clang report a missing semicolon or brace, or a character that has no place in the code. "expected ')'" is left
 * out, because GCC also says that for a constructor's parameter of an unknown type.
 */
const BAD_PUNCTUATION = /error: (expected (initializer|(['‘],['’] or )?['‘][;}])|stray |extended character )/;

/** How GCC, Python, Java, Go and Rust name U+3000. */
const FULL_WIDTH_SPACE = /character \u3000|U\+3000|\\u\{?3000/;
/** Before version 10, GCC names the character's three bytes instead, in an error each. */
const FULL_WIDTH_SPACE_BYTES = ['\\343', '\\200', '\\200'];

/** The error has no places if the compiler gives none, as a linker does. Undefined if there are no messages. */
export function findFirstCompileError(messages: string): Diagnostic | undefined {
  const [match] = matchErrors(messages);
  if (!match) {
    const lines = messages.split(/\r?\n/).filter((line) => line.trim() !== '');
    const message = UNDEFINED_SYMBOL.exec(messages)?.[0] ?? lines.find((line) => /error\b/i.test(line)) ?? lines.at(-1);
    return message === undefined ? undefined : { message: message.trim(), places: [] };
  }
  const above = messages.slice(0, match.index).split('\n');
  const below = messages.slice(match.index + match[0].length, SEARCHED_CHARACTERS).split('\n');
  const nextHeading = below.findIndex((line) => HEADING.test(line));
  const calls = [
    ...placesIn(above.slice(above.findLastIndex((line) => HEADING.test(line)) + 1), CALL_ABOVE),
    ...placesIn(nextHeading < 0 ? below : below.slice(0, nextHeading), CALL_BELOW),
  ];
  const { message, places } = toDiagnostic(match);
  return { message, places: [...places, ...calls] };
}

export function isUndefinedSymbol({ message }: Diagnostic): boolean {
  return UNDEFINED_SYMBOL.test(message);
}

/** Whether an undeclared name could have caused this error of GCC or Clang. Only a few kinds of error are ruled out. */
export function mayComeFromUnknownName(error: Diagnostic): boolean {
  return !isUndefinedSymbol(error) && !BAD_PUNCTUATION.test(error.message);
}

/** A Japanese keyboard types a full-width space easily, and a compiler's message shows it as a blank or a number. */
export function adviseOnFullWidthSpace(messages: string): string | undefined {
  const errors = matchErrors(messages).map(toDiagnostic);
  const error = errors.find(
    ({ message }, index) =>
      FULL_WIDTH_SPACE.test(message) ||
      FULL_WIDTH_SPACE_BYTES.every((byte, offset) => errors[index + offset]?.message.includes(byte)),
  );
  if (!error) return undefined;
  return `There is a full-width space (U+3000) on ${describePlace(error.places[0])}: replace it with an ordinary space.`;
}

function matchErrors(messages: string): RegExpExecArray[] {
  for (const form of ERROR_FORMS) {
    const matches = [...messages.slice(0, SEARCHED_CHARACTERS).matchAll(form)];
    if (matches.length > 0) return matches;
  }
  return [];
}

function toDiagnostic({ groups: { file, line, message } = {} }: RegExpExecArray): Diagnostic {
  return { message, places: [{ file, line: Number(line) }] };
}
