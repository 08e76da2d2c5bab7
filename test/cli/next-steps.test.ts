// A report of a WA or an RE ends with the command to run next. These tests paste that command into a shell, as it is printed.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { suggestView } from '../../src/cli/reports/next-steps.js';
import { generate, parse } from '../../src/index.js';
import { folderWith, NODE, paste, run } from '../support/command.js';
import { IS_WINDOWS, SAMPLE_1_FILES } from '../support/judging.js';

const WRONG = 'console.log("0")';
const FILES = { ...SAMPLE_1_FILES, "my friend's $1 答.js": WRONG, '-a.js': WRONG, "my friend's $1 答.txt": '0' };

const nextCommand = (report) => /, run: (.*)\n$/.exec(report)[1];

// `paste` needs bash.
describe.skipIf(IS_WINDOWS)('pasted into a shell', () => {
  test.each([
    ['a source file with spaces and quotes in its name', ["my friend's $1 答.js", '--memory-limit', '500']],
    ['a source file whose name begins with a hyphen', ['--', '-a.js']],
    ['a command after --', ['--', 'sh', '-c', 'echo "$#" | tr 3 0', '--', '', '--json', '*']],
    ['a command without --', ['cat', "my friend's $1 答.txt"]],
  ])("judge's suggestion finds a failing input for %s", (_, args) => {
    const cwd = folderWith(FILES);
    const report = run(['judge', '--tests', '.', '--time-limit', '30', ...args], { cwd }).stdout;
    const { status, stdout, stderr } = paste(nextCommand(report), cwd);
    // The program is always wrong, so the input shrinks to the smallest there is.
    expect([status, stdout]).toEqual([1, '2\n1\n1 1\n']);
    expect(stderr).toMatch(/^WA .*\n +expected +\d+\n +got +0\n/m);
  });

  test("stress's suggestions run the failing input again, and draw it", () => {
    const cwd = folderWith(FILES);
    const { stdout, stderr } = run(['stress', '--subtask', '4', '--time-limit', '30', '--', 'echo', '0'], { cwd });
    expect(parse(/echo (.*) \|/.exec(stderr)[1])).toEqual(parse(stdout));
    expect(paste(nextCommand(stderr), cwd)).toEqual({ status: 0, stdout: 'Wrote river-rafting.html\n', stderr: '' });

    writeFileSync(join(cwd, 'bad.in'), stdout);
    const again = paste(/save it as bad\.in and run: (.*judge.*)/.exec(stderr)[1], cwd);
    expect([again.status, /^WA .* on bad\.in/m.test(again.stdout)]).toEqual([1, true]);
  });
});

test('no command is given if a word of the program cannot be pasted safely', () => {
  const args = ['judge', '--tests', '.', '--time-limit', '30', '--', NODE, '-e', `${WRONG}\n`];
  expect(run(args, { cwd: folderWith(FILES) }).stdout).toMatch(/give the same program to river-rafting stress\.\n$/);
});

test('an input that is too long for one command is to be saved first', () => {
  expect(suggestView(generate({ size: 200, seed: 1 }))).toContain(
    'save it as bad.in and run: river-rafting view bad.in',
  );
});
