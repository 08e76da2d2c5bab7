// `judge --students`. Most programs are in C, which builds and starts fastest.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, NODE, PROJECT, paste, run, runJson, start } from '../support/command.js';
import { has, IS_LINUX, IS_WINDOWS, programInC, SAMPLE_1_FILES } from '../support/judging.js';

/** A star of three cities fits subtask 3 but not 4, and a path of three fits 4 but not 3. Sample 1 fits neither. */
const TESTS = {
  'tests/1.in': SAMPLE_1_FILES['a.in'],
  'tests/1.out': '9\n',
  'tests/star.in': '3\n1 1\n1 5 5\n',
  'tests/star.out': '2\n',
  'tests/tall.in': '3\n1 2\n5 5 3\n',
  'tests/tall.out': '3\n',
};
const FLAGS = ['--students', '--tests', 'tests', '--time-limit', '30'];
const READ = 'int size, first, second; scanf("%d %d %d", &size, &first, &second);';
const RIGHT = programInC(`${READ} printf("%d", size == 5 ? 9 : second + 1);`);
const printing = (text) => programInC(`puts("${text}");`);
const BROKEN = programInC('undeclared++;');

const inClass = (files) =>
  folderWith({ ...TESTS, ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`class/${name}`, text])) });
const grade = (files, options) => runJson(['judge', ...FLAGS, 'class'], { cwd: inClass(files), ...options });
const notesOf = ({ students }) => Object.fromEntries(students.map(({ name, note }) => [name, note]));

test('every student gets a row, and one with nothing to judge gets no score and a note on what to do', () => {
  const cwd = inClass({
    'text/川下り.cpp.txt': '',
    'notebook/answer.ipynb': '',
    'zip/deep/work.zip': '',
    'loose.zip': '',
    'photo/board.jpg': '',
    'ruby/main.rb': '',
    'no compiler/main.cpp': '',
    'tools/venv/pyvenv.cfg': '',
    'tools/venv/bin/activate_this.py': '',
    'tools/venv/bin/activate': '',
    'tools/venv/Lib/site-packages/numpy.py': '',
    'tools/build/CMakeFiles/id.c': '',
    'tools/build/CMakeCache.txt': '',
    'tools/build/_deps/library.c': '',
    '.hidden/main.c': '',
    '__MACOSX/text/main.c': '',
    'desktop.ini': '',
    'Thumbs.db': '',
  });
  mkdirSync(join(cwd, 'class/empty'));
  const result = runJson(['judge', ...FLAGS, 'class'], { cwd, env: { CXX: 'no-such-compiler' } });
  expect(notesOf(result)).toEqual({
    empty: expect.stringMatching(/^The folder is empty.*Hand in/),
    'loose.zip': 'loose.zip is an archive. Unpack it, and judge what it holds.',
    'no compiler': expect.stringMatching(/^main\.cpp was not judged: .*"no-such-compiler", which is not installed/),
    notebook: 'answer.ipynb is a notebook. Export its code as a .py file.',
    photo: expect.stringMatching(/^There is no file that the judge can build, only board\.jpg\. Hand in/),
    ruby: expect.stringMatching(/^main\.rb is in a language .*judge -- ruby class.ruby.main\.rb$/),
    text: '川下り.cpp.txt ends in .txt. Rename it to 川下り.cpp.',
    tools: expect.stringContaining('only build/CMakeCache.txt, venv/pyvenv.cfg.'),
    zip: expect.stringMatching(/^deep\/work\.zip is an archive/),
  });
  expect([result.status, new Set(result.students.map(({ score }) => score))]).toEqual([2, new Set([null])]);
});

