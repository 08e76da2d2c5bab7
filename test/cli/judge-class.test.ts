// `judge` on a folder, or on several files. The programs are in C, which builds and starts fastest.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, expectRefusal, folderWith, NODE, run, runJson, start } from '../support/command.js';
import { has, IS_LINUX, IS_WINDOWS, programInC, SAMPLE_1_FILES } from '../support/judging.js';

/** Two cities fit every subtask, and one rafting to city 2 lights both. Sample 1 fits all but subtasks 3 and 4. */
const TESTS = {
  'tests/2.in': '2\n1\n5 3\n',
  'tests/2.out': '3\n',
  'tests/a.in': SAMPLE_1_FILES['a.in'],
  'tests/a.out': '9\n',
};
const FLAGS = ['--tests', 'tests', '--time-limit', '30'];
const RIGHT = programInC('int size; if (scanf("%d", &size) == 1) puts(size == 2 ? "3" : "9");');
const PARTLY_RIGHT = programInC('puts("3");');
const BROKEN = programInC('undeclared++;');

const CLASS = {
  ...TESTS,
  'class/1組/満点.c': RIGHT,
  'class/10.c': BROKEN,
  'class/9.c': programInC('return 3;'),
  'class/=1+1, and more.c': PARTLY_RIGHT,
  'class/.hidden.c': BROKEN,
  'class/.git/hook.c': BROKEN,
  'class/node_modules/a/index.js': '',
  'class/メモ.txt': '',
  'class/1組/main.rb': '',
  'class/1組/build/CMakeFiles/id.c': BROKEN,
};

describe.runIf(has('gcc', 'the tests of judging a class'))('a class', () => {
  test('gets a row for each source file, and a note names the other files', () => {
    const { status, stdout, stderr } = run(['judge', 'class', ...FLAGS], { cwd: folderWith(CLASS) });
    expect(status).toBe(1);
    // Each Japanese character takes two columns of a terminal.
    expect(stdout.split('\n').slice(0, 6)).toEqual([
      'Program            1   2   3   4   5   6  Score  Verdict',
      '=1+1, and more.c  WA  WA   7  11  WA  WA     18  WA',
      '1組/満点.c        13  25   7  11  16  28    100  AC',
      '9.c               RE  RE  RE  RE  RE  RE      0  RE',
      '10.c               0   0   0   0   0   0      0  CE',
      '',
    ]);
    expect(stderr).toMatch(/passed over 2 files .*: 1組\/main\.rb, メモ\.txt\n/);
    expect(stderr).toMatch(/Judging: program 4 of 4, 10\.c\n.*undeclared.*10\.c does not compile/s);
    expect(stderr).not.toContain('--students');
  });

  test('is written as CSV that a spreadsheet reads as UTF-8, with no name taken for a formula', () => {
    const { status, stdout } = run(['judge', '--csv', ...FLAGS, 'class'], { cwd: folderWith(CLASS) });
    expect(status).toBe(1);
    expect(stdout.split('\r\n')).toEqual([
      '\ufeffProgram,Subtask 1,Subtask 2,Subtask 3,Subtask 4,Subtask 5,Subtask 6,Score,Verdict',
      `"'=1+1, and more.c",0,0,7,11,0,0,18,WA`,
      '"1組/満点.c",13,25,7,11,16,28,100,AC',
      '"9.c",0,0,0,0,0,0,0,RE',
      '"10.c",0,0,0,0,0,0,0,CE',
      '',
    ]);
  });

  test("has in its JSON each program's own report, or the compiler's message", () => {
    const cwd = folderWith({ ...TESTS, 'a.c': PARTLY_RIGHT, 'b.c': BROKEN });
    const withoutMeasurements = (report) =>
      JSON.parse(JSON.stringify(report), (key, value) => (/seconds|megabytes/i.test(key) ? undefined : value));
    const { status, programs } = runJson(['judge', ...FLAGS, 'a.c', 'b.c'], { cwd });
    const { status: _, ...alone } = runJson(['judge', ...FLAGS, 'a.c'], { cwd });
    expect([status, alone.score]).toEqual([1, 18]);
    expect(withoutMeasurements(programs)).toEqual([
      { name: 'a.c', verdict: 'WA', ...withoutMeasurements(alone) },
      { name: 'b.c', verdict: 'CE', score: 0, message: expect.stringContaining('undeclared') },
    ]);
    expect(run(['judge', '--json', ...FLAGS, 'b.c'], { cwd })).toMatchObject({ status: 2, stdout: '' });
  });

  test('gives exit code 0 if every program has 100 points, and a file that is named twice is judged once', () => {
    const cwd = folderWith({ ...TESTS, 'one/a.c': RIGHT, 'b.c': RIGHT });
    const { status, programs } = runJson(['judge', ...FLAGS, 'one', 'b.c', 'one/a.c'], { cwd });
    expect([status, programs.map(({ score }) => score)]).toEqual([0, [100, 100]]);
  });

  test("shows a missing compiler as that, and not as the student's 0 points", () => {
    const options = { cwd: folderWith({ ...TESTS, 'a.cpp': '', 'b.c': RIGHT }), env: { CXX: 'no-such-compiler' } };
    const { status, programs } = runJson(['judge', ...FLAGS, 'a.cpp', 'b.c'], options);
    expect(status).toBe(2);
    expect(programs).toMatchObject([
      { verdict: 'not judged', score: null, message: expect.stringContaining('no-such-compiler') },
      { verdict: 'AC', score: 100 },
    ]);
  });

  test('counts tests in place of points with --samples, and names a subfolder without a program at the end', () => {
    const cwd = folderWith({ 'class/a.c': programInC('puts("9");'), 'class/b.c': BROKEN, 'class/c/a.zip': '' });
    const { stdout, stderr } = run(['judge', '--samples', '--time-limit', '30', 'class'], { cwd });
    expect(stderr).toMatch(/no program was found in 1 subfolder: c\. .*--students\.\n$/);
    expect(stdout).toMatch(/^Program +Passed +Failed +Skipped +Verdict\na\.c +1 +1 +0 +WA\nb\.c +- +- +- +CE\n/);
  });

  test('may begin with a file that is no program, as with class/*', () => {
    const cwd = folderWith({ ...TESTS, 'README.md': 'Notes', 'a.c': RIGHT });
    expect(runJson(['judge', ...FLAGS, 'README.md', 'a.c'], { cwd }).programs).toMatchObject([
      { name: 'a.c', score: 100 },
    ]);
  });

  // On Windows, a signal that one process sends to another cannot be caught.
  test.skipIf(IS_WINDOWS)('prints the finished rows after Ctrl-C, and leaves no temporary folder', async () => {
    const [marks, TMPDIR] = [folderWith(), folderWith()];
    const endless = programInC(`fclose(fopen(${JSON.stringify(join(marks, 'started'))}, "w")); for (;;) {}`);
    const cwd = folderWith({ ...TESTS, 'class/a.c': RIGHT, 'class/b.c': endless, 'class/c.c': RIGHT });
    const { child, ended } = start(['judge', '--json', ...FLAGS, 'class'], CLI, cwd, { TMPDIR });
    await expect.poll(() => existsSync(join(marks, 'started')), { timeout: 60_000 }).toBe(true);
    child.kill('SIGINT');
    const { signal, stdout, stderr } = await ended;
    expect(JSON.parse(stdout).programs).toMatchObject([{ name: 'a.c', score: 100 }]);
    expect([signal, readdirSync(TMPDIR)]).toEqual(['SIGINT', []]);
    expect(stderr).toContain('interrupted after 1 of 3 programs');
  });
});

