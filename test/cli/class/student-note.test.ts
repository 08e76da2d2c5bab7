import { expect, test } from 'vitest';
import { writeNote } from '../../../src/cli/class/student-note.js';
import {
  ALL_WRONG,
  always,
  BROKEN,
  CRASH,
  compileError,
  failing,
  gradeOf,
  NO_COMPILER,
  NO_HEADER,
  NO_MAIN,
  NO_MODULE,
  NUMPY,
  ONLY_PATHS,
  ONLY_STARS,
  OTHER,
  RIGHT,
  SILENT,
  WRONG,
} from '../../support/students.js';

const noteOf = async (programs, options) => writeNote(await gradeOf(programs, options));
const wrongOn = (name, cost) => `WA (wrong answer) on ${name}${cost ? `, which cost ${cost}` : ''}: expected 9, got 8.`;
const ALL_LOST = [
  wrongOn('small', 'subtasks 1, 2, 5, 6'),
  wrongOn('star', 'subtask 3'),
  wrongOn('path', 'subtask 4'),
].join(' ');
const CE = "CE (does not compile). On line 7 of full.cpp: error: expected ';'.";
const part = (pattern) => expect.stringMatching(pattern);
const NO_SCORE = part(/^There is no score yet/);
const fourWrong = Object.fromEntries(['A', 'B', 'C', 'D'].map((name) => [`${name}.py`, ALL_WRONG]));

