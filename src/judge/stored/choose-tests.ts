// Of all the folders that hold tests, takes those whose inputs are this task's.
import { findTestFolders, type TestFiles } from './layouts.js';
import { type Misfit, type ReadInput, readInputs } from './read-inputs.js';
import type { StoredFile } from './store.js';

export type ChosenTest = TestFiles & ReadInput;

export interface Choice {
  /** In natural order, so that 2 comes before 10. */
  tests: ChosenTest[];
  others: (Misfit & { folder: string })[];
}

export async function chooseTests(files: StoredFile[]): Promise<Choice> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const tests: ChosenTest[] = [];
  const others: Choice['others'] = [];
  for (const folder of findTestFolders(
    files.toSorted((a: StoredFile, b: StoredFile): number => compare(a.path, b.path)),
  )) {
    const inputs = await readInputs(folder.inputs);
    if (!(inputs instanceof Map)) others.push({ ...inputs, folder: folder.path });
    else for (const test of await folder.pair()) tests.push({ ...test, ...(inputs.get(test.input) as ReadInput) });
  }
  return {
    tests: withoutRepeats(tests).sort((a: ChosenTest, b: ChosenTest): number => compare(a.name, b.name)),
    others,
  };
}

/** A test that links repeat is run once, under its real name if it has one here. */
function withoutRepeats(tests: ChosenTest[]): ChosenTest[] {
  const kept = new Map<string, ChosenTest>();
  for (const test of tests) {
    const key = `${test.input.identity}\0${test.answer?.identity}`;
    if (kept.get(key)?.input.isLink ?? true) kept.set(key, test);
  }
  return [...kept.values()];
}
