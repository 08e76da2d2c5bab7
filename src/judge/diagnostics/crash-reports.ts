// Finds the error that ended a run, in the report that a runtime printed on standard error. The program's debugging
// output, warnings and caught exceptions are in the same stream. So a report counts only if it has a runtime's exact form,
// and the run ended in the way that this runtime ends one.
import { type Diagnostic, placesIn } from './diagnostic.js';

/** Takes the lines of standard error. Returns undefined unless they hold a report in this reader's form. */
type Reader = (lines: string[]) => Diagnostic | undefined;

const ABORT_READERS: Reader[] = [readSanitizerReport, readAbortMessage];
/** The readers to try, by the run's exit code or signal. */
const READERS: Record<string | number, Reader[]> = {
  1: [readNodeException, readPythonException, readJavaException, readSanitizerReport],
  2: [readGoPanic],
  101: [readRustPanic],
  SIGABRT: ABORT_READERS,
  // On Windows, an abort ends a program with one of these two codes. The second is 0xC0000409.
  3: ABORT_READERS,
  3221226505: ABORT_READERS,
};

/** The first line of the report that Java, Python or Rust prints when a thread dies of an exception. */
const THREAD_REPORT = /^(Exception in thread |thread '.*panicked at)/m;
/**
 * The first line of a report from a sanitizer, Java or Go. That line names the error, but it may be far from both ends of
 * standard error: debugging output comes before it, and a long stack trace after it.
 */
const LONG_REPORT = /^(==\d+==ERROR: |Exception in thread |\S+ runtime error: |panic: |fatal error: )/m;

/** What C and C++ libraries, Rust and Node print just before they abort. */
const ABORT_MESSAGES = [
  // A failed assertion, with glibc or libstdc++, on macOS, and on Windows. glibc begins with the program's name.
  /(?:^|: )(?<file>(?:(?!: ).)+):(?<line>\d+): .*?(?<message>Assertion [`'].*' failed)/,
  /(?<message>Assertion failed: .*?),(?: function .*,)? file (?<file>.*), line (?<line>\d+)/,
  // An uncaught exception, with libstdc++ and with libc++.
  /(?<message>terminate called .*|terminating (?:with|due to) uncaught .*)/,
  // glibc has found that the heap or the stack is corrupted.
  /(?<message>\*\*\* .* \*\*\*: terminated|(?:free|malloc|realloc|munmap_chunk)\(\): .*|double free or .*|corrupted (?:size|double).*)/,
  /^(?<message>fatal runtime error: .*|memory allocation of \d+ bytes failed|FATAL ERROR: .*)/,
];

/** Longer lines are cut, so that a huge line of debugging output cannot make the patterns slow. */
const MAX_LINE_LENGTH = 1000;

/** `ending` is the run's exit code, or the name of the signal that killed it. */
export function findFatalError(stderr: string, ending: number | string): Diagnostic | undefined {
  return readWith(READERS[ending] ?? [], stderr);
}

export function hasThreadDied(stderr: string): boolean {
  return THREAD_REPORT.test(stderr);
}

/**
 * The exception that ended a thread, in a run whose exit code was 0. Contest programs often do all their work in a second
 * thread, to get a large stack.
 */
export function findThreadError(stderr: string): Diagnostic | undefined {
  return hasThreadDied(stderr) ? readWith([readPythonException, readJavaException, readRustPanic], stderr) : undefined;
}

/** The offset at which a report from a sanitizer, Java or Go begins, or -1. */
export function findReportStart(stderr: string): number {
  return stderr.search(LONG_REPORT);
}

function readWith(readers: Reader[], stderr: string): Diagnostic | undefined {
  const lines = stderr.trimEnd().split(/\r?\n/);
  const shortLines = lines.map((line) => line.slice(0, MAX_LINE_LENGTH));
  return readers.map((read) => read(shortLines)).find(Boolean);
}

/** A traceback is indented, and has the innermost call last. The exception follows it, as the last line of all. */
function readPythonException(lines: string[]): Diagnostic | undefined {
  const above = lines.slice(0, -1);
  const traceback = above.slice(above.findLastIndex((line) => !line.startsWith('  ')) + 1);
  const places = placesIn(traceback, /^ {2}File "(?<file>.*)", line (?<line>\d+)/).reverse();
  return places.length > 0 ? { message: lines[lines.length - 1], places } : undefined;
}

/** Node prints FILE:LINE, that line of source, a line of carets, the exception with its stack, and its own version. */
function readNodeException(lines: string[]): Diagnostic | undefined {
  const isCaretsOrBlank = (line: string): boolean => /^[\s^]*$/.test(line);
  if (!/^Node\.js v\d/.test(lines[lines.length - 1])) return undefined;
  const start = lines.findLastIndex(
    (line, index) => /^\S.*:\d+$/.test(line) && isCaretsOrBlank(lines[index + 2] ?? '?'),
  );
  if (start < 0) return undefined;
  const exception = lines.slice(start + 2).filter((line) => !isCaretsOrBlank(line));
  const places = [
    ...placesIn([lines[start]], /^(?<file>.*):(?<line>\d+)$/),
    ...placesIn(exception, /^ {4}at (?:async )?(?:[^/\\]*? \()?(?<file>.*):(?<line>\d+):\d+/),
  ];
  return { message: exception[0], places };
}

/** If one exception caused another, the original one is the last that Java prints, after "Caused by". */
function readJavaException(lines: string[]): Diagnostic | undefined {
  const report = fromLast(lines, /Exception in thread "/);
  if (report.length === 0) return undefined;
  const original = fromLast(report, /Exception in thread "|^Caused by: /);
  // Java leaves out the calls that the original exception shares with the one that it caused.
  const calls = [...new Set([...original, ...report])].filter((line) => !/^\tat (java|jdk|sun)\./.test(line));
  const places = placesIn(calls, /^\tat .*\((?<file>.*):(?<line>\d+)\)/).map((place) => ({
    ...place,
    isBareName: true,
  }));
  return { message: original[0].replace(/^(.*Exception in thread "[^"]*"|Caused by:) /, ''), places };
}

function readRustPanic(lines: string[]): Diagnostic | undefined {
  const panics = lines.flatMap((line, index) => {
    // Before Rust 1.73, the message stood in quotes before the place. Since then it has the next line.
    const [, quoted, place] = /thread '.* panicked at (?:'(.*)', )?(.*:\d+):\d+:?$/.exec(line) ?? [];
    const message = quoted ?? lines[index + 1] ?? '';
    return place ? [{ message, places: placesIn([place], /(?<file>.*):(?<line>\d+)/) }] : [];
  });
  // `thread.join().unwrap()` only passes on the thread's own panic, with a message that ends like this.
  return panics.findLast(({ message }) => !message.endsWith('Any { .. }'));
}

function readGoPanic(lines: string[]): Diagnostic | undefined {
  const report = fromLast(lines, /^(panic|fatal error): /);
  const places = placesIn(report, /^\t(?<file>.*\.go):(?<line>\d+)/);
  return places.length > 0 ? { message: report[0], places } : undefined;
}

/** The first stack trace is that of the fault. Later ones say where the memory was allocated. */
function readSanitizerReport(lines: string[]): Diagnostic | undefined {
  const report = fromLast(lines, /==\d+==ERROR: /);
  if (report.length === 0) return undefined;
  const traceEnd = report.findIndex((line, index) => line === '' && report[index - 1].startsWith('    #'));
  const trace = traceEnd < 0 ? report : report.slice(0, traceEnd);
  const places = placesIn(trace, /^ {4}#\d+ .*? (?<file>(?:\/|\w:\\).+?|[^\s:]+):(?<line>\d+)(?::\d+)?$/);
  return { message: report[0].replace(/.*==ERROR: | (on |\(pc ).*/g, ''), places };
}

/** A run has at most one such message, because it aborts straight afterwards. So the order of the forms does not matter. */
function readAbortMessage(lines: string[]): Diagnostic | undefined {
  for (const form of ABORT_MESSAGES) {
    const [line, next = ''] = fromLast(lines, form);
    if (line === undefined) continue;
    // libstdc++ gives the exception's own text on the next line.
    const parts = [form.exec(line)?.groups?.message, /^ +what\(\): +(.*)/.exec(next)?.[1]];
    return { message: parts.filter(Boolean).join(': '), places: placesIn([line], form) };
  }
  return undefined;
}

/** The lines from the last one that matches, to the end. Empty if none matches. */
function fromLast(lines: string[], pattern: RegExp): string[] {
  const start = lines.findLastIndex((line) => pattern.test(line));
  return start < 0 ? [] : lines.slice(start);
}
