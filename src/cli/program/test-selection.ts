// Chooses the tests that `judge` runs, from its flags --tests, --samples and --subtask.
import { isSample, suiteProblems, type TestCase, toTestCase } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import { fitsSubtask, type Subtask } from '../../task/subtasks.js';
import { isSingleInput, loadSingleTest, loadUserTests, type WithInputCommand } from './stored-tests.js';

export interface SelectionFlags {
  tests?: string;
  samples?: boolean;
  subtask?: Subtask;
}

export interface TestSelection {
  /** Only a whole set of tests gives a score. */
  kind: 'whole set' | 'samples' | 'subtask' | 'single input';
  tests: (TestCase & WithInputCommand)[];
}

export async function selectTests(flags: SelectionFlags): Promise<TestSelection> {
  const { tests: path, samples, subtask } = flags;
  const selection = path === undefined ? selectBuiltIn(flags) : await selectStored(path, subtask);
  if (selection.tests.length > 0) return selection;
  throw new InputError(`${samples ? 'neither sample' : `no test in ${path}`} fits subtask ${subtask?.number}.`);
}

/** Filters the tests before solving them, because solving the whole suite would slow `--samples` down. */
function selectBuiltIn({ samples, subtask }: SelectionFlags): TestSelection {
  const tests = [...suiteProblems()]
    .filter(([name, problem]) => (!samples || isSample({ name })) && (!subtask || fitsSubtask(problem, subtask)))
    .map(([name, problem]) => ({
      ...toTestCase(name, problem),
      inputCommand: `river-rafting generate --test ${name}`,
    }));
  return { kind: samples ? 'samples' : subtask ? 'subtask' : 'whole set', tests };
}

async function selectStored(path: string, subtask: Subtask | undefined): Promise<TestSelection> {
  const isSingle = isSingleInput(path);
  const all = isSingle ? [loadSingleTest(path)] : await loadUserTests(path);
  const tests = all.filter(({ subtasks }) => !subtask || subtasks.includes(subtask.number));
  return { kind: isSingle ? 'single input' : subtask ? 'subtask' : 'whole set', tests };
}
