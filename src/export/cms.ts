// Exports the task for CMS, the Contest Management System, as a folder in the format of its italy_yaml loader.
import type { TestCase } from '../generate/suite.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../task/limits.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import { cmsStatementFiles, cmsStatementWarnings } from './cms-statements.js';
import { TITLE } from './statement/english.js';
import type { StatementLanguage } from './statement/languages.js';
import { type Files, lines, type TaskFormat } from './task-format.js';

export const CMS: TaskFormat = {
  files: cmsFiles,
  loadCommand: (folder) => ['cmsImportTask', folder],
  loadPurpose: 'To load it, on the CMS server (add -c CONTEST_ID to put it in a contest)',
  statementSummary: {
    en: 'The statement is in English. --language ja adds a Japanese one.',
    ja: 'The primary statement is in Japanese (model-translated), and the English one is there too.',
  },
  tips: [
    'The task is named riverrafting, whatever the folder is called.',
    'CMS 1.6 numbers subtasks from 0, so it shows our subtask 3 as "Subtask 2". CMS 1.5 agrees with the statement.',
    'The loader writes hidden files into the folder, so it must be writable.',
  ],
  statementWarnings: cmsStatementWarnings,
};

/**
 * CMS knows a test by its number. Tests that joined the suite later come last, in the order of this list, so that the others
 * keep their numbers when a club updates its task.
 */
const LATER_TESTS = ['003-dark-leaf', '008-dark-subtree', '096-dark-subtree'];

function cmsFiles(tests: TestCase[], language: StatementLanguage): Files {
  const suite = tests.toSorted((a, b) => LATER_TESTS.indexOf(a.name) - LATER_TESTS.indexOf(b.name));
  const files: Files = { 'task.yaml': taskYaml(suite, language), ...cmsStatementFiles(language) };
  for (const [index, { input, expected }] of suite.entries()) {
    files[`input/input${index}.txt`] = input;
    files[`output/output${index}.txt`] = lines(expected);
  }
  return files;
}

function taskYaml(suite: TestCase[], language: StatementLanguage): string {
  return lines(
    'name: riverrafting',
    `title: ${TITLE}`,
    // Without this key, CMS takes the primary language to be Italian.
    `primary_language: ${language}`,
    `time_limit: ${DEFAULT_SECONDS}`,
    `memory_limit: ${DEFAULT_MEGABYTES}`,
    // Empty names mean standard input and output. Without these keys, programs must use input.txt and output.txt.
    'infile: ""',
    'outfile: ""',
    `n_input: ${suite.length}`,
    'public_testcases: all',
    'token_mode: disabled',
    'score_mode: max_subtask',
    'score_type: GroupMin',
    'score_type_parameters:',
    ...SUBTASKS.map((subtask) => `  - [${subtask.points}, "${testPattern(suite, subtask)}"]`),
  );
}

/**
 * A regular expression for the subtask's tests, which CMS names by their three-digit numbers. A regular expression is
 * the only way to put one test in several subtasks that works in both CMS 1.5 and 1.6.
 */
function testPattern(suite: TestCase[], { number }: Subtask): string {
  const names = suite.flatMap(({ subtasks }, index) =>
    subtasks.includes(number) ? [String(index).padStart(3, '0')] : [],
  );
  return `^(${names.join('|')})$`;
}