describe.runIf(has('gcc', 'the tests of the gradebook'))('a gradebook', () => {
  test('gives a student each subtask that any of their files earns, and keeps standard error short', () => {
    const cwd = inClass({
      'full/main.c': RIGHT,
      'full/old.c': printing(2),
      'full/pyvenv.cfg': '',
      'two/star.c': printing(2),
      'two/path.c': printing(3),
      'zero.c': BROKEN,
    });
    const { status, stdout, stderr } = run(['judge', 'class', ...FLAGS], { cwd });
    expect(stdout.split('\n').slice(0, 4)).toEqual([
      'Student   1   2  3   4   5   6  Score  Files',
      'full     13  25  7  11  16  28    100  main.c',
      'two      WA  WA  7  11  WA  WA     18  star.c, path.c',
      'zero.c    0   0  0   0   0   0      0',
    ]);
    expect(stdout.split('\n').slice(-7, -1)).toEqual([
      'two',
      '  path.c (11 points): WA (wrong answer) on 1, which cost subtasks 1, 2, 5, 6: expected 9, got 3.',
      '  star.c (7 points): WA (wrong answer) on 1, which cost subtasks 1, 2, 5, 6: expected 9, got 2.',
      '',
      'zero.c',
      expect.stringMatching(/^ {2}zero\.c: CE \(does not compile\)\. On line 2 of zero\.c: error: .*undeclared/),
    ]);
    expect(stderr).toMatch(/^(Judging: student \d of 3, \S+\n){5}$/);
    expect(status).toBe(1);
  });

  test('has in its JSON the subtasks, and the programs as plain `judge` gives them', () => {
    const cwd = inClass({ 'a/main.c': RIGHT, 'a/helper.c': 'int nine = 9;' });
    const { status, students } = runJson(['judge', ...FLAGS, 'class'], { cwd });
    const { programs } = runJson(['judge', ...FLAGS.slice(1), 'class'], { cwd });
    const fieldsOf = (program) => [
      program.name,
      program.verdict,
      Object.keys(program),
      Object.keys(program.tests?.[0] ?? {}),
    ];
    expect(students).toMatchObject([{ name: 'a', score: 100, note: '', files: ['main.c'] }]);
    expect(students[0].subtasks.map(({ number, score }) => `${number}:${score}`).join()).toBe(
      '1:13,2:25,3:7,4:11,5:16,6:28',
    );
    expect(students[0].programs.map(fieldsOf)).toEqual(programs.map(fieldsOf));
    // The helper's CE does not count against the student.
    expect(status).toBe(0);
  });

  test('names each file that printed or failed, and sets helpers apart', () => {
    const needsIncluder = 'int nine(void) { return NINE; }';
    const notes = notesOf(
      grade({
        'CE/a.c': needsIncluder,
        'CE/b.c': `#define NINE 9\n#include "a.c"\n${BROKEN}`,
        'CE/a reader.c': programInC(READ),
        'assert/b.c': `#include <assert.h>\n${programInC('assert(1 == 2);')}`,
        'prompt/b.c': printing('Answer: 9'),
        'empty.c': '',
        'generator/gen.c': printing('2 1 1 1'),
        'generator/river.c': BROKEN,
      }),
    );
    expect(notes).toEqual({
      assert: expect.stringMatching(/^b\.c: RE (?!.*sanitizer).*1 == 2/),
      CE: expect.stringMatching(
        /^b\.c: CE .* On line 4 of b\.c: error: .*undeclared.* \| Printed nothing: a reader\.c\. \| No main function: a\.c\.$/,
      ),
      'empty.c': 'empty.c: CE (does not compile). It has no main function.',
      generator: expect.stringMatching(/^gen\.c: WA .* \| river\.c: CE /),
      prompt: expect.stringMatching(/^b\.c: WA .* expected 9, got Answer: 9\. Its last token is right/),
    });
  });

  test("judges a student's own folder that has the name of one of a virtual environment's", () => {
    const names = ['scripts', 'Scripts', 'bin', 'lib', 'Lib', 'include', 'share'];
    const files = names.flatMap((name, index) => [
      [`${index}/pyvenv.cfg`, ''],
      [`${index}/${name}/main.c`, RIGHT],
    ]);
    expect(grade(Object.fromEntries(files)).students.map(({ score }) => score)).toEqual(names.map(() => 100));
  });

  test('counts tests with --samples, and gives no score', () => {
    const cwd = inClass({ 'a/a.c': BROKEN, 'a/b.c': printing(9) });
    expect(run(['judge', '--students', '--samples', '--time-limit', '30', 'class'], { cwd }).stdout).toMatch(
      /^Student +Passed +Failed +Skipped +Files\na +1 +1 +0\n.*\n {2}b\.c: WA .*sample-2: expected 90, got 9\.\n/s,
    );
  });

  // Root may read any folder, unless it gives up that right.
  test.runIf(IS_LINUX && has('setpriv', 'the test of an unreadable folder'))(
    'goes on after a folder that cannot be read, as plain `judge` does',
    () => {
      const cwd = inClass({ 'a/main.c': RIGHT, 'b/inner/main.c': RIGHT, 'c/main.c': RIGHT });
      const locked = ['class/a', 'class/b/inner'].map((path) => join(cwd, path));
      const launcher =
        process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search', NODE] : [NODE];
      for (const path of locked) chmodSync(path, 0);
      const [gradebook, plain] = [FLAGS, FLAGS.slice(1)].map((flags) =>
        runJson(['judge', ...flags, 'class'], { cwd, launcher }),
      );
      for (const path of locked) chmodSync(path, 0o755);
      const denied = expect.stringContaining('permission denied');
      expect(gradebook).toMatchObject({
        status: 2,
        students: [{ score: null, note: denied }, { score: null, note: denied }, { score: 100 }],
      });
      expect(plain).toMatchObject({
        status: 2,
        programs: [{ name: 'a', message: denied }, { name: 'b/inner', message: denied }, { score: 100 }],
      });
    },
  );

  // On Windows, a signal that one process sends to another cannot be caught.
  test.skipIf(IS_WINDOWS)('has only the finished students after Ctrl-C, and leaves no temporary folder', async () => {
    const [marks, TMPDIR] = [folderWith(), folderWith()];
    const endless = programInC(`fclose(fopen(${JSON.stringify(join(marks, 'started'))}, "w")); for (;;) {}`);
    const cwd = inClass({ 'a.c': RIGHT, 'b/1.c': printing(2), 'b/2.c': endless, 'c.c': RIGHT });
    const { child, ended } = start(['judge', '--json', ...FLAGS, 'class'], CLI, cwd, { TMPDIR });
    await expect.poll(() => existsSync(join(marks, 'started')), { timeout: 60_000 }).toBe(true);
    child.kill('SIGINT');
    const { signal, stdout, stderr } = await ended;
    expect(JSON.parse(stdout).students).toMatchObject([{ name: 'a.c', score: 100 }]);
    expect([signal, readdirSync(TMPDIR)]).toEqual(['SIGINT', []]);
    expect(stderr).toContain('interrupted after 1 of 3 students');
  });
});

