// When a build or a first test fails, the judge tries a trivial program of its own. If that fails too, there is no verdict.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, NODE, run } from '../support/command.js';
import { after, has, IS_WINDOWS, programInC, SAMPLE_1_FILES } from '../support/judging.js';

const FILES = {
  ...SAMPLE_1_FILES,
  'right.c': programInC('puts("9");'),
  'wrong.c': programInC('puts("8");'),
  'broken.c': programInC('undeclared++;'),
};

/** Judges on sample 1. With `compiler`, C is built by that shell script. */
function judge(args, { compiler, files, env, ...options } = {}) {
  const cwd = folderWith({ ...FILES, ...files, cc: `#!/bin/sh\n${compiler}\n` });
  chmodSync(join(cwd, 'cc'), 0o755);
  const TMPDIR = folderWith();
  const variables = { TMPDIR, ...(compiler && { CC: join(cwd, 'cc') }), ...env };
  return { cwd, TMPDIR, ...run([...args, '--time-limit', '30'], { cwd, env: variables, ...options }) };
}

function expectNoVerdict({ status, stdout, stderr, TMPDIR }, language, ...details) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(new RegExp(`river-rafting: the ${language} toolchain does not work here.*\n$`));
  expect(stderr).not.toMatch(/does not compile|Compile it|\n +at /);
  expect(stderr).toMatch(new RegExp(`TMPDIR +${TMPDIR} `));
  for (const detail of details) expect(stderr).toMatch(detail);
}

// The broken toolchains are shell scripts.
describe.runIf(!IS_WINDOWS && has('gcc', 'the tests of a broken toolchain'))('a right program in C', () => {
  const JUDGE_RIGHT = ['judge', '--tests', '.', 'right.c'];
  /** A compiler that builds as usual, and then runs `script` on the program that it wrote. */
  const spoiling = (script) =>
    `gcc "$@" || exit; for word; do [ "$last" = -o ] && program=$word; last=$word; done; [ -f "$program" ] && ${script}; exit 0`;

  test.each(['judge', 'stress'])('gets no verdict from %s if a flag breaks the compiler', (command) => {
    const result = judge([command, 'right.c', '--json'], { env: { CFLAGS: '--no-such-flag' } });
    expectNoVerdict(result, 'C', /error.*no-such-flag/, /CFLAGS +--no-such-flag/, /--time-limit 30/);
  });

  test('gets no verdict if programs cannot be started, as in a folder that is mounted noexec', () => {
    const result = judge(JUDGE_RIGHT, { compiler: spoiling('chmod a-x "$program"') });
    expectNoVerdict(result, 'C', /cannot run .*: permission denied/);
  });

  test('gets no verdict if every program crashes, and their own message is shown', () => {
    const compiler = spoiling(`printf '#!/bin/sh\\necho libc is gone >&2; exit 127' > "$program"`);
    expectNoVerdict(judge(JUDGE_RIGHT, { compiler }), 'C', /exit code 127/, /libc is gone/);
  });

  test('gets no verdict if there is room for a trivial program, but not for this one', () => {
    const files = { 'right.c': `char large[1 << 20] = {1};\n${FILES['right.c']}` };
    const result = judge(JUDGE_RIGHT, { files, launcher: after('ulimit -f 200') });
    expectNoVerdict(result, 'C', /cannot write in the temporary folder/, /ulimit -f +\d+/);
  });

  const logging = 'echo "$@" >> "$0.log"; exec gcc "$@"';
  const countChecks = ({ cwd }) => readFileSync(join(cwd, 'cc.log'), 'utf8').split('check/source/main.c').length - 1;

  test('pays for no check', () => {
    const result = judge(JUDGE_RIGHT, { compiler: logging });
    expect([/Score: 82/.test(result.stdout), countChecks(result)]).toEqual([true, 0]);
  });

  test('shares one check with its whole class, in which wrong programs keep their verdicts', () => {
    const result = judge(['judge', '--json', '--tests', '.', 'wrong.c', 'broken.c', 'right.c'], { compiler: logging });
    expect(JSON.parse(result.stdout).programs.map(({ verdict }) => verdict)).toEqual(['WA', 'CE', 'AC']);
    expect(countChecks(result)).toBe(1);
  });

  test('is not judged in a class whose compiler is broken, and the details are printed once', () => {
    const { status, stdout, stderr } = judge(['judge', '--tests', '.', 'right.c', 'wrong.c'], {
      env: { CFLAGS: '--no-such-flag' },
    });
    expect([status, stdout.match(/ - +not judged: the C toolchain/g).length]).toEqual([2, 2]);
    expect(stderr.match(/The settings in force/g)).toHaveLength(1);
  });

  test("is not held to a check that failed at a classmate's turn", () => {
    const compiler = `case "$*" in *check/source*) [ -e "$0.failed" ] || { : > "$0.failed"; exit 1; };; esac; exec gcc "$@"`;
    const files = { 'also-wrong.c': FILES['wrong.c'] };
    const result = judge(['judge', '--json', '--tests', '.', 'wrong.c', 'also-wrong.c'], { compiler, files });
    expect(JSON.parse(result.stdout).programs.map(({ verdict }) => verdict)).toEqual(['not judged', 'WA']);
  });
});

