// The task in Kattis's legacy problem format, which DOMjudge reads too.
import { readFileSync } from 'node:fs';
import { isSample, type TestCase } from '../generate/suite.js';
import { OUR_MEGABYTES, OUR_SECONDS } from '../task/limits.js';
import { SUBTASKS } from '../task/subtasks.js';
import { type Section, SOURCE, STATEMENT, TITLE } from './statement.js';
import { statementPdf } from './statement-pdf.js';
import { type Files, lines, type TaskFormat } from './task-format.js';

/** Fixed, so that every copy of the package is the same problem. */
const UUID: string = '1a100cd8-6b9e-4df2-998c-34197514c282';

export const KATTIS: TaskFormat = {
  brokenNameRule: (name: string): string | undefined =>
    /^[a-z0-9]+$/.test(name) ? undefined : 'Kattis allows only lower-case letters a-z and digits, as in riverrafting',
  files: kattisFiles,
  loadCommand: (folder: string): string[] => ['verifyproblem', folder, '-t', String(OUR_SECONDS)],
  loadPurpose: "To check it with Kattis's problemtools, before you upload it",
  surprises: [
    "For DOMjudge, zip the folder's contents, with problem.yaml at the top and the hidden .timelimit, and import the zip.",
    'DOMjudge 9 ignores the subtasks. Hydro and DMOJ cannot read the package.',
    'The format has no time limit field: without -t, verifyproblem works one out from full.cpp.',
    'verifyproblem warns of each test that is in several subtasks, and of the unknown licence. Do not use --werror.',
    'submissions/ holds solutions, so do not hand the folder to contestants.',
  ],
};

function kattisFiles(suite: TestCase[]): Files {
  const samples = suite.filter(isSample);
  const files: Files = {
    'problem.yaml': problemYaml(),
    'problem_statement/problem.en.tex': statementTex(),
    // These two are for DOMjudge, which reads no TeX and would allow 10 seconds.
    'problem.pdf': statementPdf(samples),
    '.timelimit': lines(String(OUR_SECONDS)),
    'input_validators/validate.cpp': shipped('export/validate.cpp'),
    'submissions/accepted/full.cpp': shipped('export/full.cpp'),
    'submissions/partially_accepted/star.cpp': shipped('export/star.cpp'),
    // A program may fail the samples and still score.
    ...group('data', [], 'continue', 'ignore_sample', 100),
    ...group('data/sample', samples, 'continue', 'sum', 0, 'accept_score: 0'),
    // Without the second flag, a partial score has the verdict WA.
    ...group('data/secret', [], 'continue', 'sum accept_if_any_accepted', 100),
  };
  for (const { number, points } of SUBTASKS) {
    // Copies, because links survive neither zips nor Windows. A flag without its quotes crashes verifyproblem.
    const tests = suite.filter(({ subtasks }: TestCase): boolean => subtasks.includes(number));
    const settings = [`accept_score: ${points}`, `input_validator_flags: "${number}"`];
    Object.assign(files, group(`data/secret/subtask${number}`, tests, 'break', 'min', points, ...settings));
  }
  return files;
}

/** A group inherits its settings, so each states them all. */
function group(
  folder: string,
  tests: TestCase[],
  onReject: string,
  grader: string,
  most: number,
  ...more: string[]
): Files {
  const files: Files = {
    [`${folder}/testdata.yaml`]: lines(
      `on_reject: ${onReject}`,
      `grader_flags: ${grader}`,
      `range: 0 ${most}`,
      ...more,
    ),
  };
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
    // The task is not ours to license.
    'license: unknown',
    'limits:',
    `  memory: ${OUR_MEGABYTES}`,
    'grading:',
    '  show_test_data_groups: true',
  );
}

/** Kattis appends the samples. */
function statementTex(): string {
  const blocks = STATEMENT.flatMap(({ heading, paragraphs }: Section): string[] =>
    heading ? [`\\section*{${heading}}`, ...paragraphs] : paragraphs,
  );
  return lines([`\\problemname{${TITLE}}`, ...blocks].join('\n\n'));
}

/** The build puts these beside the command. */
function shipped(path: string): Uint8Array {
  return readFileSync(new URL(path, import.meta.url));
}