test.runIf(has('python3', "the test of a classmate's module"))(
  "a loose file is judged apart from its classmates', under its own name",
  () => {
    const cwd = folderWith({
      'class/copy.py': 'import sys\nprint(9)\nsys.exit()',
      'class/s1.py': 'import copy\nprint(copy.copy(9) // 0)',
      'class/s2.py': 'print(9',
      ...SAMPLE_1_FILES,
    });
    const { stdout } = run(['judge', '--students', '--json', '--tests', 'a.in', '--time-limit', '30', 'class'], {
      cwd,
    });
    const { students } = JSON.parse(stdout);
    expect(students.map(({ note }) => note)).toEqual([
      '',
      expect.stringMatching(/^s1\.py: RE .* On line 2 of s1\.py: ZeroDivisionError/),
      expect.stringMatching(/^s2\.py: CE .* On line 1 of s2\.py: SyntaxError/),
    ]);
    expect(students[1].programs[0].tests[0].stderr).toContain(`"${join('class', 's1.py')}"`);
    expect(stdout).not.toContain('river-rafting-');
  },
);

test.each([
  [['all/a/x.zip', 'all/b/x.zip'], 'all'],
  [['all/in/a/x.zip', 'all/in/b/x.zip', 'all.zip'], join('all', 'in')],
  [['a/v1/x.zip', 'a/v2/x.zip', 'b/x.zip'], undefined],
  [['a/v1/x.zip', 'a/y.zip'], undefined],
])('in a class of %j, the folder that may be around the students is %s', (names, wrapper) => {
  const { stderr } = run(['judge', ...FLAGS, 'class'], {
    cwd: inClass(Object.fromEntries(names.map((name) => [name, '']))),
  });
  expect(stderr.match(/class.(.*) holds 2 folders.*may be a folder around the students/)?.[1]).toBe(wrapper);
});

