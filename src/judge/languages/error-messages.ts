// Picks the errors out of a compiler's messages or a crash report, which also hold warnings, notes and lines of the source.
import { basename } from 'node:path';
import { unescape as decodeUrlText } from 'node:querystring';

/** An error, and its place in the source. */
export interface PlacedError {
  file: string;
  line: string;
  text: string;
}

/** The forms in which compilers and runtimes report an error. Only the first form that matches anything is used. */
const ERROR_FORMS = [
  // Python
  /^ *File "(?<file>.*)", line (?<line>\d+).*\r?\n(?: {4}.*\r?\n)*(?<text>[\w.]*(?:Error|Exception)\b.*)/gm,
  // An exception in Java. Its place is the first one outside Java's own library.
  /^Exception in thread "[^"]*" (?<text>.*)\r?\n(?:\tat (?:java|jdk).*\r?\n)*\tat .*\((?<file>.*):(?<line>\d+)\)/gm,
  // A panic in Rust
  /panicked at (?<file>.*):(?<line>\d+):\d+:\r?\n(?<text>.*)/g,
  // Rust's compiler
  /^(?<text>error\b.*)\r?\n *--> (?<file>.*):(?<line>\d+):\d+/gm,
  // Node
  /^(?<file>\S.*\.\w+):(?<line>\d+)\r?\n(?:.*\r?\n){0,4}?(?<text>(?:\w*Error\b|Cannot find module).*)/gm,
  // GCC, Clang, Java and Go. GCC and Java may speak Japanese.
  /^(?<file>\S.*?\.[\w+]+):(?<line>\d+)(?::\d+)?: (?!warning|note|警告|備考|注意)(?<text>\S.*)/gm,
  // TypeScript
  /^(?<file>\S.*\.\w+):(?<line>\d+)\r?\n.*\r?\n(?<text>\S.*)/gm,
];
/** The first errors are the useful ones, and the patterns would be slow on a megabyte of messages. */
const SEARCHED_CHARACTERS = 2 ** 16;

/** How GCC, Python, Java, Go and Rust name U+3000. */
const FULL_WIDTH_SPACE = /character \u3000|U\+3000|\\u\{?3000/;
/** Before version 10, GCC names the character's three bytes instead, in an error each. */
const FULL_WIDTH_SPACE_BYTES = ['\\343', '\\200', '\\200'];

export function listErrors(messages: string): PlacedError[] {
  for (const form of ERROR_FORMS) {
    const matches = [...messages.slice(0, SEARCHED_CHARACTERS).matchAll(form)];
    if (matches.length > 0) return matches.map(({ groups: { file, line, text } = {} }) => ({ file, line, text }));
  }
  return [];
}

export function describePlace({ file, line }: PlacedError): string {
  // Node names an ES module by its URL, in which a Japanese name is percent-encoded.
  return `line ${line} of ${basename(file.startsWith('file:') ? decodeUrlText(file) : file)}`;
}

/** A Japanese keyboard types a full-width space easily, and a compiler's message shows it as a blank or a number. */
export function adviseOnFullWidthSpace(messages: string): string | undefined {
  const error = listErrors(messages).find(
    ({ text }, index, errors) =>
      FULL_WIDTH_SPACE.test(text) ||
      FULL_WIDTH_SPACE_BYTES.every((byte, offset) => errors[index + offset]?.text.includes(byte)),
  );
  return error && `There is a full-width space (U+3000) on ${describePlace(error)}: replace it with an ordinary space.`;
}