// Only on Linux may a file's name be any bytes.
test.runIf(IS_LINUX)('a file or a folder with a name in Shift-JIS is not judged, and its row says why', () => {
  const cwd = folderWith();
  const inShiftJis = (ending) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.of(0x90, 0xec), Buffer.from(ending)]);
  mkdirSync(inShiftJis(''));
  writeFileSync(inShiftJis('.c'), RIGHT);
  const { status, programs } = runJson(['judge', '--samples', '.'], { cwd });
  const row = { verdict: 'not judged', message: expect.stringContaining('is not UTF-8') };
  expect({ status, programs }).toMatchObject({ status: 2, programs: [row, row] });
});

test("the words after a command are that command's arguments, even if they name sources or a folder", () => {
  const cwd = folderWith({ ...TESTS, 'a.js': 'console.log(process.argv.slice(2).join())', 'b.js': '' });
  const { tests } = runJson(['judge', ...FLAGS, NODE, 'a.js', 'b.js', 'tests'], { cwd });
  expect(tests[0].got).toBe('b.js,tests');
});

test.each([
  [['judge', 'empty'], 'no source files in empty'],
  [['judge', 'a.c', 'gone.c'], 'cannot read gone.c: no such file or folder'],
  [['judge', 'a.c', 'b.c', '--csv', '--json'], '--csv cannot be used with --json'],
  [['stress', 'a.c', 'b.c'], 'stress takes one program'],
  [['stress', 'empty'], 'empty is a folder, but stress takes one program. Name one file'],
  [['judge', 'work.ZIP'], 'is an archive. Unpack it'],
  [['stress', 'main.cpp.txt'], 'Rename it to main.cpp.'],
  [['judge', '--students', 'empty'], 'no students in empty'],
  [['judge', 'a.c', '--students'], 'but "a.c" is a file'],
  [['judge', '--students', 'empty', 'a.c'], '--students takes one folder'],
])('%j is refused', (args, cause) => {
  expectRefusal(
    run(args, { cwd: folderWith({ 'empty/.keep': '', 'a.c': '', 'b.c': '', 'work.ZIP': 'PK', 'main.cpp.txt': '' }) }),
    cause,
  );
});
