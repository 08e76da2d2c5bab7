// The reports are in the forms that each runtime prints, with fewer calls.
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { findFatalError, findThreadError } from '../../src/judge/diagnostics/crash-reports.js';

const summary = (error) =>
  error && [error.message, ...error.places.map(({ file, line }) => `${basename(file)}:${line}`)];
const traceback = (line, error) =>
  `Traceback (most recent call last):\n  File "/a.py", line ${line}, in <module>\n    f()\n${error}\n`;
const JAVA =
  'Exception in thread "main" java.lang.Error: x\n\tat java.base/java.util.Scanner.next(Scanner.java:9)\n\tat A.main(A.java:7)\n';
const node = (report) => `${report}\n\nNode.js v20.20.2\n`;

test.each([
  [
    'Python',
    1,
    traceback(2, '  File "/random.py", line 373, in choice\n    x\n    ^\nIndexError: empty'),
    ['IndexError: empty', 'random.py:373', 'a.py:2'],
  ],
  [
    'Python after a caught exception',
    1,
    `${traceback(2, 'OSError')}\nDuring handling of it:\n\n${traceback(4, 'StopIteration')}`,
    ['StopIteration', 'a.py:4'],
  ],
  [
    'Python after a warning',
    1,
    `/a.py:1: SyntaxWarning: "is"\n  x is 1\n${traceback(3, '  [Previous line repeated 9 more times]\nRecursionError: deep')}`,
    ['RecursionError: deep', 'a.py:3'],
  ],
  ['Python on Windows', 1, traceback(2, 'KeyError: 1').replaceAll('\n', '\r\n'), ['KeyError: 1', 'a.py:2']],
  ['Java', 1, `A.java:3: debugging\n${JAVA}`, ['java.lang.Error: x', 'A.java:7']],
  [
    'Java with a cause',
    1,
    `${JAVA}Caused by: java.lang.ArithmeticException\n\tat A.f(A.java:3)\n\t... 1 more\n`,
    ['java.lang.ArithmeticException', 'A.java:3', 'A.java:7'],
  ],
  [
    'Node in its own library',
    1,
    node('node:fs:573\n  open(\n  ^\n\nError: ENOENT\n    at Object.<anonymous> (/a (1)/a.js:7:15)'),
    ['Error: ENOENT', 'node:fs:573', 'a.js:7'],
  ],
  ['Node with a thrown string', 1, node('dp:3\n\nfile:///c/%E5%B7%9D.mjs:7\nthrow "bad"\n^\nbad'), ['bad', '川.mjs:7']],
  [
    'Rust',
    101,
    "thread 'main' (1) panicked at a.rs:7:51:\nindex out of bounds\nnote: run with",
    ['index out of bounds', 'a.rs:7'],
  ],
  ['an old Rust', 101, "thread 'main' panicked at 'oops', a.rs:7:51\nnote: run with", ['oops', 'a.rs:7']],
  [
    'Rust in a thread',
    101,
    "thread '<unnamed>' panicked at a.rs:7:5:\noops\nthread 'main' panicked at a.rs:2:5:\n`Err` value: Any { .. }",
    ['oops', 'a.rs:7'],
  ],
  [
    'Go',
    2,
    'panic: oops\n\ngoroutine 1 [running]:\nf()\n\t/go/strings.go:538 +0x4\nmain.main()\n\t/a.go:4 +0x2c',
    ['panic: oops', 'strings.go:538', 'a.go:4'],
  ],
  [
    'glibc',
    'SIGABRT',
    "a.c:3: n = 5\nmain: d/a.c:7: main: Assertion `1 == 2' failed.\n",
    ["Assertion `1 == 2' failed", 'a.c:7'],
  ],
  [
    'macOS',
    'SIGABRT',
    'Assertion failed: (f(a, b)), function main, file a.c, line 7.\n',
    ['Assertion failed: (f(a, b))', 'a.c:7'],
  ],
  ['Windows', 3, 'Assertion failed: n > 0, file a.c, line 7\r\n', ['Assertion failed: n > 0', 'a.c:7']],
  [
    'libstdc++',
    'SIGABRT',
    "terminate called after throwing 'std::bad_alloc'\n  what():  no room\n",
    ["terminate called after throwing 'std::bad_alloc': no room"],
  ],
  ['a corrupted heap', 'SIGABRT', 'free(): invalid pointer\n', ['free(): invalid pointer']],
  [
    'a sanitizer',
    1,
    '==1==ERROR: AddressSanitizer: SEGV on unknown address\n    #0 0x1 in f(int, int) /my folder/a b.c:7:5\n\nallocated here:\n    #0 0x1 in f /a.c:2\n',
    ['AddressSanitizer: SEGV', 'a b.c:7'],
  ],
])('the error of %s is found', (_, ending, stderr, expected) => {
  expect(summary(findFatalError(stderr, ending))).toEqual(expected);
});

test.each([
  ["debugging output in a compiler's form", 1, 'a.cpp:3: error: n = 5\n'],
  ['debugging output before an abort', 'SIGABRT', 'a.cpp:3: n = 5\n'],
  ['a caught exception before a signal', 'SIGSEGV', traceback(2, 'OSError')],
  ['a caught exception before an exit code of its own', 3, traceback(2, 'OSError')],
  ['a caught exception, after which the program went on', 1, `${traceback(2, 'OSError')}giving up\n`],
  ['an exception that Node only printed', 1, '/a.js:7\nthrow x\n^\nError: x\n    at /a.js:7:1\n'],
  ["a sanitizer's warning", 'SIGSEGV', 'a.c:3:5: runtime error: signed integer overflow\n'],
  ['nothing', 1, ''],
])('%s is not taken for the cause', (_, ending, stderr) => {
  expect(findFatalError(stderr, ending)).toBeUndefined();
});

test('in a run that ended normally, only the exception of a thread that died is found', () => {
  const report = traceback(2, 'KeyError: 1');
  expect(summary(findThreadError(`Exception in thread Thread-1:\n${report}`))).toEqual(['KeyError: 1', 'a.py:2']);
  expect(findThreadError(report)).toBeUndefined();
});
