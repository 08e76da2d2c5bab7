// The task as CMS's italy_yaml loader reads it.
import { isSample, type TestCase } from '../generate/suite.js';
import { OUR_MEGABYTES, OUR_SECONDS } from '../task/limits.js';
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import { TITLE } from './statement.js';
import { statementPdf } from './statement-pdf.js';
import { type Files, lines, type TaskFormat } from './task-format.js';

export const CMS: TaskFormat = {
  files: cmsFiles,
  loadCommand: (folder: string): string[] => ['cmsImportTask', folder],
  loadPurpose: 'To load it, on the CMS server (add -c CONTEST_ID to put it in a contest)',
  surprises: [
    'The task is named riverrafting, whatever the folder is called.',
    'CMS 1.6 numbers subtasks from 0, so it shows our subtask 3 as "Subtask 2". CMS 1.5 agrees with the statement.',
    'The loader writes hidden files into the folder, so it must be writable.',
  ],
};

function cmsFiles(suite: TestCase[]): Files {
  const files: Files = {
    'task.yaml': taskYaml(suite),
    'statement/statement.pdf': statementPdf(suite.filter(isSample)),
  };
  for (const [index, { input, expected }] of suite.entries()) {
    files[`input/input${index}.txt`] = input;
    files[`output/output${index}.txt`] = lines(expected);
  }
  return files;
}

function taskYaml(suite: TestCase[]): string {
  return lines(
    'name: riverrafting',
    `title: ${TITLE}`,
    // Otherwise the statement is filed as Italian.
    'primary_language: en',
    `time_limit: ${OUR_SECONDS}`,
    `memory_limit: ${OUR_MEGABYTES}`,
    // An empty name means the standard stream. With none, a program would have to open input.txt.
    'infile: ""',
    'outfile: ""',
    `n_input: ${suite.length}`,
    'public_testcases: all',
    'token_mode: disabled',
    'score_mode: max_subtask',
    'score_type: GroupMin',
    'score_type_parameters:',
    ...SUBTASKS.map((subtask: Subtask): string => `  - [${subtask.points}, "${testPattern(suite, subtask)}"]`),
  );
}

/** Only a pattern lets subtasks overlap in every version. CMS matches it against each test's number, in three digits. */
function testPattern(suite: TestCase[], { number }: Subtask): string {
  const names = suite.flatMap(({ subtasks }: TestCase, index: number): string[] =>
    subtasks.includes(number) ? [String(index).padStart(3, '0')] : [],
  );
  return `^(${names.join('|')})$`;
}
