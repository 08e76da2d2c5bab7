// Students and their programs' results, for the tests of the gradebook that start no compiler.
import { gradeStudent } from '../../src/cli/class/grade.js';
import { judge } from '../../src/judge/judge.js';

/** Each test fits the subtasks that an input of its name would. */
const TESTS = [
  { name: 'small', subtasks: [1, 2, 5, 6] },
  { name: 'star', subtasks: [2, 3, 6] },
  { name: 'path', subtasks: [4, 5, 6] },
  { name: 'large', subtasks: [6] },
];

const PASSED = { verdict: 'AC', expected: '9', got: '9', stderr: '', hints: [], seconds: 0, megabytes: 0 };
export const WRONG = { verdict: 'WA', got: '8' };
export const CRASH = { verdict: 'RE', got: '', crash: 'exit code 1' };
export const NUMPY = { kind: 'module', name: 'numpy', tool: '/bin/pypy3' };

/** A program that ran. `failures` has the outcome of each test that it fails, by the test's name. */
export const failing = (failures) => ({ kind: 'ran', failures });
/** A program that has this outcome on every test but those that it `passes`. */
export const always = (outcome, ...passes) =>
  failing(Object.fromEntries(TESTS.filter(({ name }) => !passes.includes(name)).map(({ name }) => [name, outcome])));
export const compileError = (messages, facts) => ({
  kind: 'CE',
  reason: '',
  failure: { messages, hints: [], ...facts },
});

export const RIGHT = failing({});
export const ONLY_STARS = always(WRONG, 'star');
export const ONLY_PATHS = always(WRONG, 'path');
export const ALL_WRONG = always(WRONG);
export const SILENT = always({ verdict: 'WA', got: '', hints: ['It printed nothing.'] });
export const NO_MAIN = compileError("ld: undefined reference to `main'\n", { lacksMain: true });
export const BROKEN = compileError("s/full.cpp:7:1: error: expected ';'\n");
export const NO_COMPILER = { kind: 'not judged', reason: 'g++ is not installed.' };
export const NO_MODULE = always({ ...CRASH, missingLibrary: NUMPY });
export const NO_HEADER = compileError('', { missingLibrary: { kind: 'header', name: 'atcoder/all', tool: 'g++' } });
/** A file that is not a source file for the judge. */
export const OTHER = undefined;

/** Grades a student whose folder is "s". `programs` maps each file's name to one of the values above. */
export async function gradeOf(programs, { isScored = true, without = [] } = {}) {
  const files = Object.keys(programs).map((shortName) => ({
    name: `s/${shortName}`,
    path: `s/${shortName}`,
    shortName,
  }));
  const tests = TESTS.filter(({ name }) => !without.includes(name));
  const rows = [];
  for (const file of files.filter(({ shortName }) => programs[shortName])) {
    const { failures, ...row } = programs[file.shortName];
    const report = failures && (await judge(tests, async ({ name }) => ({ ...PASSED, ...failures[name] })));
    rows.push({ ...row, name: file.name, file, report: isScored ? report : { tests: report?.tests } });
  }
  return gradeStudent({ name: 's', isLooseFile: false, files }, rows, isScored);
}
