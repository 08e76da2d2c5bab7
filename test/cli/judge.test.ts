import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { CLI, expectRefusal, folderWith, NODE, run, runJson, SUBMISSION, start } from '../support/command.js';
import { expectEnded, has, IS_LINUX, IS_WINDOWS, judgeOne, SAMPLE_1_FILES, shell } from '../support/judging.js';
import { naiveCost } from '../support/solutions.js';

/** Judges a one-line program on sample 1. */
function judgeScript(script, ...flags) {
  const cwd = folderWith(SAMPLE_1_FILES);
  return {
    cwd,
    ...runJson(['judge', '--tests', '.', '--time-limit', '30', ...flags, '--', NODE, '-e', script], { cwd }),
  };
}

test('the bundled submission scores 100', () => {
  const { status, stdout, stderr } = run(['judge', '--time-limit', '30', '--', NODE, SUBMISSION]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Score: 100\/100\n.*not the official/);
  expect(stderr).toContain('Judging: test 1 of');
});

test('a wrong program gets its subtasks, and a command that writes each input that it failed', () => {
  const { status, score, subtasks, tests } = runJson([
    'judge',
    '--time-limit',
    '30',
    '--',
    NODE,
    'examples/greedy.mjs',
  ]);
  expect([status, score]).toEqual([1, 11]);
  expect(subtasks.map(({ verdict }) => verdict)).toEqual(['WA', 'WA', 'WA', 'AC', 'WA', 'WA']);
  expect(tests.map(({ verdict }) => verdict)).toContain('skipped');
  const failure = tests.find(({ verdict }) => verdict === 'WA');
  const input = run(failure.inputCommand.split(' ').slice(1)).stdout;
  expect(String(naiveCost(parse(input)))).toBe(failure.expected);
});

describe('the verdict', () => {
  test.each([
    ['AC', 'pads its answer, and never reads', 'process.stdout.write("\\r\\n 9 \\r\\n\\r\\n")'],
    [
      'AC',
      'opens /dev/stdin',
      'console.log(fs.readFileSync(process.platform === "win32" ? 0 : "/dev/stdin").length - 12)',
    ],
    ['AC', 'writes megabytes to standard error', 'console.error("x".repeat(3e6)); console.log("9")'],
    ['WA', 'adds a token', 'console.log("9 9")'],
    ['WA', 'prints nothing', ''],
    ['RE', 'is right and then fails', 'console.log("9"); process.exitCode = 3'],
    ['RE', 'dies of a signal', 'process.kill(process.pid, "SIGKILL")'],
    ['AC', 'pads its answer to exactly 1 MiB', 'process.stdout.write("9".padEnd(2 ** 20))'],
    ['OLE', 'pads its answer to one byte more', 'process.stdout.write("9".padEnd(2 ** 20 + 1))'],
    ['OLE', 'floods standard output', 'for (;;) try { fs.writeSync(1, "9".repeat(6e4)) } catch {}'],
  ])('is %s for a program that %s', (verdict, _, script) => {
    expect(judgeScript(script).tests[0].verdict).toBe(verdict);
  });

  test.each([
    // On other systems, the next test has a program that sleeps.
    ...(IS_WINDOWS ? [['sleeps', 'setInterval(() => {}, 1000)']] : []),
    ['floods standard error', 'for (;;) try { fs.writeSync(2, "x".repeat(6e4)) } catch {}'],
  ])('is TLE for a program that %s', (_, script) => {
    expect(judgeScript(script, '--time-limit', '0.5').tests[0].verdict).toBe('TLE');
  });

  // A Windows process cannot ignore SIGTERM.
  test.skipIf(IS_WINDOWS)('is TLE for a program that sleeps through SIGTERM, and the program is killed', async () => {
    const { verdict, cwd } = judgeOne(shell('trap "" TERM; echo $$ >> pids; exec sleep 300', '--time-limit', '0.5'));
    await expectEnded(join(cwd, 'pids'));
    expect(verdict).toBe('TLE');
  });

  const allocate = 'globalThis.kept = Buffer.alloc(3e8, 1); setInterval(() => {}, 1000)';

  test('is MLE for a program that uses too much memory', () => {
    expect(judgeScript(allocate, '--memory-limit', '200').tests[0].verdict).toBe('MLE');
  });

  // On Windows, the judge measures only the program itself.
  test.skipIf(IS_WINDOWS)('is MLE for a program whose child uses too much memory', () => {
    const script = `child_process.spawnSync(process.execPath, ["-e", ${JSON.stringify(allocate)}])`;
    expect(judgeScript(script, '--memory-limit', '200').tests[0].verdict).toBe('MLE');
  });
});

