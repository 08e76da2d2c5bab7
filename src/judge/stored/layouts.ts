// Pairs inputs with answers by their names. docs/judging.md lists the layouts, under "Your own tests".
import { InputError } from '../../task/input-error.js';
import { isMachineCode } from '../file-start.js';
import type { StoredFile } from './store.js';

/** The part that a file plays in a set of tests. */
interface Role {
  file: StoredFile;
  /** The file's folder, with any in/ or out/ part removed: for both a/in/1.txt and a/out/1.txt it is "a/". */
  folder: string;
  /**
   * A word for the layout, then the test's name. An input and its answer have the same key. The words are "named"
   * (1.in and 1.out), "split" (in/ and out/), "polygon" (01 and 01.a) and "number" (01 with no 01.a).
   */
  key: string;
  name: string;
  isInput: boolean;
}

export interface TestFiles {
  name: string;
  input: StoredFile;
  answer?: StoredFile;
}

export interface TestFolder {
  /** The path from the top of the user's folder or zip, with a final slash. It is empty for the top folder. */
  path: string;
  inputs: StoredFile[];
  /**
   * Matches each input with its answer. Throws if an answer has no input, or if two files claim the same name. Pairing
   * is a separate step so that such faults in a folder of another task's tests, which is never paired, do no harm.
   */
  pair(): Promise<TestFiles[]>;
}

/** Files that may be found in an in/ or an out/ folder, but are not tests. */
const NOT_A_TEST =
  /^(readme|licen[cs]e|makefile)|\.(md|pdf|html?|tex|json|ya?ml|toml|xml|zip|png|desc|c|cc|cpp|h|hpp|py|java|class|[jt]s|sh|bat|exe|o)$/i;

export function findTestFolders(files: StoredFile[]): TestFolder[] {
  const paths = new Set(files.map(({ path }) => path));
  // The in/ and input/ folders, in lower case. An out/ folder holds answers only if it has one of these beside it.
  const inputFolders = new Set(files.map(({ path }) => /^(.*\/)?in(put)?\//is.exec(path)?.[0].toLowerCase() ?? ''));
  const byFolder = new Map<string, Role[]>();
  for (const file of files) {
    const role = roleByFolder(file, inputFolders) ?? roleByExtension(file) ?? roleInPolygon(file, paths);
    if (!role) continue;
    if (!byFolder.has(role.folder)) byFolder.set(role.folder, []);
    byFolder.get(role.folder)?.push(role);
  }
  return Array.from(byFolder, ([path, all]) => {
    const roles = withoutStrayNumbers(all);
    const inputs = roles.flatMap(({ file, isInput }) => (isInput ? [file] : []));
    return { path, inputs, pair: () => pair(roles) };
  });
}

/** online-judge-tools and Kattis: NAME.in, with NAME.out or NAME.ans. Themis: NAME.INP. */
function roleByExtension(file: StoredFile): Role | undefined {
  const [, folder = '', name, extension] = /^(.*\/)?([^/]+)\.(inp?|out|ans)$/is.exec(file.path) ?? [];
  if (name === undefined) return undefined;
  return { file, folder, key: `named ${name}`, name, isInput: /^in/i.test(extension) };
}

/** JOI: in/NAME.txt with out/NAME.txt. CMS: input/input0.txt with output/output0.txt. */
function roleByFolder(file: StoredFile, inputFolders: Set<string>): Role | undefined {
  // The parts of "a/input/b/1.txt" are "a/", "in", "put", "b/" and "1.txt".
  const [, above = '', side, suffix = '', below = '', base] =
    /^(.*\/)?(in|out)(put)?\/(.*\/)?([^/]+)$/is.exec(file.path) ?? [];
  if (base === undefined || NOT_A_TEST.test(base) || !inputFolders.has(`${above}in${suffix}/`.toLowerCase()))
    return undefined;
  // Only a known extension is dropped: 1.1 and 1.2 are two tests.
  const name = base.replace(/\.(inp?|out|ans|txt|a)$/i, '');
  // "input0" and "output0" must get the same key, so both become ">0".
  const key = `split ${name.replace(/^(in|out)(put)?(?=[._-]?\d)/i, '>')}`;
  const isInput = side.toLowerCase() === 'in' && !/\.(out|ans|a)$/i.test(base);
  return { file, folder: above + below, key, name, isInput };
}

/** Polygon: 01 with 01.a. Polygon's smaller packages have no answers, so a lone number counts as an input too. */
function roleInPolygon(file: StoredFile, paths: Set<string>): Role | undefined {
  const [, folder = '', name, extension] = /^(.*\/)?([^/]+?)(\.a)?$/s.exec(file.path) ?? [];
  const hasPartner = paths.has(extension ? folder + name : `${file.path}.a`);
  if (!hasPartner && !/^\d+$/.test(name)) return undefined;
  return { file, folder, key: `${hasPartner || extension ? 'polygon' : 'number'} ${name}`, name, isInput: !extension };
}

/** Drops files named only by a number if the folder has tests in another layout. They are probably programs or logs. */
function withoutStrayNumbers(roles: Role[]): Role[] {
  const hasOtherLayout = roles.some(({ key, isInput }) => isInput && /^(named|split)/.test(key));
  return hasOtherLayout ? roles.filter(({ key }) => !key.startsWith('number')) : roles;
}

async function pair(roles: Role[]): Promise<TestFiles[]> {
  const tests = new Map<string, TestFiles>();
  for (const { file, folder, key, name } of roles.filter(({ isInput }) => isInput)) {
    refuseDuplicate(tests.get(key)?.input, file, name);
    tests.set(key, { name: folder + name, input: file });
  }
  for (const { file, key, name } of roles.filter(({ isInput }) => !isInput)) {
    if (isMachineCode(await file.read(4))) continue; // A compiler's a.out.
    const test = tests.get(key);
    // An answer without an input is an error, because ignoring a lost test could change the score.
    if (!test) throw new InputError(`${file.label} has no input file with the same name.`);
    // If a test has both, the .ans is the answer. The .out is usually what somebody's program printed.
    if (!test.answer || isAns(test.answer) === isAns(file)) refuseDuplicate(test.answer, file, name);
    if (!test.answer || isAns(file)) test.answer = file;
  }
  return [...tests.values()];
}

function isAns({ path }: StoredFile): boolean {
  return /\.ans$/i.test(path);
}

function refuseDuplicate(earlier: StoredFile | undefined, file: StoredFile, name: string): void {
  if (earlier) throw new InputError(`${file.label} and ${earlier.label} are both named ${name}.`);
}
