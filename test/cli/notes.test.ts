// The gradebook's notes with real toolchains. test/cli/class has the rules for a note, and needs no compiler.
import { expect, test } from 'vitest';
import { folderWith, runJson } from '../support/command.js';
import { has, SAMPLE_1_FILES } from '../support/judging.js';
import { MANY_BUILDS, mapValues } from './languages/judge-together.js';

/** Each student is [their one file's name, its lines, a pattern for the note, the score]. The default score is 0. */
function expectNotes(students, { flags = [], env } = {}) {
  const files = Object.entries(students).map(([student, [name, lines]]) => [
    `class/${student}/${name}`,
    lines.join('\n'),
  ]);
  const cwd = folderWith({ 'tests/a.in': SAMPLE_1_FILES['a.in'], ...Object.fromEntries(files) });
  const result = runJson(['judge', '--students', '--tests', 'tests', '--time-limit', '30', ...flags, 'class'], {
    cwd,
    env,
  });
  expect(Object.fromEntries(result.students.map(({ name, note, score }) => [name, { note, score }]))).toEqual(
    mapValues(students, ([, , pattern, score = 0]) => ({ note: expect.stringMatching(pattern), score })),
  );
  return result;
}

const NO_SCORE = null;
const guarded = (...lines) => ['#if __has_include(<atcoder/all>)', '#include <atcoder/all>', '#endif', ...lines];

for (const CXX of ['g++', 'clang++']) {
  test.runIf(has(CXX, `the notes with ${CXX}`))(`C++ with ${CXX}`, MANY_BUILDS, () => {
    const lacksLibrary = /header atcoder\/all is missing for \w+\+\+.*AtCoder Library.*CXXFLAGS=-I/;
    const { status, students } = expectNotes(
      {
        'in a template #1 $': [
          'a.cpp',
          ['#include <algorithm>', 'struct P {} p[2];', 'int main() { std::sort(p, p + 2); }'],
          /On line 3 of a\.cpp: error: [^|]*$/,
        ],
        debugging: [
          'a.cpp',
          ['#include <cstdio>', 'int main() { fprintf(stderr, "%s:2: n = 5", __FILE__); *(volatile int*)8 = 1; }'],
          /^(?!.*n = 5).*RE /,
        ],
        assertion: [
          'a.cpp',
          ['#include <cassert>', 'int main() { assert(1 == 2); }'],
          /On line 2 of a\.cpp: Assertion.*1 == 2/,
        ],
        library: ['a.cpp', ['#include <atcoder/all>', 'int main() {}'], lacksLibrary, NO_SCORE],
        guarded: ['a.cpp', guarded('int main() { atcoder::dsu d(3); }'), lacksLibrary, NO_SCORE],
        'guarded, in a constructor': [
          'a.cpp',
          guarded('struct S { S(dsu d) {} };', 'int main() {}'),
          lacksLibrary,
          NO_SCORE,
        ],
        'guarded, no semicolon': ['a.cpp', guarded('int main() { return 0 }'), /^(?!.*AtCoder).*On line 4/],
        'optional header': [
          'a.cpp',
          ['#if __has_include("debug.h")', '#include "debug.h"', '#endif', 'int main() { x++; }'],
          /^(?!.*missing).*On line 4/,
        ],
        'own header': ['a.cpp', ['#include "my tools.h"', 'int main() {}'], /header my tools\.h is missing/, NO_SCORE],
      },
      { env: { CXX } },
    );
    expect([status, students.find(({ name }) => name === 'library').programs]).toMatchObject([
      2,
      [{ verdict: 'CE', score: 0 }],
    ]);
  });
}

for (const python of ['python3', 'pypy3']) {
  test.runIf(has(python, `the notes with ${python}`))(`Python with ${python}`, () => {
    expectNotes(
      {
        library: ['a.py', ['import random', 'random.choice([])'], /On line 2 of a\.py: IndexError/],
        caught: [
          'a.py',
          ['try: open("input.txt")', 'except OSError: next(iter([]))'],
          /On line 2 of a\.py: StopIteration/,
        ],
        warning: [
          'a.py',
          ['x = 1 is 1', 'def f(): g()', 'def g(): f()', 'f()'],
          /On line [23] of a\.py: RecursionError/,
        ],
        thread: [
          'a.py',
          ['import threading', 'threading.Thread(target=lambda: [][0]).start()'],
          /On line 2 of a\.py: IndexError/,
        ],
        module: [
          'a.py',
          ['from no_such.dsu import DSU'],
          `module no_such is missing for .*${python.slice(0, 4)}`,
          NO_SCORE,
        ],
        'optional module': [
          'a.py',
          ['try: import no_such', 'except ImportError: 1 // 0'],
          /^(?!.*missing).*ZeroDivisionError/,
        ],
        'misspelt function': ['a.py', ['from os import no_such'], /^(?!.*missing).*ImportError/],
      },
      { flags: ['--python', python] },
    );
  });
}

test('JavaScript and TypeScript', () => {
  expectNotes({
    library: ['a.js', ['', 'require("fs").readFileSync("no such");'], /On line 2 of a\.js: Error: ENOENT/],
    caught: [
      '川.mjs',
      ['try { null.x; } catch (error) { console.error(error); }', 'JSON.parse("{");'],
      /On line 2 of 川\.mjs: SyntaxError/,
    ],
    typed: ['a.ts', ['type A = number;', '', 'const a: A[] = [];', 'a[0].toFixed();'], /On line 4 of a\.ts: TypeError/],
    required: ['a.js', ['require("no-such");'], /module no-such is missing for Node/, NO_SCORE],
    imported: ['a.ts', ['import { x } from "no-such"; x();'], /module no-such is missing for Node/, NO_SCORE],
  });
});

test.runIf(has('javac', 'the notes on Java'))('Java', MANY_BUILDS, () => {
  const main = (body) => `public class Scanner { public static void main(String[] a) { ${body} } }`;
  expectNotes({
    library: [
      'Scanner.java',
      ['', main('new java.util.Scanner("").next();')],
      /On line 2 of Scanner\.java: .*NoSuchElement/,
    ],
    imported: ['a.java', ['import no.such.DSU;', main('')], /package no\.such is missing for javac/, NO_SCORE],
    'lower case': ['a.java', [main('system.out.println(9);')], /^(?!.*missing).*On line 1/],
  });
});

test.runIf(has('rustc', 'the notes on Rust'))('Rust', MANY_BUILDS, () => {
  expectNotes({
    panic: [
      'a.rs',
      ['fn main() {', 'let v: Vec<u8> = vec![]; println!("{}", v[0]); }'],
      /On line 2 of a\.rs: index out/,
    ],
    crate: ['a.rs', ['use proconio::input;', 'fn main() {}'], /crate proconio is missing for rustc/, NO_SCORE],
    module: ['a.rs', ['mod gone;', 'fn main() {}'], /module gone is missing/, NO_SCORE],
    'no use': [
      'a.rs',
      ['fn main() { io::stdin(); HashMap::<u8, u8>::new(); }'],
      /^(?!.*(is missing|cargo)).*On line 1/,
    ],
  });
});

test.runIf(has('go', 'the notes on Go'))('Go', MANY_BUILDS, () => {
  expectNotes({
    library: [
      'a.go',
      ['package main', 'import "strings"', 'func main() { strings.Repeat("a", -1) }'],
      /On line 3 of a\.go: panic/,
    ],
    imported: [
      'a.go',
      ['package main', 'import _ "nosuch/dsu"', 'func main() {}'],
      /package nosuch\/dsu is missing for go/,
      NO_SCORE,
    ],
  });
});
