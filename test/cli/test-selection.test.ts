// `judge --samples`, `--subtask K` and `--tests FILE`, which run a few tests and give no score.
import { describe, expect, test } from 'vitest';
import { expectRefusal, folderWith, NODE, run, runJson } from '../support/command.js';
import { IS_WINDOWS, SAMPLE_1_FILES, shell } from '../support/judging.js';
import { SAMPLE_1_TEXT, SAMPLE_2_TEXT } from '../support/problems.js';

const judge = (...args) => ['judge', '--time-limit', '30', ...args];

test('--samples runs the two samples, which the wrong program in the examples gets right', () => {
  const { status, stdout } = run(judge('--samples', '--', NODE, 'examples/greedy.mjs'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Verdict .*\nAC .*sample-1\nAC .*sample-2\n\nPassed 2 tests, and failed none\.\n/);
  expect(stdout).not.toContain('100');
});

// These programs are shell scripts, which start much faster than Node.
describe.skipIf(IS_WINDOWS)('a program', () => {
  test('fails --samples if it gets one of them wrong, and the JSON has no score', () => {
    const { status, tests, ...others } = runJson(judge(...shell('echo 9', '--samples')));
    expect([status, tests.map(({ verdict, expected }) => [verdict, expected])]).toEqual([
      1,
      [
        ['AC', '9'],
        ['WA', '90'],
      ],
    ]);
    expect(others).toEqual({ timeLimit: 30, memoryLimit: 1024 });
  });

  // A path is lit by raftings to any one city: as many as there are cities from that one to the end.
  const solvesPaths = [
    "awk 'NR == 1 { size = $1 } NR == 3 { least = $1 * size",
    'for (city = 2; city <= size; city++) if ($city * (size - city + 1) < least) least = $city * (size - city + 1)',
    `printf "%.0f", least }'`,
  ].join('; ');

  test('that solves only paths passes --subtask 4, and is stopped at its first failure in --subtask 3', () => {
    const paths = runJson(judge(...shell(solvesPaths, '--subtask', '4')));
    expect([paths.status, paths.score, paths.tests.length > 10]).toEqual([0, undefined, true]);
    expect(paths.tests.filter(({ verdict, subtasks }) => verdict !== 'AC' || !subtasks.includes(4))).toEqual([]);

    const { status, stdout } = run(judge(...shell(solvesPaths, '--subtask', '3')));
    expect(status).toBe(1);
    expect(stdout).toMatch(/of subtask 3, and failed 1\.\nSkipped \d+ of \d+ tests after the first failure\./);
    expect(stdout).toContain('river-rafting stress --subtask 3');
  });

  test("gets a single input in the contest's format, and all its standard error is shown before the report", () => {
    const cwd = folderWith({ 'bad.in': Buffer.from(`\ufeff${SAMPLE_2_TEXT.replaceAll('\n', '\r\n')}`, 'utf16le') });
    const { status, stdout } = run(judge(...shell('cat >&2; seq 5000 >&2; echo 89', '--tests', 'bad.in')), { cwd });
    const numbers = Array.from({ length: 5000 }, (_, index) => `${index + 1}\n`).join('');
    const [transcript, ...report] = stdout.split(/(?<=\n)\n/);
    expect([status, transcript]).toEqual([1, SAMPLE_2_TEXT + numbers]);
    expect(report.join('')).toMatch(/^WA .*bad\.in.*\n +expected +90\n +got +89\n/m);
    expect(report.join('')).not.toMatch(/Score|left out/);
  });

  test('that passes a single input on standard input gives exit code 0, and its standard error is in the JSON', () => {
    const { status, tests } = runJson(judge(...shell('seq 5000 >&2; echo 9', '--tests', '-')), {
      input: SAMPLE_1_TEXT,
    });
    expect([status, tests.length, tests[0].stderr.split('\n').length]).toEqual([0, 1, 5001]);
  });

  test('has its standard error cut after 1 MiB, with a count of the missing lines', () => {
    // Each line has 16 bytes, so 65,536 of them fill the limit.
    const script = 'yes 123456789012345 | head -n 70000 >&2; echo 9';
    const { stdout } = run(judge(...shell(script, '--tests', 'a.in')), { cwd: folderWith(SAMPLE_1_FILES) });
    const lines = stdout.split('\n');
    expect(lines.slice(65535, 65537)).toEqual([
      '123456789012345',
      '… 4464 lines left out: only the first 1 MiB is shown',
    ]);
  });

  test('is not shown as failing the tests that were skipped, and the score names the subtasks without tests', () => {
    const cwd = folderWith({ '1.in': SAMPLE_1_TEXT, '2.in': SAMPLE_2_TEXT, '3.in': SAMPLE_2_TEXT });
    const { stdout } = run(judge(...shell('echo 9', '--tests', '.')), { cwd });
    expect(stdout).toMatch(/^Subtask +Verdict +Passed +Failed +Skipped /m);
    expect(stdout).toMatch(/^6 +any tree +WA +1 +1 +1 /m);
    expect(stdout).toMatch(/^Score: \d+\/100, but your tests do not cover subtasks 3, 4, .* at most 82 points\.$/m);
  });
});

test.each([
  [['--samples', '--tests', 'a.in'], '--samples cannot be used with --tests'],
  [['--samples', '--subtask', '4'], 'neither sample fits subtask 4'],
  [['--tests', 'a.in', '--subtask', '3'], 'no test in a.in fits subtask 3'],
  [['--tests', 'short.in'], 'short.in:'],
  [['--tests', 'one-city.in'], '2 to 700'],
])('judge %j is refused', (flags, cause) => {
  const cwd = folderWith({ ...SAMPLE_1_FILES, 'short.in': '3\n1 1\n', 'one-city.in': '1\n\n5\n' });
  expectRefusal(run(judge(...flags, '--', NODE), { cwd }), cause);
});
