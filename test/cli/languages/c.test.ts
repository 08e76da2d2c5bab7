import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, run } from '../../support/command.js';
import { has, IS_LINUX, judgeFiles } from '../../support/judging.js';
import { compileError, expectAllAccepted, expectTogether } from './judge-together.js';

/** The program is right only if __cplusplus has this value. */
const needsStandard = (value) => ({
  'a.cpp': `#include <cstdio>\nint main() { if (__cplusplus == ${value}) puts("9"); }`,
});
/** In Shift-JIS, the second byte of 表 is a backslash, which would join a comment to the next line. */
const shiftJis = (text) => Buffer.from(text.replace('表', '\x95\x5c'), 'latin1');

// Linux only: the tests use shell scripts, and the messages of GNU's linker.
describe.runIf(IS_LINUX && has('g++', 'the tests of C and C++'))('C and C++', () => {
  test.each([{ CXX: 'env g++ -std=c++11' }, { CXXFLAGS: '-g -std=c++11' }])('the flags of %j win', (env) => {
    expect(judgeFiles(needsStandard(201103), { env }).verdict).toBe('AC');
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
    expect(judgeFiles(needsStandard(201703), { env: { CXX } })).toMatchObject({
      verdict: 'AC',
      notes: expect.stringContaining('given C++17'),
    });
  });

  test('UTF-16 and Shift-JIS are read', () => {
    expectAllAccepted({
      'UTF-16': { 'a.cpp': Buffer.from('\ufeff#include <cstdio>\r\nint main() { puts("9"); }', 'utf16le') },
      'Shift-JIS': { 'a.c': shiftJis('#include <stdio.h>\nint main() { // 表\nputs("9");\n}') },
      'Shift-JIS in a header': {
        'src/a.cpp': '#include <cstdio>\n#include "../b.h"\nint main() { printf("%d", nine()); }',
        'b.h': shiftJis('int nine() { int x = 0; // 表\nx = 9;\nreturn x; }'),
      },
    });
  });

  test('a failed build is explained', () => {
    const large = 'char a[1L << 31], b[1L << 31], c[9]; int main(int n, char**) { return a[n] + b[n] + c[n]; }';
    expectTogether({
      'Shift-JIS': [
        { 'a.cpp': shiftJis('// 表\nint main() { oops; }') },
        compileError(/^0\/a\.cpp:2:\d+: error.*oops.*does not compile\.$/ms),
      ],
      'a full-width space': [{ 'a.cpp': '\nint\u3000main() {}' }, compileError(/full-width space .* line 2 of a\.cpp/)],
      'too much data': [{ 'a.cpp': large }, compileError(/arrays are too large/)],
      'no AtCoder Library': [{ 'a.cpp': '#include <atcoder/dsu>' }, compileError(/AtCoder Library.*CXXFLAGS=-I\//)],
      'an error inside that library': [
        { 'a.cpp': '#include "atcoder/dsu"', 'atcoder/dsu': 'oops' },
        compileError(/does not compile\.$/),
      ],
    });
  });

  test.each([
    ['#if __cplusplus > 202002L\nint nine = 9;\n#endif', 'needs C++23'],
    ['int requires = 9, nine = requires;', "compiler's default standard"],
  ])('%j is built as another standard, with a note, unless the user chose one', (declaration, note) => {
    const files = { 'a.cpp': `#include <cstdio>\n${declaration}\nint main() { printf("%d", nine); }` };
    // The default of a new compiler is C++20, so this one is given an older default.
    const CXX = join(folderWith({ cxx: '#!/bin/sh\nexec g++ -std=gnu++17 "$@"' }), 'cxx');
    chmodSync(CXX, 0o755);
    expect(judgeFiles(files, { env: { CXX } })).toMatchObject({ verdict: 'AC', notes: expect.stringContaining(note) });
    expect(() => judgeFiles(files, { env: { CXX, CXXFLAGS: '-std=c++2a' } })).toThrow('does not compile');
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

    const USES_HEADER = `int main() { std::map<int, std::bitset<9>> sets; assert(INT_MAX);
      int order[] = {1, 2, 3}; random_shuffle(order, order + 3);
      assert(__gcd(12, 18) == 6 && std::__gcd(0LL, 1LL << 40) == 1LL << 40 && __lg(1) == 0 && __lg(~0ULL) == 63);
      assert(order[0] * order[1] * order[2] == 6); std::cout << std::setw(1) << sets[0].size(); }`;

    test.each([
      ["with GCC's helpers, as C++14", '-std=c++14', ''],
      [
        "with GCC's helpers, and with one that the program defines too",
        '',
        'template <class T> int __lg(T n) { return n > 1 ? 1 + ::__lg(n / 2) : 0; }',
      ],
    ])('<bits/stdc++.h> works %s', (_, CXXFLAGS, own) => {
      const source = `#include <bits/stdc++.h>\nusing namespace std;\n${own}\n${USES_HEADER}`;
      expect(judgeFiles({ 'a.cpp': source }, { env: { ...env, CXXFLAGS } }).verdict).toBe('AC');
    });

    test('full.cpp scores 100', () => {
      expect(run(['judge', '--time-limit', '30', 'solutions/full.cpp'], { env }).stdout).toContain('Score: 100/100');
    });
  },
);
