// Java. The JDK itself, through JavaBuilder.java, compiles the file and says which classes it could start.
import { mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../task/input-error.js';
import { decode } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import { system } from '../systems/current.js';
import { type Build, wordsOfVariable } from './build.js';

/** What the virtual machine itself holds. */
const OVERHEAD_MEGABYTES = 56;
/** A machine may refuse to set aside more at once, even if the memory limit is higher. */
const MAX_INITIAL_MEGABYTES = 768;
const MAX_STACK_MEGABYTES = 1024;
/** Options that make a short run of Java start sooner. */
const QUICK_START = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

interface Compilation {
  classPath: string;
  /** The classes that have a method named main, the best first. */
  candidates: { name: string; hasStaticMain: boolean }[];
}

export async function buildJava(build: Build): Promise<Program> {
  const [[javac], [java]] = [build.findTool(['javac']), build.findTool(['java'])];
  const compilation = await compile(build, javac, java);
  const start = ['-DONLINE_JUDGE=true', '-cp', compilation.classPath, await chooseMainClass(build, java, compilation)];
  const { megabytes } = build.context.limits;
  return {
    // Left alone, the stack stays at 1 MB.
    command: [java, ...heapFlags(megabytes), `-Xss${Math.min(megabytes, MAX_STACK_MEGABYTES)}m`, ...start],
    smallStackCommand: [java, ...heapFlags(megabytes), ...start],
    outOfMemory: /java\.lang\.OutOfMemoryError: (Java heap|GC overhead|Requested array|Cannot reserve|Direct buffer)/,
  };
}

async function compile(build: Build, javac: string, java: string): Promise<Compilation> {
  const builderFolder = join(build.context.folder, 'java-builder');
  mkdirSync(builderFolder);
  const builderSource = fileURLToPath(new URL('JavaBuilder.java', import.meta.url));
  await build.compile([
    javac,
    ...QUICK_START.map((flag) => `-J${flag}`),
    '-proc:none',
    '-d',
    builderFolder,
    builderSource,
  ]);

  // The `java` on the PATH may belong to a runtime that has no compiler, as is usual with Java 8 on Windows.
  const javaOfJdk = system.findProgram(join(dirname(realpathSync(system.findProgram(javac) ?? javac)), 'java')) ?? java;
  const builder = [javaOfJdk, ...QUICK_START, '-cp', builderFolder, 'JavaBuilder'];
  const input = `${build.source}\n${decode(readFileSync(build.source))}`;
  const { succeeded, stdout, stderr } = await build.run(
    [...builder, build.folder, ...wordsOfVariable('JDK_JAVAC_OPTIONS')],
    input,
  );
  if (!succeeded) throw build.compileError(stdout + stderr, '');
  const candidates = Array.from(stdout.matchAll(/^(static|other) (.*)/gm), ([, kind, name]) => ({
    name,
    hasStaticMain: kind === 'static',
  }));
  return { classPath: /^classpath (.*)/m.exec(stdout)?.[1] ?? build.folder, candidates };
}

/** Which other kinds of main can be started depends on the version, so `java --dry-run` is asked. It runs no code. */
async function chooseMainClass(build: Build, java: string, { classPath, candidates }: Compilation): Promise<string> {
  for (const { name, hasStaticMain } of candidates) {
    if (hasStaticMain || (await build.run([java, '--dry-run', '-cp', classPath, name])).succeeded) return name;
  }
  const advice =
    candidates.length > 0
      ? ' that this Java can start. Before Java 25 it must be public static void main(String[] args)'
      : '';
  throw new InputError(`${build.name} has no class with a main method${advice}.`);
}

/** Left alone, the heap grows by the machine's memory and not by the limit. */
function heapFlags(megabytes: number): string[] {
  const heap = Math.max(8, megabytes - OVERHEAD_MEGABYTES, Math.floor(0.6 * megabytes));
  // An array cannot span the young and the old generation, and by default the young one takes a third of the heap.
  const young = Math.ceil(heap / 48);
  // Each time the heap grows, all of it is collected first. Starting large saves that, and unused pages cost no memory.
  const initial = Math.max(4 * young, Math.min(Math.ceil(0.75 * heap), MAX_INITIAL_MEGABYTES));
  return [`-Xmx${heap}m`, `-Xms${initial}m`, `-Xmn${young}m`, '-XX:+UseSerialGC', '-XX:-UsePerfData'];
}
