// The messages are in the forms that each compiler prints for a full-width space, or for another mistake.
import { expect, test } from 'vitest';
import { adviseOnFullWidthSpace, describePlace, listErrors } from '../../src/judge/languages/error-messages.js';

const stray = (byte) => `d/a.cpp:3:1: error: stray '\\${byte}' in program\n int x;\n ^\n`;

test.each([
  ['GCC', 'a.cpp', 'd/a.cpp:3:1: error: extended character \u3000 is not valid in an identifier\n'],
  ['an old GCC', 'a.cpp', [343, 200, 200].map(stray).join('')],
  [
    'Python',
    'a.py',
    '  File "d/a.py", line 3\n    \u3000x = 1\n    ^\nSyntaxError: invalid non-printable character U+3000\n',
  ],
  ['Java', 'A.java', "d/A.java:3: error: illegal character: '\\u3000'\n\u3000int x;\n^\n"],
  ['Rust', 'a.rs', 'error: unknown start of token: \\u{3000}\n --> d/a.rs:3:1\n  |\n'],
  ['Go', 'a.go', '# command-line-arguments\n./a.go:3:1: invalid character U+3000 in identifier\n'],
])("%s's complaint about a full-width space is explained", (_, file, messages) => {
  expect(adviseOnFullWidthSpace(messages)).toContain(`full-width space (U+3000) on line 3 of ${file}:`);
});

test.each([
  [
    'in a comment on the line of another error',
    "a.cpp:3:1: error: 'x' was not declared\n    3 | x = 1; //\u3000メモ\n",
  ],
  ['when the stray character is a full-width comma', [343, 200, 201].map(stray).join('')],
])('a full-width space is not blamed %s', (_, messages) => {
  expect(adviseOnFullWidthSpace(messages)).toBeUndefined();
});

test.each([
  [
    'GCC',
    "a.cpp: In function 'main':\na.cpp:1:2: warning: unused\na.cpp:2:9:   required from here\nC:\\b.h:7:5: error: oops\n",
    'C:\\b.h',
    'error: oops',
  ],
  [
    'Node',
    'a.js:7\noops oops\n     ^^^^\n\nSyntaxError: Unexpected identifier\n',
    'a.js',
    'SyntaxError: Unexpected identifier',
  ],
  [
    'Java',
    'Exception in thread "main" java.util.NoSuchElementException\n\tat java.base/java.util.Scanner.next(Scanner.java:1594)\n\tat A.main(A.java:7)\n',
    'A.java',
    'java.util.NoSuchElementException',
  ],
  [
    'a panic',
    "thread 'main' panicked at a.rs:7:51:\nindex out of bounds\nnote: run with",
    'a.rs',
    'index out of bounds',
  ],
  [
    'a plain throw',
    'a.js:7\nthrow new Error("x")\n^\n\nError: x\n    at a.js:7:1\n\nNode.js v20\n',
    'a.js',
    'Error: x',
  ],
  ['a crash after debugging output', 'dp:3: 17\na.c:7: main: Assertion failed.\n', 'a.c', 'main: Assertion failed.'],
  ['TypeScript', 'a.ts:7\nlet oops: = 1\nType expected.', 'a.ts', 'Type expected.'],
  [
    'a traceback',
    'Traceback:\n  File "a.py", line 2, in <module>\n    f()\n  File "b.py", line 7, in f\n    x[1]\nIndexError: out of range\n',
    'b.py',
    'IndexError: out of range',
  ],
])('the first error of %s is found', (_, messages, file, text) => {
  expect(listErrors(messages)[0]).toEqual({ file, line: '7', text });
});

test('a file that Node names by its URL is given its own name', () => {
  const [error] = listErrors('file:///c/%E5%B7%9D.mjs:7\nnull.x\n     ^\n\nTypeError: Cannot read\n');
  expect(describePlace(error)).toBe('line 7 of 川.mjs');
});
