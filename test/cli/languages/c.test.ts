import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, run } from '../../support/command.js';
import { has, IS_LINUX, judgeFiles } from '../../support/judging.js';

const PRINTS_STANDARD = { 'a.cpp': '#include <cstdio>\nint main() { printf("%ld", __cplusplus); }' };
/** In Shift-JIS, the second byte of 表 is a backslash, which would join a comment to the next line. */
const shiftJis = (text) => Buffer.from(text.replace('表', '\x95\x5c'), 'latin1');

// Linux only: the tests use shell scripts, and the messages of GNU's linker.
describe.runIf(IS_LINUX && has('g++', 'the tests of C and C++'))('C and C++', () => {
  test.each([{ CXX: 'env g++ -std=c++11' }, { CXXFLAGS: '-g -std=c++11' }])('the flags of %j win', (env) => {
    expect(judgeFiles(PRINTS_STANDARD, { env }).got).toBe('201103');
  });

  test('CFLAGS may hold quotes, and CXXFLAGS is not for C', () => {
    const files = { 'a.c': '#include <stdio.h>\nint main() { printf("%d", SUM); }' };
    expect(judgeFiles(files, { env: { CFLAGS: '-DSUM="4 + 5"', CXXFLAGS: '--no-such' } }).verdict).toBe('AC');
  });

  test('an old compiler gets the newest standard that it knows, with a note', () => {
    const refuse =
      'case "$*" in *-std=gnu++2a*) echo "g++: error: unrecognized option \'-std=gnu++2a\'" >&2; exit 1; esac';
    const CXX = join(folderWith({ old: `#!/bin/sh\n${refuse}\nexec g++ "$@"` }), 'old');
    chmodSync(CXX, 0o755);
    expect(judgeFiles(PRINTS_STANDARD, { env: { CXX } })).toMatchObject({
      got: '201703',
      notes: expect.stringContaining('given C++17'),
    });
  });

  test.each([
    ['UTF-16', { 'a.cpp': Buffer.from('\ufeff#include <cstdio>\r\nint main() { puts("9"); }', 'utf16le') }],
    ['Shift-JIS', { 'a.c': shiftJis('#include <stdio.h>\nint main() { // 表\nputs("9");\n}') }],
    [
      'Shift-JIS in a header',
      {
        'src/a.cpp': '#include <cstdio>\n#include "../b.h"\nint main() { printf("%d", nine()); }',
        'b.h': shiftJis('int nine() { int x = 0; // 表\nx = 9;\nreturn x; }'),
      },
    ],
  ])('%s is read', (_, files) => {
    expect(judgeFiles(files).verdict).toBe('AC');
  });

  test.each([
    [shiftJis('// 表\nint main() { oops; }'), /^a\.cpp:2:\d+: error.*does not compile\.\n$/ms],
    [
      'char a[1L << 31], b[1L << 31], c[9]; int main(int n, char**) { return a[n] + b[n] + c[n]; }',
      /arrays are too large/,
    ],
  ])('a failed build is explained (%#)', (source, message) => {
    expect(run(['judge', 'a.cpp'], { cwd: folderWith({ 'a.cpp': source }) }).stderr).toMatch(message);
  });

  test("the compiler's own <bits/stdc++.h> comes first", () => {
    const CXXFLAGS = `-isystem ${folderWith({ 'bits/stdc++.h': '#include <cstdio>\n#define FROM_OWN_HEADER "9"' })}`;
    const files = { 'a.cpp': '#include <bits/stdc++.h>\nint main() { puts(FROM_OWN_HEADER); }' };
    expect(judgeFiles(files, { env: { CXXFLAGS } }).verdict).toBe('AC');
  });
});

// Clang for Windows comes without libc++.
describe.runIf(process.platform !== 'win32' && has('clang++', 'the tests of libc++'))(
  "with libc++, as on Apple's systems",
  () => {
    const env = { CXX: 'clang++ -stdlib=libc++' };

    test.each(['', '-std=c++14'])('<bits/stdc++.h> works (%s)', (CXXFLAGS) => {
      const source = `#include <bits/stdc++.h>
      int main() { std::map<int, std::bitset<9>> sets; assert(INT_MAX); std::cout << std::setw(1) << sets[0].size(); }`;
      expect(judgeFiles({ 'a.cpp': source }, { env: { ...env, CXXFLAGS } }).verdict).toBe('AC');
    });

    test('full.cpp scores 100', () => {
      expect(run(['judge', '--time-limit', '30', 'solutions/full.cpp'], { env }).stdout).toContain('Score: 100/100');
    });
  },
);
