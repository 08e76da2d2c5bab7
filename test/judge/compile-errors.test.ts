// The messages are in the forms that each compiler prints for a full-width space, or for another mistake.
import { expect, test } from 'vitest';
import { adviseOnFullWidthSpace, findFirstCompileError } from '../../src/judge/diagnostics/compile-errors.js';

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
    'GCC, in a template',
    "a.cpp:1:2:   required from here\nb.h:1:2: warning: unused\nb.h: In instantiation of 'f':\na.cpp:2:9:   required from here\nC:\\b.h:7:5: error: oops\na.cpp:3:1: note: candidate: 'g'\n",
    ['error: oops', 'C:\\b.h:7', 'a.cpp:2'],
  ],
  [
    'Clang, in a template',
    "b.h:7:5: error: oops\na.cpp:2:9: note: in instantiation of 'f' requested here\nb.h:8:5: error: more\na.cpp:3:9: note: in instantiation of 'g' requested here\n",
    ['error: oops', 'b.h:7', 'a.cpp:2'],
  ],
  [
    'GCC, in a macro',
    "b.h:7:5: error: oops\na.cpp:2:9: note: in expansion of macro 'rep'\n",
    ['error: oops', 'b.h:7', 'a.cpp:2'],
  ],
  [
    'Node',
    'a.js:7\noops oops\n     ^^^^\n\nSyntaxError: Unexpected identifier\n',
    ['SyntaxError: Unexpected identifier', 'a.js:7'],
  ],
  ['TypeScript', 'a.ts:7\nlet oops: = 1\nType expected.', ['Type expected.', 'a.ts:7']],
  [
    'Python, after a warning',
    'a.py:1: SyntaxWarning: "is"\n  File "a.py", line 7\n    return\n    ^\nSyntaxError: outside function\n',
    ['SyntaxError: outside function', 'a.py:7'],
  ],
  [
    'a linker',
    'ld: a.o: multiple definition\ncollect2: error: ld returned 1\nThe end\n',
    ['collect2: error: ld returned 1'],
  ],
])('the first error of %s is found, with the calls that led to it', (_, messages, expected) => {
  const { message, places } = findFirstCompileError(messages);
  expect([message, ...places.map(({ file, line }) => `${file}:${line}`)]).toEqual(expected);
});
