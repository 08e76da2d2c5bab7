// Scores programs from a package's files alone, by the rules that each judge documents.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { parse } from '../../src/index.js';
import { PROJECT } from '../support/command.js';
import { compiled, has } from '../support/judging.js';
import { FITS } from '../support/naive.js';
import { exported } from '../support/packages.js';

const POINTS = [13, 25, 7, 11, 16, 28];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Compiles the program, and returns a function that says whether it passes a test. Each input is run only once. */
function passing(source) {
  const [program, outputs] = [compiled(source, '-O2'), new Map()];
  return ({ input, answer }) => {
    if (!outputs.has(input)) outputs.set(input, execFileSync(program, { input, encoding: 'utf8' }));
    return outputs.get(input) === answer;
  };
}

function cmsSubtasks(files) {
  const task = parseYaml(files['task.yaml']);
  const tests = Array.from({ length: task.n_input }, (_, index) => ({
    name: String(index).padStart(3, '0'),
    input: files[`input/input${index}.txt`],
    answer: files[`output/output${index}.txt`],
  }));
  return task.score_type_parameters.map(([points, pattern]) => ({
    points,
    tests: tests.filter(({ name }) => new RegExp(pattern).test(name)),
  }));
}

const kattisTests = (files, folder) =>
  Object.keys(files)
    .filter((path) => path.startsWith(`${folder}/`) && /^[^/]*\.in$/.test(path.slice(folder.length + 1)))
    .map((path) => ({ input: files[path], answer: files[path.replace(/in$/, 'ans')] }));

/** What Kattis's default grader gives for a test group and the groups inside it: [is it accepted, the score]. */
function kattisResult(files, passes, folder = 'data', inherited = { accept_score: 1 }) {
  const settings = { ...inherited, ...parseYaml(files[`${folder}/testdata.yaml`]) };
  const flags = settings.grader_flags.split(' ');
  const groups = Object.keys(files).flatMap((path) => path.match(`^(${folder}/[^/]+)/testdata.yaml`)?.[1] ?? []);
  const all = [
    ...kattisTests(files, folder).map((each) => [passes(each), passes(each) ? settings.accept_score : 0]),
    ...groups.sort().map((group) => kattisResult(files, passes, group, settings)),
  ];
  const stop = settings.on_reject === 'break' ? all.findIndex(([isAccepted]) => !isAccepted) + 1 : 0;
  const results = all.slice(flags.includes('ignore_sample') ? 1 : 0, stop || undefined);
  const scores = results.map(([, score]) => score);
  const score = flags.includes('min') ? Math.min(...scores) : sum(scores);
  expect(score).toBeLessThanOrEqual(Number(settings.range.split(' ')[1]));
  return [results[flags.includes('accept_if_any_accepted') ? 'some' : 'every'](([isAccepted]) => isAccepted), score];
}

test('in both formats, each test counts in just the subtasks that it fits', () => {
  const [cms, kattis] = [cmsSubtasks(exported('cms')), exported('kattis')];
  const inputsOf = (tests) => tests.map(({ input }) => input);
  const all = inputsOf(cms[5].tests);
  expect(all.length).toBeGreaterThan(150);
  for (const [index, fits] of FITS.entries()) {
    const folder = `data/secret/subtask${index + 1}`;
    const expected = all.filter((input) => fits(parse(input)));
    expect([cms[index].points, inputsOf(cms[index].tests)]).toEqual([POINTS[index], expected]);
    expect(inputsOf(kattisTests(kattis, folder)).sort()).toEqual(expected.toSorted());
    expect(parseYaml(kattis[`${folder}/testdata.yaml`])).toMatchObject({
      accept_score: POINTS[index],
      input_validator_flags: `${index + 1}`,
    });
  }
});

test('the first 161 tests of a CMS task keep the numbers with which they were released', () => {
  const files = exported('cms');
  const inputs = Array.from({ length: 161 }, (_, number) => files[`input/input${number}.txt`]);
  expect(createHash('sha256').update(inputs.join('')).digest('hex').slice(0, 12)).toBe('c9a0a0e1fd04');
});

test('the settings are those that each loader needs', () => {
  expect(parseYaml(exported('cms')['task.yaml'])).toMatchObject({
    time_limit: 2,
    memory_limit: 1024,
    infile: '',
    outfile: '',
    primary_language: 'en',
    public_testcases: 'all',
    score_type: 'GroupMin',
  });
  const kattis = exported('kattis');
  const { type, limits } = parseYaml(kattis['problem.yaml']);
  expect([type, limits, kattis['.timelimit']]).toEqual(['scoring', { memory: 1024 }, '2\n']);
  expect(kattisTests(kattis, 'data/sample').map(({ answer }) => answer)).toEqual(['9\n', '90\n']);
  expect(kattis['submissions/accepted/full.cpp']).toBe(readFileSync(join(PROJECT, 'solutions/full.cpp'), 'utf8'));
});

describe.runIf(has('g++', "the packages' programs"))("judged from the package's files alone", () => {
  test.each([
    ['accepted/full.cpp', 100],
    ['partially_accepted/star.cpp', 7],
  ])('%s scores %i in both formats', (path, score) => {
    const kattis = exported('kattis');
    const passes = passing(kattis[`submissions/${path}`]);
    expect(kattisResult(kattis, passes)).toEqual([true, score]);
    expect(sum(cmsSubtasks(exported('cms')).map(({ points, tests }) => (tests.every(passes) ? points : 0)))).toBe(
      score,
    );
  });
});
