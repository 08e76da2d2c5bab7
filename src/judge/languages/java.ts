// Builds a Java file. The helper JavaBuilder.java compiles it with the JDK's compiler API, and lists its classes that
// have a main method. The helper's header describes its arguments, input and output.
import { mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../task/input-error.js';
import { decode } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import { system } from '../systems/current.js';
import { type Build, wordsOfVariable } from './build.js';

/** The memory that the virtual machine needs besides the heap. */
const OVERHEAD_MEGABYTES = 56;
/** Caps the initial heap (-Xms). A machine may refuse to reserve more at once, even if the memory limit is higher. */
const MAX_INITIAL_MEGABYTES = 768;
const MAX_STACK_MEGABYTES = 1024;
/** Options that make a short run of Java start sooner. */
const QUICK_START = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

interface Compilation {
  classPath: string;
  /** The classes that have a method named main, in order of preference. */
  candidates: { name: string; hasStaticMain: boolean }[];
}

export async function buildJava(build: Build): Promise<Program> {
  const [[javac], [java]] = [build.findTool(['javac']), build.findTool(['java'])];
  const compilation = await compile(build, javac, java);
  const start = ['-DONLINE_JUDGE=true', '-cp', compilation.classPath, await chooseMainClass(build, java, compilation)];
  const { megabytes } = build.context.limits;
  return {
    // Without -Xss, Java's stack is about 1 MB, whatever the system allows.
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

  // JavaBuilder needs the compiler API, so it is run by the `java` beside `javac`. The `java` on the PATH may belong to
  // a runtime that has no compiler, as is usual with Java 8 on Windows.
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

/**
 * Returns the first candidate class that the installed Java can launch. Every version accepts
 * `public static void main(String[])`. Only some accept other forms, such as an instance method, so those are tested
 * with `java --dry-run`, which runs none of the user's code.
 */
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

/** Fits the heap to the memory limit. By default Java sizes it from the machine's memory. */
function heapFlags(megabytes: number): string[] {
  const heap = Math.max(8, megabytes - OVERHEAD_MEGABYTES, Math.floor(0.6 * megabytes));
  // The garbage collector divides the heap into a young and an old generation, and an array must fit within one. The
  // young one, by default a third of the heap, is kept small so that a single array can use nearly all the heap.
  const young = Math.ceil(heap / 48);
  // Java runs a full collection each time that it grows the heap, which is slow for a program with many small objects.
  // A large initial heap avoids that, and its unused pages do not count as memory in use.
  const initial = Math.max(4 * young, Math.min(Math.ceil(0.75 * heap), MAX_INITIAL_MEGABYTES));
  return [`-Xmx${heap}m`, `-Xms${initial}m`, `-Xmn${young}m`, '-XX:+UseSerialGC', '-XX:-UsePerfData'];
}
