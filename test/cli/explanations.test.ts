// Every failure is explained, whether the program failed or the judge itself did.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, NODE, run } from '../support/command.js';
import { compiled, has, IS_LINUX, IS_WINDOWS, SAMPLE_1_FILES } from '../support/judging.js';

const judged = (args, options) =>
  run(['judge', '--tests', '.', ...args], { cwd: folderWith(SAMPLE_1_FILES), ...options });
const script = (code) => ['--time-limit', '30', '--', NODE, '-e', code];

// MinGW has no AddressSanitizer, and on macOS its report has another form.
test.runIf(IS_LINUX && has('g++', "the test of a sanitizer's report"))(
  'a sanitizer names the error and its line, after any debugging',
  () => {
    const source = `#include <cstdio>
    int main() { for (int i = 0; i < 5000; i++) fputs("debugging\\n", stderr);
      return (new int[3])[3]; }`;
    const { stdout } = judged(['--time-limit', '30', '--', compiled(source, '-g', '-fsanitize=address')]);
    expect(stdout).toMatch(/stderr .*heap-buffer-overflow.*main\.cpp:3\n/s);
  },
);

test.each([30, 3000])('both ends of %i lines of standard error are shown, with tabs as blanks', (lines) => {
  const { stdout } = judged(script(`console.error("first\\n\\tat line 7\\n" + "more\\n".repeat(${lines}) + "last")`));
  expect(stdout).toMatch(/stderr +first\n +at line 7\n( +more\n)+ +….*\d+.*\n( +more\n)+ +last\n/);
});

test.each([1, 999])('error messages in Shift-JIS are read (%i lines)', (lines) => {
  const { stdout } = judged(script(`process.stderr.write(Buffer.from("8eb894730a".repeat(${lines}), "hex"))`));
  expect(stdout).toMatch(/stderr +失敗\n/);
  expect(stdout).not.toContain('\ufffd');
});

test('a full-width space is a wrong answer, and is shown as an escape', () => {
  expect(judged(script('console.log("9\\u3000")')).stdout).toMatch(/^WA .*got +9\\u\{3000\}\n +hint +.*invisible/s);
});

test('a crash is named in words', () => {
  const { stdout } = judged(script('(function down() { down(); })()'));
  expect(stdout).toMatch(/^RE \(runtime error: a stack overflow; exit code 1\).*hint .*--stack-size/s);
});

test.each([
  [[NODE, '-p', 'process.argv[1]', '--', '--time-limit=5'], true],
  [['--', NODE, '-p', 'process.argv[1]', '--', '--time-limit=5'], false],
])("one of the judge's flags after the program goes to the program (%#)", (args, isNoted) => {
  const { stdout, stderr } = judged(['--time-limit', '30', ...args]);
  expect(stdout).toMatch(/got +--time-limit=5/);
  expect(stderr.includes('--time-limit follows your program')).toBe(isNoted);
});

test.each([[['--json', 'judge', '--', 'true']], [['--time-limit', '5', 'stress', 'true']], [['--json', 'validate']]])(
  '%j is told that flags follow the command',
  (args) => {
    expectRefusal(run(args), 'flags follow the command');
  },
);

test('a file that is named like a command is still solved', () => {
  expect(run(['--json', 'judge'], { cwd: folderWith({ judge: '1 7' }) }).stdout).toContain('"cost":7');
});

// These need sh, TMPDIR and #! lines, which Windows does not have.
describe.skipIf(IS_WINDOWS)('a failure of the judge itself is one line and exit 2', () => {
  test.each(['judge', 'stress'])('when %s has no temporary folder', (command) => {
    expectRefusal(run([command, '--', 'true'], { env: { TMPDIR: 'nowhere' } }), 'cannot create a temporary folder');
  });

  test('when the temporary folder vanishes', () => {
    expectRefusal(
      run(['stress', '--', 'sh', '-c', 'rm -r "$TMPDIR"/river-*'], { env: { TMPDIR: folderWith() } }),
      'no such file',
    );
  });

  test.each([
    ['#!/no/such/shell\n', 'no such interpreter'],
    ['#!/usr/bin/env no-such-shell\n', 'no such interpreter as its #! line names: "/usr/bin/env no-such-shell"'],
    ['#!/usr/bin/env sh\r\n', "Windows' line end"],
  ])('when the script begins with %j', (program, cause) => {
    const file = join(folderWith({ program }), 'program');
    chmodSync(file, 0o755);
    expectRefusal(judged(['--', file]), cause);
  });

  test('but a program that itself exits with 127 gets RE', () => {
    expect(judged(['--', 'sh', '-c', 'no-such-command']).stdout).toMatch(/^RE .*exit code 127/);
  });
});
