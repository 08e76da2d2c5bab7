import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, run, runJson } from '../support/command.js';
import { has, IS_LINUX, judgeOne, SAMPLE_1_FILES } from '../support/judging.js';

const IS_WINDOWS = process.platform === 'win32';

// Each right program prints 9 for sample 1, but only if it is built well: optimised, with ONLINE_JUDGE, a large stack
// and so on.
const C = `#include <math.h>\n#include <stdio.h>
  int main() { int n; scanf("%d", &n); fopen("scratch.txt", "w");
  #if defined ONLINE_JUDGE && defined __OPTIMIZE__
  printf("%.0f\\n", pow(n - 2, n - 3));
  #endif
  }`;
/**
 * Each row holds the tool that it needs, a file name, a right program, and one that does not compile. The last is
 * left out if the language's own test file has such a program.
 */
const PROGRAMS = [
  ['gcc', 'main.c', C.replace('int n;', 'int n, class;'), 'int main() { oops; }'],
  ['g++', '-my main.cpp', `#include <span>\nstd::span<int> unused;\n${C}`],
  ['python3', 'main.py', 'import helper\nprint(int(input()) + helper.FOUR)'],
  [
    'javac',
    'd.java',
    `package contest; /* public class Decoy { */ class Deep { public static class Inner {} static int down(int left) { return left == 0 ? 4 : down(left - 1); } }
    public final class Solution { public static void main(String[] args) { System.out.println(new java.util.Scanner(System.in).nextInt() + Deep.down(200000)); } }`,
  ],
  [
    'node',
    'main.js',
    `down = (left) => left ? down(left - 1) : 4;
    if (require.main === module) console.log(parseInt(require('fs').readFileSync(0)) + down(${IS_LINUX ? 200_000 : 9}));`,
    'oops oops',
  ],
  [
    'node',
    'main.ts',
    `import { readFileSync } from 'node:fs'; enum Count { Four = 4 }
    const n: number = await parseInt(readFileSync(0, 'utf8')); console.log(n + Count.Four);`,
    'let oops: = 1',
  ],
  [
    'rustc',
    'my main.rs',
    'fn main() { if cfg!(ONLINE_JUDGE) && !cfg!(debug_assertions) { println!("{}", u8::try_from(9u32).unwrap()); } }',
  ],
  ['go', 'main.go', 'package main\nimport "fmt"\nfunc main() { var n int; fmt.Scan(&n); fmt.Println(n + 4) }'],
];

const TWO_TESTS = { ...SAMPLE_1_FILES, 'b.in': SAMPLE_1_FILES['a.in'], 'b.out': SAMPLE_1_FILES['a.out'] };

for (const [tool, name, right, broken] of PROGRAMS) {
  describe.runIf(has(tool, `the tests of ${name}`))(name, () => {
    test('is built once, passes two tests, and leaves nothing behind', () => {
      const files = { [name]: right, 'helper.py': 'FOUR = 4', 'package.json': '{ "type": "module" }', ...TWO_TESTS };
      const [cwd, TMPDIR] = [folderWith(files), folderWith()];
      const args = ['judge', '--json', '--tests', '.', '--', name, '--time-limit', '30'];
      const { stdout, stderr } = run(args, { cwd, env: { TMPDIR } });
      const passed = { verdict: 'AC', stderr: '' };
      expect(JSON.parse(stdout).tests).toMatchObject([passed, passed]);
      expect(stderr).toMatch(/^Building: .*\nJudging.*\n$/);
      expect(readdirSync(cwd).sort()).toEqual(Object.keys(files).sort());
      expect(readdirSync(TMPDIR)).toEqual([]);
    });

    if (broken === undefined) return;
    test("shows the compiler's message if it is broken", () => {
      const { status, stdout, stderr } = run(['judge', '--', name], { cwd: folderWith({ [name]: broken }) });
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toMatch(/^Build command: .*oops.*does not compile\.\n$/ms);
    });
  });
}

test.each([
  ['a.cpp', {}, 'g++ is not installed'],
  ['a.java', {}, 'javac is not installed'],
  ['a.rs', {}, 'rustc is not installed'],
  ['a.go', {}, 'go is not installed'],
  ['a.py', {}, `${IS_WINDOWS ? 'py' : 'python3'} is not installed`],
  ['a.c', { CC: 'my-cc -O3' }, 'CC names "my-cc"'],
])('a missing compiler for %s is named', (name, env, cause) => {
  expectRefusal(run(['judge', name], { cwd: folderWith({ [name]: '' }), env: { PATH: '', CXX: '', ...env } }), cause);
});

test.each([
  [['gone.cpp'], 'cannot read gone.cpp: no such file'],
  [['a.cpp', 'b.cpp'], 'cannot read b.cpp: no such file'],
  [['a.cpp', '--fast'], '"--fast" follows a.cpp'],
  [['a.cpp', '--time-limit', '0'], 'above 0'],
])('judge %j is refused', (args, cause) => {
  expectRefusal(run(['judge', ...args], { cwd: folderWith({ 'a.cpp': '' }) }), cause);
});

test.runIf(has('g++', 'the test of stress on a source file'))(
  'a source file can be stressed, with flags on either side',
  () => {
    const cwd = folderWith({ 'a.cpp': 'int main() { return 3; }' });
    expect(runJson(['stress', 'a.cpp', '--seed', '4'], { cwd })).toMatchObject({
      seed: 4,
      failure: { crash: 'exit code 3' },
    });
  },
);

describe.each([0o644, 0o755])('a file of mode %i in a language that the judge does not build', (mode) => {
  test.each([
    ['main.rb', 'river-rafting judge -- ruby main.rb'],
    ['./my main.rb', "river-rafting judge -- ruby './my main.rb'".replaceAll("'", IS_WINDOWS ? '"' : "'")],
    ['./Main.kt', 'Build it yourself, and give its command after --, as in: river-rafting judge -- ./main'],
  ])('gets an example of its command: %s', (name, advice) => {
    const cwd = folderWith({ [name]: 'echo 9' });
    chmodSync(join(cwd, name), mode);
    expectRefusal(run(['judge', name], { cwd }), advice);
  });
});

// Windows has no executable bit and no #! lines, which the remaining tests need.
test.runIf(IS_LINUX).each([
  ['a.rb', '#!/bin/sh\necho 9'],
  ['a.sh', 'echo 9'],
])('the executable script %s is still a command', (name, script) => {
  const file = join(folderWith({ [name]: script }), name);
  chmodSync(file, 0o755);
  expect(judgeOne([file]).verdict).toBe('AC');
});

test.runIf(IS_LINUX).each([
  ['is run as it is, with its arguments, if it has a #! line', '#!/bin/sh\necho "$@"', '--time-limit 30'],
  ['is built if that line ends in CRLF', '#!/usr/bin/env node\r\nconsole.log("built")', 'built'],
  ['is built if it has none', 'console.log("built")', 'built'],
])('an executable source file %s', (_, source, got) => {
  const file = join(folderWith({ 'a.js': source }), 'a.js');
  chmodSync(file, 0o755);
  expect(judgeOne([file, '--time-limit', '30']).got).toBe(got);
});
