// Pairs inputs with answers by their names, in any of the layouts that test sets come in.
import { InputError } from '../../task/input-error.js';
import { isMachineCode } from '../file-start.js';
import type { StoredFile } from './store.js';

/** A file's place in a set of tests. An input and its answer have the same `key`. */
interface Role {
  file: StoredFile;
  /** The folder that holds the test, not counting an in/ or an out/. */
  folder: string;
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
  /** Empty for the top. */
  path: string;
  inputs: StoredFile[];
  /** Throws if the files do not pair up, which matters only in a folder that is used. */
  pair(): Promise<TestFiles[]>;
}

/** What stands among tests in an in/ or an out/ without being one. */
const NOT_DATA: RegExp =
  /^(readme|licen[cs]e|makefile)|\.(md|pdf|html?|tex|json|ya?ml|toml|xml|zip|png|desc|c|cc|cpp|h|hpp|py|java|class|[jt]s|sh|bat|exe|o)$/i;

export function findTestFolders(files: StoredFile[]): TestFolder[] {
  const paths = new Set(files.map(({ path }: StoredFile): string => path));
  const inputFolders = new Set(
    files.map(({ path }: StoredFile): string => /^(.*\/)?in(put)?\//is.exec(path)?.[0].toLowerCase() ?? ''),
  );
  const byFolder = new Map<string, Role[]>();
  for (const file of files) {
    const role = inSplitFolder(file, inputFolders) ?? byExtension(file) ?? asPolygon(file, paths);
    if (!role) continue;
    if (!byFolder.has(role.folder)) byFolder.set(role.folder, []);
    byFolder.get(role.folder)?.push(role);
  }
  return Array.from(byFolder, ([path, all]: [string, Role[]]): TestFolder => {
    const roles = withoutStrayNumbers(all);
    const inputs = roles.flatMap(({ file, isInput }: Role): StoredFile[] => (isInput ? [file] : []));
    return { path, inputs, pair: (): Promise<TestFiles[]> => pair(roles) };
  });
}

/** online-judge-tools and Kattis: NAME.in, with NAME.out or NAME.ans. Themis: NAME.INP. */
function byExtension(file: StoredFile): Role | undefined {
  const [, folder = '', name, extension] = /^(.*\/)?([^/]+)\.(inp?|out|ans)$/is.exec(file.path) ?? [];
  if (name === undefined) return undefined;
  return { file, folder, key: `named ${name}`, name, isInput: /^in/i.test(extension) };
}

/** JOI: in/NAME.txt with out/NAME.txt. CMS: input/input0.txt with output/output0.txt. */
function inSplitFolder(file: StoredFile, inputFolders: Set<string>): Role | undefined {
  const [, above = '', side, put = '', below = '', base] =
    /^(.*\/)?(in|out)(put)?\/(.*\/)?([^/]+)$/is.exec(file.path) ?? [];
  if (base === undefined || NOT_DATA.test(base) || !inputFolders.has(`${above}in${put}/`.toLowerCase()))
    return undefined;
  // Only a known extension is dropped: 1.1 and 1.2 are two tests.
  const name = base.replace(/\.(inp?|out|ans|txt|a)$/i, '');
  const isInput = side.toLowerCase() === 'in' && !/\.(out|ans|a)$/i.test(base);
  return {
    file,
    folder: above + below,
    key: `split ${name.replace(/^(in|out)(put)?(?=[._-]?\d)/i, '>')}`,
    name,
    isInput,
  };
}

/** Polygon: 01 with 01.a. Its smaller packages have no answers. */
function asPolygon(file: StoredFile, paths: Set<string>): Role | undefined {
  const [, folder = '', name, extension] = /^(.*\/)?([^/]+?)(\.a)?$/s.exec(file.path) ?? [];
  const hasPartner = paths.has(extension ? folder + name : `${file.path}.a`);
  if (!hasPartner && !/^\d+$/.test(name)) return undefined;
  return { file, folder, key: `${hasPartner || extension ? 'polygon' : 'number'} ${name}`, name, isInput: !extension };
}

/** Beside tests of another layout, a file that is only a number is more likely a program or a log. */
function withoutStrayNumbers(roles: Role[]): Role[] {
  const hasOtherLayout = roles.some(({ key, isInput }: Role): boolean => isInput && /^(named|split)/.test(key));
  return hasOtherLayout ? roles.filter(({ key }: Role): boolean => !key.startsWith('number')) : roles;
}

async function pair(roles: Role[]): Promise<TestFiles[]> {
  const tests = new Map<string, TestFiles>();
  for (const { file, folder, key, name } of roles.filter(({ isInput }: Role): boolean => isInput)) {
    refuseTwin(tests.get(key)?.input, file, name);
    tests.set(key, { name: folder + name, input: file });
  }
  for (const { file, key, name } of roles.filter(({ isInput }: Role): boolean => !isInput)) {
    if (isMachineCode(await file.read(4))) continue; // A compiler's a.out.
    const test = tests.get(key);
    // Leaving it out could change the score.
    if (!test) throw new InputError(`${file.label} has no input file with the same name.`);
    // Beside a .ans, a .out is usually what somebody's program printed.
    if (!test.answer || isAns(test.answer) === isAns(file)) refuseTwin(test.answer, file, name);
    if (!test.answer || isAns(file)) test.answer = file;
  }
  return [...tests.values()];
}

function isAns({ path }: StoredFile): boolean {
  return /\.ans$/i.test(path);
}

function refuseTwin(earlier: StoredFile | undefined, file: StoredFile, name: string): void {
  if (earlier) throw new InputError(`${file.label} and ${earlier.label} are both named ${name}.`);
}
