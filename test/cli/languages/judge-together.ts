// Judges several programs with one command, as a class. That is quicker than a command for each, above all for wrong
// programs, which then share one check of the toolchain.
import { expect } from 'vitest';
import { folderWith, run } from '../../support/command.js';
import { SAMPLE_1_FILES } from '../../support/judging.js';

/** One test may build a dozen programs. */
export const MANY_BUILDS = { timeout: 600_000 };

/** An environment in which Node and Java start sooner, for the tools that a test runs by hand. */
export const QUICK_START = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
};

/**
 * Judges the files at `paths` on sample 1. Returns each one's test as JSON or, if it ran no test, its verdict and
 * `message`. `notes` is the judge's standard error, for all of them.
 */
export function judgePaths(paths, files, { flags = [], ...options } = {}) {
  const cwd = folderWith({ ...SAMPLE_1_FILES, ...files });
  const { stdout, stderr } = run(['judge', '--json', '--tests', '.', '--time-limit', '30', ...flags, ...paths], {
    cwd,
    ...options,
  });
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout).programs.map((row) => ({ ...(row.tests?.[0] ?? row), notes: stderr }));
}

/**
 * `programs` maps a description to a program's files, of which the first is judged. Each program gets a folder of its
 * own. Returns the results of judgePaths by description.
 */
export function judgeTogether(programs, options) {
  const inFolders = Object.values(programs).map((files, index) =>
    Object.entries(files).map(([name, text]) => [`${index}/${name}`, text]),
  );
  const paths = inFolders.map(([[path]]) => path);
  const results = judgePaths(paths, Object.fromEntries(inFolders.flat()), options);
  return Object.fromEntries(Object.keys(programs).map((description, index) => [description, results[index]]));
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** `rows` maps a description to a program's files and to what its result must contain. */
export function expectTogether(rows, options) {
  const results = judgeTogether(
    mapValues(rows, ([files]) => files),
    options,
  );
  expect(results).toMatchObject(mapValues(rows, ([, expected]) => expected));
}

export function expectAllAccepted(programs, options) {
  expectTogether(
    mapValues(programs, (files) => [files, { verdict: 'AC' }]),
    options,
  );
}

export const hinting = (pattern) => ({ hint: expect.stringMatching(pattern) });
export const compileError = (pattern) => ({ verdict: 'CE', message: expect.stringMatching(pattern) });