describe.runIf(!IS_WINDOWS && has('gcc', "the tests of a program's own faults"))('the machine is not blamed', () => {
  const rowsOf = ({ stdout }) => JSON.parse(stdout).programs;

  test('for the files that a program leaves in its own folder or in TMPDIR', () => {
    // This compiler behaves as on a disk that those files have filled.
    const compiler = `[ -z "$(find "$DISK" -name 'huge*')" ] || { echo No space left; exit 1; }; exec gcc "$@"`;
    const fill = 'fopen("huge-1", "w"); chdir(getenv("TMPDIR")); fopen("huge-2", "w"); return 1;';
    const files = { 'fill.c': `#include <stdlib.h>\n#include <unistd.h>\n${programInC(fill)}` };
    const DISK = folderWith();
    const args = ['judge', '--json', '--tests', '.', 'fill.c', 'wrong.c'];
    const rows = rowsOf(judge(args, { compiler, files, env: { DISK, TMPDIR: DISK } }));
    expect(rows.map(({ verdict }) => verdict)).toEqual(['RE', 'WA']);
  });

  test('for a header that is a folder, or a build that never ends', () => {
    const files = { 'folder.c': '#include "lib"', 'lib/a.h': '', 'endless.c': '' };
    const compiler = 'case "$*" in *endless.c*) exec sleep 600;; esac; exec gcc "$@"';
    // To save two minutes, the deadline of a build is cut short once the endless one has started.
    const preload = `const spawn = require('child_process').spawn, timeout = AbortSignal.timeout;
      let deadline;
      AbortSignal.timeout = (ms) => AbortSignal.any([timeout.call(AbortSignal, ms), (deadline = new AbortController()).signal]);
      require('child_process').spawn = (file, args, options) => {
        if (args.includes('endless.c')) setImmediate((own) => own.abort(), deadline);
        return spawn(file, args, options);
      };`;
    const launcher = [NODE, '--require', join(folderWith({ 'a.cjs': preload }), 'a.cjs')];
    expect(
      rowsOf(judge(['judge', '--json', '--samples', 'folder.c', 'endless.c'], { compiler, files, launcher })),
    ).toMatchObject([
      { verdict: 'CE', message: expect.stringMatching(/lib.*folder\.c does not compile/s) },
      { verdict: 'CE', message: 'endless.c does not compile. Its build was stopped: it took more than 120 s.' },
    ]);
  });
});

describe.skipIf(IS_WINDOWS)('a right program in JavaScript', () => {
  const files = { 'right.js': 'setTimeout(() => console.log(9), 200)' };

  test('gets no verdict if NODE_OPTIONS breaks every program', () => {
    // The judge runs on Node too, so this preloaded script spares a process that has the judge's arguments.
    const preload = join(folderWith({ 'a.cjs': 'if (!process.argv.includes("judge")) throw "spoilt"' }), 'a.cjs');
    const result = judge(['judge', '--tests', '.', 'right.js'], { files, env: { NODE_OPTIONS: `-r ${preload}` } });
    expectNoVerdict(result, 'JavaScript', /spoilt/, /NODE_OPTIONS +-r /);
  });

  test.each([
    ['TLE', '--time-limit', '0.001'],
    ['MLE', '--memory-limit', '5'],
  ])('still gets %s with %s %s, which no program of its language could meet', (verdict, ...flags) => {
    const cwd = folderWith({ ...SAMPLE_1_FILES, ...files });
    const { status, stdout } = run(['judge', '--json', '--tests', '.', '--time-limit', '30', ...flags, 'right.js'], {
      cwd,
    });
    expect([status, JSON.parse(stdout).tests[0].verdict]).toEqual([1, verdict]);
  });
});
