// An error as a compiler or a runtime reported it. This folder has the patterns that read such reports:
// compile-errors.ts reads only a compiler's messages, and crash-reports.ts only a program's standard error.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Diagnostic {
  /** One line, without a place. */
  message: string;
  /** Where the error arose, and then the calls that led there, from the innermost. Any of them may be in a library. */
  places: Place[];
}

export interface Place {
  /** A full path, or one that is relative to the current folder. */
  file: string;
  line: number;
  /** Set if `file` is only a name, without its folder, as in Java's stack traces. */
  isBareName?: boolean;
}

/** The places in all the lines that match `pattern`, which must have the groups `file` and `line`. */
export function placesIn(lines: string[], pattern: RegExp): Place[] {
  return lines.flatMap((text) => {
    const { file, line } = pattern.exec(text)?.groups ?? {};
    return file ? [{ file: toPath(file), line: Number(line) }] : [];
  });
}

export function describePlace({ file, line }: Place): string {
  return `line ${line} of ${basename(file)}`;
}

/** Node names an ES module by its URL, in which a Japanese name is percent-encoded. */
function toPath(file: string): string {
  try {
    return file.startsWith('file:') ? fileURLToPath(file) : file;
  } catch {
    return file;
  }
}
