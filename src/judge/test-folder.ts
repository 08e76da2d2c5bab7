// Finds the tests in a folder: NAME.in beside NAME.out, or in/NAME.* and out/NAME.*.
import { readdirSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { InputError } from '../task/input-error.js';

export interface TestFiles {
  name: string;
  input: string;
  output: string;
}

/** In natural order, so that 2 comes before 10. A file that lacks its partner is an error: it could change the score. */
export function findTests(folder: string): TestFiles[] {
  const isSplit = isFolder(join(folder, 'in')) && isFolder(join(folder, 'out'));
  const inputs = isSplit ? filesByName(join(folder, 'in'), '') : filesByName(folder, '.in');
  const outputs = isSplit ? filesByName(join(folder, 'out'), '') : filesByName(folder, '.out');
  if (inputs.size === 0) {
    throw new InputError(`no tests in ${folder}. Expected NAME.in and NAME.out files, or in/ and out/ folders.`);
  }
  for (const [name, output] of outputs) {
    if (!inputs.has(name)) throw new InputError(`${output} has no input file with the same name.`);
  }
  const tests = Array.from(inputs, ([name, input]: [string, string]): TestFiles => {
    const output = outputs.get(name);
    if (output === undefined) throw new InputError(`${input} has no output file with the same name.`);
    return { name, input, output };
  });
  return tests.sort((a: TestFiles, b: TestFiles): number => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

function filesByName(folder: string, extension: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const file of readdirSync(folder)) {
    const path = join(folder, file);
    if (file.startsWith('.') || !file.toLowerCase().endsWith(extension) || isFolder(path)) continue;
    // Only a known extension is dropped: 1.1 and 1.2 are two tests.
    const name = /\.(in|out|ans|txt)$/i.test(file) ? parse(file).name : file;
    if (files.has(name)) throw new InputError(`${path} and ${files.get(name)} are both named ${name}.`);
    files.set(name, path);
  }
  return files;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