test.each([
  ['100 points', { 'full.cpp': BROKEN, 'right.py': RIGHT }, []],
  ['each failed test, with what it cost', { 'a.py': ALL_WRONG }, [`a.py: ${ALL_LOST}`]],
  [
    'a full attempt beside a safe file, which comes first',
    { 'full.cpp': BROKEN, 'sub4.py': ONLY_PATHS },
    [
      `sub4.py (11 points): ${wrongOn('small', 'subtasks 1, 2, 5, 6')} ${wrongOn('star', 'subtask 3')}`,
      `full.cpp: ${CE}`,
    ],
  ],
  [
    'no failure on a subtask that another file earns, and the most points first',
    { 'a.py': ONLY_STARS, 'b.py': ONLY_PATHS },
    [
      `b.py (11 points): ${wrongOn('small', 'subtasks 1, 2, 5, 6')}`,
      `a.py (7 points): ${wrongOn('small', 'subtasks 1, 2, 5, 6')}`,
    ],
  ],
  [
    'only the name and verdict after the first four files',
    { ...fourWrong, 'E.py': always(CRASH), 'full.cpp': BROKEN },
    [...Object.keys(fourWrong).map((name) => `${name}: ${ALL_LOST}`), 'Other files: E.py (RE), full.cpp (CE).'],
  ],
  [
    'only the names of helpers',
    { 'a.c': NO_MAIN, 'b.py': SILENT, 'full.cpp': BROKEN },
    [`full.cpp: ${CE}`, 'Printed nothing: b.py.', 'No main function: a.c.'],
  ],
  [
    'the details of silent files, if there are no others',
    { 'a.c': NO_MAIN, 'b.py': SILENT },
    ['a.c: CE (does not compile). It has no main function.', part(/^b\.py: WA .*got nothing\. It printed nothing\./)],
  ],
  [
    'a file that printed nothing because its thread died',
    { 'a.py': ALL_WRONG, 'b.py': always({ verdict: 'WA', got: '', fatalError: { message: 'KeyError', places: [] } }) },
    [`a.py: ${ALL_LOST}`, part(/^b\.py: WA .*The message: KeyError\./)],
  ],
  [
    'a missing module and its interpreter',
    { 'gen.py': ALL_WRONG, 'main.py': NO_MODULE },
    [part(/^main\.py: RE .* The module numpy is missing for \/bin\/pypy3\./), part(/^gen\.py: WA/), NO_SCORE],
  ],
  [
    'a missing header, even after four better files',
    { 'a.py': ONLY_STARS, 'b.py': ONLY_STARS, 'c.py': ONLY_STARS, 'd.py': ONLY_STARS, 'e.cpp': NO_HEADER },
    [...Array(4).fill(part(/7 points/)), part(/^e\.cpp: CE .*The header atcoder\/all is missing for g\+\+\./)],
  ],
  [
    'a missing module, even if it cost nothing',
    { 'a.py': ONLY_PATHS, 'b.py': failing({ small: WRONG, path: { ...CRASH, missingLibrary: NUMPY } }) },
    [part(/^a\.py/), part(/^b\.py .*numpy is missing/)],
  ],
  [
    'a missing crate in a file that seems to have no main function',
    { 'a.py': ONLY_PATHS, 'b.rs': compileError('', { lacksMain: true, missingLibrary: { ...NUMPY, kind: 'crate' } }) },
    [part(/^a\.py/), part(/^b\.rs: CE .*crate numpy is missing/)],
  ],
  [
    'a missing compiler',
    { 'a.cpp': NO_COMPILER, 'b.py': ONLY_STARS },
    [part(/^b\.py \(7 points\)/), 'a.cpp was not judged: g++ is not installed.'],
  ],
  [
    'files in other languages',
    { 'gen.py': ALL_WRONG, 'Main.kt': OTHER, 'P.cs': OTHER, 'a.swift': OTHER, 'notes.md': OTHER },
    [
      ...['Main.kt', 'P.cs', 'a.swift'].map((name) => part(`^${name} is in a language that`)),
      part(/^gen\.py: WA/),
      NO_SCORE,
    ],
  ],
  [
    'a zip that may have been unpacked',
    { 'full.cpp': BROKEN, 'new.c.txt': OTHER, 'work.zip': OTHER },
    [`full.cpp: ${CE}`, 'new.c.txt ends in .txt. Rename it to new.c.', 'Not opened: work.zip.'],
  ],
  [
    'why a second source file does not help',
    { 'a.c': compileError("a.c:(.text+0x5): undefined reference to `f'\ncollect2: error: ld returned 1\n") },
    [part(/The message: undefined reference to `f'\. As in a contest, each file is built alone/)],
  ],
])('a note has %s', async (_, programs, parts) => {
  expect(await noteOf(programs)).toEqual(parts);
});

test('a hint is given once, across tests and files', async () => {
  const slow = (...hints) => always({ verdict: 'TLE', hints });
  const note = (await noteOf({ 'a.py': slow('Try PyPy.'), 'b.py': slow('Is it waiting?', 'Try PyPy.') })).join();
  expect(note.match(/Try PyPy|Is it waiting/g)).toEqual(['Try PyPy', 'Is it waiting']);
});

test('with a few tests, every failure is named, and no subtask', async () => {
  const note = await noteOf({ 'a.py': failing({ star: WRONG, path: WRONG }) }, { isScored: false });
  expect(note).toEqual([`a.py: ${wrongOn('star')} ${wrongOn('path')}`]);
});

test("a program that passes all of a coach's tests is not blamed for the subtasks that they leave out", async () => {
  const note = await noteOf({ 'a.py': RIGHT, 'b.py': failing({ path: WRONG }) }, { without: ['star'] });
  expect(note).toEqual([
    'a.py (93 points): passes every test, but some subtasks have no tests.',
    `b.py (38 points): ${wrongOn('path')}`,
  ]);
});

const at = (file, line, more) => ({ file, line, ...more });
const raised = (...places) => ({ fatalError: { message: 'Oops', places } });

test.each([
  [
    'the innermost call in an own file',
    raised(at('/lib/random.py', 373), at('s/v2/util.py', 4), at('s/v2/main.py', 9)),
    ' On line 4 of v2/util.py: Oops.',
  ],
  ["no place in a library, even under an own file's name", raised(at('/lib/main.py', 373)), ' The message: Oops.'],
  [
    'a bare name as the file beside the program',
    raised(at('main.py', 5, { isBareName: true })),
    ' On line 5 of v2/main.py: Oops.',
  ],
  [
    'the last words of a program that chose its exit code',
    { stderr: 'a\nno input\n' },
    ' Its standard error ends: no input.',
  ],
  [
    'no debugging output as the cause of a signal',
    { stderr: 's/v2/main.py:3: n = 5\n', cause: 'a segmentation fault' },
    '',
  ],
])('a crash has %s', async (_, facts, ending) => {
  const programs = {
    'v1/main.py': SILENT,
    'v2/main.py': failing({ large: { ...CRASH, ...facts } }),
    'v2/util.py': SILENT,
  };
  const [note] = await noteOf(programs);
  expect(note.split('on large, which cost subtask 6.')[1]).toBe(ending);
});