// Only on Linux may a file's name be any bytes.
test.runIf(IS_LINUX)('each name that is not UTF-8 has its own readable row', () => {
  const cwd = inClass({ '佐藤/x.zip': '', 'inner/x.zip': '' });
  const [sato, suzuki] = ['8db293a1', '97e996d8'].map((hex) => Buffer.from(hex, 'hex'));
  const pathOf = (...parts) => Buffer.concat([`${cwd}/class/`, ...parts].map((part) => Buffer.from(part)));
  for (const name of [sato, suzuki, [0xff, 0xfe], [0xff, 0xfd]]) mkdirSync(pathOf(name));
  for (const name of [sato, suzuki]) writeFileSync(pathOf('inner/', name, '.c'), RIGHT);
  const rows = runJson(['judge', ...FLAGS, 'class'], { cwd }).students.map(
    ({ name, note }) => `${name} ${note.match(/\S+(?= is not UTF-8)/g)}`,
  );
  expect(rows.sort()).toEqual([
    '%ff%fd class/%ff%fd',
    '%ff%fe class/%ff%fe',
    'inner class/inner/佐藤.c,class/inner/鈴木.c',
    '佐藤 class/佐藤',
    '佐藤 null',
    '鈴木 class/鈴木',
  ]);
});

// The names could not be files' on Windows, and `paste` needs bash.
test.skipIf(IS_WINDOWS)("the CSV keeps each student's text as text, and does not list itself", () => {
  const names = ['=1+1', '007', '1-2', 'Jun-1', 'Jun', '#1#', '12', 'a;=1+1;"b', 'か\u3099く', '\ufa19田'];
  const cwd = folderWith(Object.fromEntries(names.map((name) => [`${name}/-a.ipynb`, ''])));
  expect(paste('river-rafting judge --students --csv . > scores.csv', cwd).status).toBe(2);
  const [heading, ...rows] = readFileSync(join(cwd, 'scores.csv'), 'utf8').trimEnd().split('\r\n');
  expect(heading).toBe('\ufeffStudent,Subtask 1,Subtask 2,Subtask 3,Subtask 4,Subtask 5,Subtask 6,Score,Files,Note');
  const rest = `,,,,,,,,,"'-a.ipynb is a notebook. Export its code as a .py file."`;
  const cells = [
    `"'=1+1"`,
    `"'007"`,
    `"'1-2"`,
    `"'Jun-1"`,
    '"Jun"',
    '"#1#"',
    '"12"',
    '"a;=1+1;""b"',
    '"\u304cく"',
    '"\ufa19田"',
  ];
  expect(rows.sort()).toEqual(cells.map((cell) => cell + rest).sort());
});

test('the example class gets the scores that its comments give', () => {
  const args = ['judge', ...FLAGS, join(PROJECT, 'examples/class')];
  expect(runJson(args, { cwd: folderWith(TESTS) }).students.map(({ score }) => score)).toEqual([100, 18, 0]);
});
