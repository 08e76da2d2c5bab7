// An archive may hold the tests of several tasks. This picks the folders whose inputs all belong to this task.
import { findTestFolders, type TestFiles } from './layouts.js';
import { type BadInput, type ParsedInput, readInputs } from './read-inputs.js';
import type { StoredFile } from './store.js';

export type ChosenTest = TestFiles & ParsedInput;

/** A folder that was left out, with the first of its files that is not an input of this task. */
export type RejectedFolder = BadInput & { folder: string };

interface Choice {
  /** In natural order, so that 2 comes before 10. */
  tests: ChosenTest[];
  rejectedFolders: RejectedFolder[];
}

export async function chooseTests(files: StoredFile[]): Promise<Choice> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const tests: ChosenTest[] = [];
  const rejectedFolders: RejectedFolder[] = [];
  for (const folder of findTestFolders(files.toSorted((a, b) => compare(a.path, b.path)))) {
    const inputs = await readInputs(folder.inputs);
    if (!(inputs instanceof Map)) rejectedFolders.push({ ...inputs, folder: folder.path });
    else for (const test of await folder.pair()) tests.push({ ...test, ...(inputs.get(test.input) as ParsedInput) });
  }
  return {
    tests: withoutRepeats(tests).sort((a, b) => compare(a.name, b.name)),
    rejectedFolders,
  };
}

/** If symbolic links make the same test appear under several names, keeps one. A real file is preferred to a link. */
function withoutRepeats(tests: ChosenTest[]): ChosenTest[] {
  const kept = new Map<string, ChosenTest>();
  for (const test of tests) {
    const key = `${test.input.identity}\0${test.answer?.identity}`;
    if (kept.get(key)?.input.isLink ?? true) kept.set(key, test);
  }
  return [...kept.values()];
}
