// Java cares what its file is called, and contestants do not.
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join, parse, resolve } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { decode } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import type { Build } from './build.js';

/** What may hold braces or keywords without meaning them. */
const COMMENTS_AND_LITERALS: RegExp = /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const LANDMARKS: RegExp =
  /[{}]|\bpublic\b|(?<![.\w$])(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)|\b(static\b[\w\s]*)?\bvoid\s+main\s*\(/gu;
/** What the virtual machine itself holds, in megabytes. */
const OVERHEAD: number = 56;

interface Type {
  /** With those of the types around it, as in Outer$Inner. */
  name: string;
  /** Where its "public" stands, if it is a public type at the top level. */
  publicAt?: number;
  main?: 'static' | 'instance';
}

export async function buildJava(build: Build): Promise<Program> {
  const [javac, java] = [build.findTool(['javac']), build.findTool(['java'])];
  const stem = parse(build.source).name;
  let text = decode(readFileSync(build.source));
  const code = text.replace(COMMENTS_AND_LITERALS, (part: string): string => ' '.repeat(part.length));
  const types = findTypes(code);
  const packages = /^\s*package\s+([^;\s]+)/.exec(code)?.[1].split('.') ?? [];
  // javac refuses a public type in a file of another name. The copy keeps the name, which stack traces show.
  for (const { name, publicAt: at } of types) {
    if (at !== undefined && name !== stem) text = text.slice(0, at) + text.slice(at).replace('public', '      ');
  }
  const copy = build.writeCopy(build.name, `${stem}.java`, text);
  const beside = [dirname(build.source), ...packageRoot(build.source, packages)];
  const absolute = [...beside, ...(process.env.CLASSPATH?.split(delimiter) ?? [])].map((path: string): string =>
    resolve(path),
  );
  const paths = ['-Xprefer:source', '-sourcepath', beside.join(delimiter), '-cp', absolute.join(delimiter)];
  await build.compile([...javac, '-encoding', 'UTF-8', '-proc:none', ...paths, '-d', build.folder, copy]);

  if (!/\bvoid\s+main\b|\bextends\b/.test(code)) throw new InputError(`${build.name} has no class with a main method.`);
  const start = ['-cp', [build.folder, ...absolute].join(delimiter), [...packages, mainClass(types, stem)].join('.')];
  return {
    command: [...java, ...memoryFlags(build.context.limits.megabytes), '-DONLINE_JUDGE=true', ...start],
    outOfMemory: /java\.lang\.OutOfMemoryError: (Java heap|GC overhead|Requested array|Cannot reserve|Direct buffer)/,
  };
}

/** In the order in which they are declared. */
function findTypes(code: string): Type[] {
  const types: Type[] = [];
  const open: (Type | undefined)[] = [];
  let [next, publicAt]: [Type?, number?] = [];
  for (const { 0: landmark, 1: name, 2: isStatic, index } of code.matchAll(LANDMARKS)) {
    const inside = open.at(-1);
    if (landmark === '{') {
      open.push(next);
      next = publicAt = undefined;
    } else if (landmark === '}') open.pop();
    else if (landmark === 'public') publicAt = open.length === 0 ? index : undefined;
    else if (name) {
      next = { name: inside ? `${inside.name}$${name}` : name, publicAt };
      types.push(next);
    } else if (inside && inside.main !== 'static') {
      const takesStrings = /^[^)]*String/.test(code.slice(index));
      inside.main = isStatic && takesStrings ? 'static' : 'instance';
    }
  }
  return types;
}

/** `java Main` starts the class that the file is named after, and `java File.java` the first. We forgive any other. */
function mainClass(types: Type[], stem: string): string {
  const likeliest = [
    types.find(({ name }: Type): boolean => name === stem),
    types.at(0)?.main && types[0],
    types.find(({ publicAt }: Type): boolean => publicAt !== undefined),
    types.find(({ name }: Type): boolean => name === 'Main'),
    ...types,
  ].filter((type: Type | undefined): type is Type => type !== undefined);
  // Newer Javas also start an instance method, or a file with no class around its main. Any class may inherit one.
  const withMain = (main: Type['main']): Type | undefined =>
    likeliest.find((type: Type): boolean => type.main === main);
  return (withMain('static') ?? withMain('instance') ?? likeliest[0])?.name ?? stem;
}

/** For a/b/Main.java in the package a.b, the folder above a. */
function packageRoot(source: string, packages: string[]): string[] {
  const root = join(dirname(source), ...packages.map((): string => '..'));
  return packages.length > 0 && resolve(root, ...packages) === resolve(dirname(source)) ? [root] : [];
}

/** Left alone, the heap grows by the machine's memory and not by the limit, and the stack stays at 1 MB. */
function memoryFlags(megabytes: number): string[] {
  const heap = Math.max(8, megabytes - OVERHEAD, Math.floor(0.6 * megabytes));
  // An array cannot span the young and the old part of the heap, and by default the young one takes a third.
  const young = Math.ceil(heap / 48);
  const sizes = [`-Xmx${heap}m`, `-Xms${4 * young}m`, `-Xmn${young}m`, `-Xss${Math.min(megabytes, 1024)}m`];
  return [...sizes, '-XX:+UseSerialGC', '-XX:-UsePerfData'];
}
