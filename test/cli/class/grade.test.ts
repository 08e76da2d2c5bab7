import { expect, test } from 'vitest';
import {
  ALL_WRONG,
  always,
  BROKEN,
  CRASH,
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

const NO_SCORE = undefined;
const LATE_IMPORT = failing({ large: { ...CRASH, missingLibrary: NUMPY } });

// The result decides the exit code: 0 for success, 1 for failure, and 2 for incomplete.
test.each([
  ['a right program', { 'a.py': RIGHT }, 100, 'success', ['a.py']],
  [
    'a right program beside anything',
    { 'a.cpp': NO_COMPILER, 'b.py': ONLY_STARS, 'c.py': RIGHT },
    100,
    'success',
    ['c.py'],
  ],
  ['two partial programs', { 'path.py': ONLY_PATHS, 'star.py': ONLY_STARS }, 18, 'failure', ['star.py', 'path.py']],
  ['a wrong program', { 'a.py': ALL_WRONG }, 0, 'failure', []],
  ['a compile error', { 'full.cpp': BROKEN }, 0, 'failure', []],
  ['only a helper', { 'a.c': NO_MAIN }, 0, 'failure', []],
  ['no program', { 'a.jpg': OTHER }, NO_SCORE, 'incomplete', []],
  ['a missing compiler', { 'a.cpp': NO_COMPILER }, NO_SCORE, 'incomplete', []],
  ['a missing compiler beside a helper', { 'a.cpp': NO_COMPILER, 'b.py': SILENT }, NO_SCORE, 'incomplete', []],
  ['a missing compiler beside a generator', { 'a.cpp': NO_COMPILER, 'gen.py': ALL_WRONG }, NO_SCORE, 'incomplete', []],
  ['a missing compiler beside points', { 'a.cpp': NO_COMPILER, 'b.py': ONLY_STARS }, 7, 'incomplete', ['b.py']],
  ['a missing module', { 'a.py': NO_MODULE }, NO_SCORE, 'incomplete', []],
  ['a missing header beside a generator', { 'a.cpp': NO_HEADER, 'gen.py': ALL_WRONG }, NO_SCORE, 'incomplete', []],
  ['a missing header beside points', { 'a.cpp': NO_HEADER, 'b.py': ONLY_PATHS }, 11, 'incomplete', ['b.py']],
  ['a module that only large inputs need', { 'a.py': LATE_IMPORT }, 72, 'incomplete', ['a.py']],
  ['Kotlin beside a generator', { 'gen.py': ALL_WRONG, 'Main.kt': OTHER }, NO_SCORE, 'incomplete', []],
  ['Ruby beside points', { 'a.py': ONLY_STARS, 'b.rb': OTHER }, 7, 'incomplete', ['a.py']],
  ["a compiler's list of dependencies", { 'a.cpp': ALL_WRONG, 'a.d': OTHER }, 0, 'failure', []],
  ['a shell script beside a wrong program', { 'a.py': ALL_WRONG, 'run.sh': OTHER }, 0, 'failure', []],
  ['a zip beside a helper', { 'a.c': NO_MAIN, 'b.py': SILENT, 'work.zip': OTHER }, NO_SCORE, 'incomplete', []],
  ['a zip beside a wrong program', { 'a.py': ALL_WRONG, 'b.py': SILENT, 'work.zip': OTHER }, 0, 'failure', []],
])('%s', async (_, programs, score, result, files) => {
  const grade = await gradeOf(programs);
  expect([grade.points?.score, grade.result, grade.files]).toEqual([score, result, files]);
  expect(grade.best === undefined).toBe(score === NO_SCORE);
});

test.each([
  // Both pass one test, so only their points tell them apart.
  ['most points', { 'a.py': always(WRONG, 'star'), 'b.py': always(CRASH, 'path') }, 'RE RE AC AC RE RE'],
  ['output, and not a helper', { 'a.py': SILENT, 'b.py': always(CRASH) }, 'RE RE RE RE RE RE'],
])('a lost subtask has the verdict of the file with %s', async (_, programs, verdicts) => {
  const { points } = await gradeOf(programs);
  expect(points.subtasks.map(({ verdict }) => verdict).join(' ')).toBe(verdicts);
});

test.each([
  [{ 'a.c': BROKEN, 'b.py': RIGHT }, 'b.py', 'success'],
  [{ 'a.py': ALL_WRONG, 'b.py': ONLY_STARS }, 'b.py', 'failure'],
  [{ 'a.py': NO_MODULE, 'b.py': ONLY_STARS }, 'b.py', 'incomplete'],
  [{ 'a.py': NO_MODULE, 'b.py': ALL_WRONG }, undefined, 'incomplete'],
])(
  'with a few tests, which give no points, the row counts those of the best file (%#)',
  async (programs, best, result) => {
    const grade = await gradeOf(programs, { isScored: false });
    expect([grade.points, grade.best?.file.shortName, grade.result]).toEqual([undefined, best, result]);
  },
);
