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

describe.runIf(IS_LINUX)('x and ./x', () => {
  const DEEP = '#!/usr/bin/env node\nconst down = (left) => (left ? down(left - 1) : 9);';

  /** Judges an executable file, while another of the same name, which prints 0, is on the PATH. */
  function judgeAs(spelling, name, source) {
    const cwd = folderWith({ ...SAMPLE_1_FILES, [name]: source, [`bin/${name}`]: '#!/bin/sh\necho 0' });
    for (const path of [name, `bin/${name}`]) chmodSync(join(cwd, path), 0o755);
    const env = { PATH: `${cwd}/bin:${process.env.PATH}` };
    const { stdout, stderr } = run(['judge', '--json', '--tests', '.', '--time-limit', '30', spelling], { cwd, env });
    return /does not compile/.test(stderr) ? 'CE' : JSON.parse(stdout).tests[0].verdict;
  }

  test.each([
    ['AC', 'needs a large stack', 'a.js', `${DEEP} console.log(down(200000));`],
    ['WA', 'needs a large stack, and is wrong', 'a.js', `${DEEP} console.log(-down(200000));`],
    ['AC', 'has no extension', 'solve', '#!/bin/sh\necho 9'],
    ['AC', 'is in a language that is not built', 'a.rb', '#!/bin/sh\necho 9'],
    ...(has('python3', 'the tests of executable Python')
      ? [
          ['AC', 'has no #! line', 'a.py', 'print(9)'],
          ['AC', 'reads a file in the current folder', 'a.py', '#!/usr/bin/env python3\nprint(open("a.out").read())'],
          ['AC', 'names an interpreter that is missing', 'a.py', '#!/no/such/runner\nprint(9)'],
          ['WA', 'is wrong for an interpreter of its own', 'a.py', '#!/bin/sh\necho 8'],
          ['CE', 'has a syntax error', 'a.py', '#!/usr/bin/env python3\nprint(9'],
        ]
      : []),
  ])('both get %s for an executable file that %s', (verdict, _, name, source) => {
    expect([judgeAs(name, name, source), judgeAs(`./${name}`, name, source)]).toEqual([verdict, verdict]);
  });

  test('a script passes if one test needs the current folder, and a later one needs a large stack', () => {
    const source = `${DEEP} const fs = require('fs');
      console.log(fs.readFileSync(0, 'utf8').startsWith('5') ? fs.readFileSync('nine', 'utf8') : 10 * down(200000));`;
    const cwd = folderWith({ 'a.js': source, nine: '9' });
    chmodSync(join(cwd, 'a.js'), 0o755);
    expect(run(['judge', '--samples', '--time-limit', '30', 'a.js'], { cwd }).stdout).toContain('Passed 2 tests');
  });

  test('a file that cannot be run does not hide an interpreter of its name', () => {
    expect(judgeOne(['--', 'sh', '-c', 'echo 9'], { files: { sh: 'notes' } }).verdict).toBe('AC');
  });
});
