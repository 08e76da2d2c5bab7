// Exports the task as a package in Kattis's legacy problem format, which DOMjudge reads too.
import { isSample, type TestCase } from '../generate/suite.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../task/limits.js';
import { SUBTASKS } from '../task/subtasks.js';
import { ENGLISH, SOURCE, TITLE } from './statement/english.js';
import type { StatementLanguage } from './statement/languages.js';
import { buildStatement } from './statement/statement.js';
import { statementTex } from './statement/tex.js';
import { type Files, lines, shippedFile, statementPdf, type TaskFormat } from './task-format.js';

/** The UUID is fixed, so that Kattis sees every copy of the package as the same problem. */
const UUID = '1a100cd8-6b9e-4df2-998c-34197514c282';

export const KATTIS: TaskFormat = {
  brokenNameRule: (name) =>
    /^[a-z0-9]+$/.test(name) ? undefined : 'Kattis allows only lower-case letters a-z and digits, as in riverrafting',
  files: kattisFiles,
  loadCommand: (folder) => ['verifyproblem', folder, '-t', String(DEFAULT_SECONDS)],
  loadPurpose: "To check it with Kattis's problemtools, before you upload it",
  statementSummary: {
    en: 'The statement is in English. --language ja makes problem.pdf Japanese.',
    ja: "problem.pdf, which DOMjudge shows, is in Japanese (model-translated). Kattis's own TeX statement is in English.",
  },
  tips: [
    "For DOMjudge, zip the folder's contents, with problem.yaml at the top and the hidden .timelimit, and import the zip.",
    'DOMjudge 10 refuses the package in a pass-fail contest, which is the default. Set the scoreboard type to "score".',
    'DOMjudge has no verdict for submissions/partially_accepted. Version 9 ignores the subtasks, and loads every copy of a test.',
    'BAPCtools stops on this legacy format, and asks you to run bt upgrade. Hydro and DMOJ cannot read the package.',
    'The format has no time limit field: without -t, verifyproblem works one out from full.cpp.',
    'verifyproblem warns of each test that is in several subtasks, and of the unknown licence. Do not use --werror.',
    'submissions/ holds solutions, so do not hand the folder to contestants.',
  ],
};

function kattisFiles(suite: TestCase[], language: StatementLanguage): Files {
  return {
    'problem.yaml': problemYaml(),
    'problem_statement/problem.en.tex': statementTex(buildStatement(ENGLISH)),
    // These two files are for DOMjudge, which does not read TeX, and whose default time limit is 10 seconds.
    'problem.pdf': statementPdf(language),
    '.timelimit': lines(String(DEFAULT_SECONDS)),
    'input_validators/validate.cpp': shippedFile('validate.cpp'),
    'submissions/accepted/full.cpp': shippedFile('full.cpp'),
    'submissions/partially_accepted/star.cpp': shippedFile('star.cpp'),
    ...dataFiles(suite),
  };
}

function dataFiles(suite: TestCase[]): Files {
  const files: Files = {
    // With ignore_sample, a program that fails the samples can still earn points.
    ...testGroup('data', [], { on_reject: 'continue', grader_flags: 'ignore_sample', range: '0 100' }),
    ...testGroup('data/sample', suite.filter(isSample), {
      on_reject: 'continue',
      grader_flags: 'sum',
      range: '0 0',
      accept_score: '0',
    }),
    // Without accept_if_any_accepted, a partial score has the verdict WA.
    ...testGroup('data/secret', [], {
      on_reject: 'continue',
      grader_flags: 'sum accept_if_any_accepted',
      range: '0 100',
    }),
  };
  for (const { number, points } of SUBTASKS) {
    // A test is copied into each of its subtasks, because symbolic links survive neither zips nor Windows.
    const tests = suite.filter(({ subtasks }) => subtasks.includes(number));
    const settings = {
      on_reject: 'break',
      grader_flags: 'min',
      range: `0 ${points}`,
      accept_score: String(points),
      // The quotes are needed: a bare number crashes verifyproblem.
      input_validator_flags: `"${number}"`,
    };
    Object.assign(files, testGroup(`data/secret/subtask${number}`, tests, settings));
  }
  return files;
}

/** `settings` go into the group's testdata.yaml. Any key that is left out is inherited from the group above. */
function testGroup(folder: string, tests: TestCase[], settings: Record<string, string>): Files {
  const yaml = lines(...Object.entries(settings).map(([key, value]) => `${key}: ${value}`));
  const files: Files = { [`${folder}/testdata.yaml`]: yaml };
  for (const { name, input, expected } of tests) {
    files[`${folder}/${name}.in`] = input;
    files[`${folder}/${name}.ans`] = lines(expected);
  }
  return files;
}

function problemYaml(): string {
  return lines(
    `name: ${TITLE}`,
    `uuid: ${UUID}`,
    'type: scoring',
    `source: ${SOURCE}`,
    // The task belongs to JOI, so this project cannot give it a licence.
    'license: unknown',
    'limits:',
    `  memory: ${DEFAULT_MEGABYTES}`,
    'grading:',
    '  show_test_data_groups: true',
  );
}