test('--json names the limits that were used', () => {
  expect(judgeScript('', '--memory-limit', '500')).toMatchObject({ timeLimit: 30, memoryLimit: 500 });
});

test('a failure shows the output shortened and escaped', () => {
  const script = 'console.log("\\x1b[2J" + "7".repeat(5000)); console.error("x\\n".repeat(99) + "last \\x07words")';
  const { stdout } = run(['judge', '--tests', '.', '--time-limit', '30', '--', NODE, '-e', script], {
    cwd: folderWith(SAMPLE_1_FILES),
  });
  expect(stdout).toMatch(/expected +9\n +got +\\u\{1b\}\[2J7+…\n/);
  expect(stdout).toContain('last \\u{7}words');
  expect(stdout.length).toBeLessThan(1500);
});

test('the command does not go through a shell', () => {
  const cwd = folderWith(SAMPLE_1_FILES);
  const { tests } = runJson(
    ['judge', '--tests', '.', '--time-limit', '30', '--', NODE, '-p', 'process.argv[1]', '$HOME;*'],
    { cwd },
  );
  expect(tests[0].got).toBe('$HOME;*');
});

// Only on Linux does the judge find a child that has left the program's process group.
describe.runIf(IS_LINUX)('no process is left, even one that ignores SIGTERM', () => {
  /** A script that starts a child, waits until the child ignores SIGTERM, and writes both ids into the file "pids". */
  const startChild = (options) => `
    process.on("SIGTERM", () => {});
    const child = child_process.spawn("/bin/sh", ["-c", "trap '' TERM; : > ready$$; exec sleep 300"], {
      stdio: "inherit", ...${JSON.stringify(options)} });
    child.unref();
    while (!fs.existsSync("ready" + child.pid));
    fs.writeFileSync("pids~", process.pid + " " + child.pid);
    fs.renameSync("pids~", "pids");`;

  test.each([{}, { detached: true }, { env: {} }])(
    'when a child started with %j outlives the program',
    async (options) => {
      const { cwd, tests } = judgeScript(`${startChild(options)} console.log("9")`);
      await expectEnded(join(cwd, 'pids'));
      expect(tests[0].verdict).toBe('AC');
    },
  );

  test.each([
    ['judge', 'SIGINT'],
    ['stress', 'SIGTERM'],
  ])('when %s gets %s', async (command, signal) => {
    const cwd = folderWith();
    const script = `${startChild({ detached: true })} setInterval(() => {}, 1000);`;
    const { child, ended } = start([command, '--time-limit', '100', '--', NODE, '-e', script], CLI, cwd);
    await expect.poll(() => existsSync(join(cwd, 'pids')), { timeout: 60_000 }).toBe(true);
    child.kill(signal);
    const result = await ended;
    await expectEnded(join(cwd, 'pids'));
    expect(result).toMatchObject({ signal, stdout: '' });
  });
});

test.each([
  [['judge', '--', 'no-such-program-here'], 'cannot start "no-such-program-here"'],
  [['stress', '--', 'node a.js'], 'its own argument'],
  [['judge', '--', './examples/sample1.in'], 'not an executable file'],
  [['judge', '--', ''], 'its name is empty'],
  [['judge'], "missing required argument 'command'"],
  [['judge', '--tests', 'gone', '--', NODE], 'cannot read gone: no such file or folder'],
  [['judge', '--time-limit', '0', '--', NODE], 'above 0'],
  [['judge', '--memory-limit', 'lots', '--', NODE], 'a whole number'],
  [['stress', '--subtask', '7', '--', NODE], 'from 1 to 6'],
])('%j is refused', (args, cause) => {
  expectRefusal(run(args), cause);
});

// Python's pty module gives the command a terminal.
test.runIf(!IS_WINDOWS && has('python3', 'the test of the status line')).each([
  ['xterm', true],
  ['dumb', false],
])('with TERM=%s, a terminal gets escape codes: %s', (TERM, hasCodes) => {
  const launcher = ['python3', '-c', 'import pty, sys; pty.spawn(sys.argv[1:])', NODE];
  const { stdout } = run(['judge', ...shell('echo 9', '--samples')], { launcher, env: { TERM } });
  expect([stdout.includes('Judging: test 1 of 2'), stdout.includes('\x1b')]).toEqual([true, hasCodes]);
});
