// Builds a Java file. The helper JavaBuilder.java compiles it with the JDK's compiler API, and lists its classes that
// have a main method. The helper's header describes its arguments, input and output.
import { mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import { findMissingLibrary } from '../diagnostics/missing-library.js';
import { system } from '../systems/current.js';
import { type Build, wordsOfVariable } from './build.js';
import { javaEnvironment, programOptions, toolOptions } from './java-options.js';

/** What /usr/bin/javac prints on a Mac that has no JDK. Older versions of macOS print the second form. */
const MACOS_STUB = /Unable to locate a Java Runtime|No Java runtime present/;

interface Compilation {
  /** Valid in the build's folder. */
  classPath: string;
  /** The classes that have a method named main, in order of preference. */
  candidates: { name: string; hasStaticMain: boolean }[];
}

export async function buildJava(build: Build): Promise<Program> {
  // The compiler would crash on this file, because JavaBuilder builds every program outside any module.
  if (basename(build.source) === 'module-info.java') {
    const hint = 'It only describes a module, and has no class with a main method.';
    throw build.compileError('', { hints: [hint], lacksMain: true });
  }
  const [[javac], [java]] = [build.findTool(['javac']), build.findTool(['java'])];
  const compilation = await compile(build, javac, java);
  const start = ['-DONLINE_JUDGE=true', '-cp', compilation.classPath, await chooseMainClass(build, java, compilation)];
  const { general, largeStack } = programOptions(build.context);
  return {
    command: [java, ...general, ...largeStack, ...start],
    smallStackCommand: [java, ...general, ...start],
    environment: javaEnvironment(build.context),
    outOfMemory: /java\.lang\.OutOfMemoryError: (Java heap|GC overhead|Requested array|Cannot reserve|Direct buffer)/,
  };
}

async function compile(build: Build, javac: string, java: string): Promise<Compilation> {
  const builderFolder = relative(build.folder, await compileBuilder(build, javac));
  // JavaBuilder needs the compiler API, so it is run by the `java` beside `javac`. The `java` on the PATH may belong to
  // a runtime that has no compiler, as is usual with Java 8 on Windows.
  const javaOfJdk = system.findProgram(join(dirname(realpathSync(system.findProgram(javac) ?? javac)), 'java')) ?? java;
  const builder = [javaOfJdk, ...toolOptions(build.context), '-cp', builderFolder, 'JavaBuilder'];
  const { succeeded, stdout, stderr } = await build.run([...builder, ...wordsOfVariable('JDK_JAVAC_OPTIONS')], {
    input: [resolve(), build.source, decode(readFileSync(build.source))].join('\n'),
    cwd: build.folder,
    environment: javaEnvironment(build.context),
  });
  if (!succeeded) {
    throw build.compileError(stdout + stderr, { hints: [], missingLibrary: findMissingLibrary('Java', stderr, javac) });
  }
  const candidates = Array.from(stdout.matchAll(/^(static|other) (.*)/gm), ([, kind, name]) => ({
    name,
    hasStaticMain: kind === 'static',
  }));
  return { classPath: /^classpath (.*)/m.exec(stdout)?.[1] ?? '.', candidates };
}

/** Returns the folder that holds JavaBuilder's classes. */
async function compileBuilder(build: Build, javac: string): Promise<string> {
  const folder = join(build.context.folder, 'java-builder');
  mkdirSync(folder);
  const source = fileURLToPath(new URL('JavaBuilder.java', import.meta.url));
  // Without -cp, javac would search the current folder, where a student's List.java would hide java.util.List.
  const flags = [...toolOptions(build.context).map((option) => `-J${option}`), '-proc:none', '-cp', folder];
  const { succeeded, stdout, stderr } = await build.run([javac, ...flags, '-d', folder, source], {
    environment: javaEnvironment(build.context),
  });
  if (succeeded) return folder;
  if (MACOS_STUB.test(stdout + stderr))
    throw build.cannotBuild('no JDK is installed. The javac on this Mac is only a placeholder for one.');
  throw build.compileError(stdout + stderr, { hints: [] });
}

/**
 * Returns the first candidate class that the installed Java can launch. Every version accepts
 * `public static void main(String[])`. Only some accept other forms, such as an instance method, so those are tested
 * with `java --dry-run`, which runs none of the user's code.
 */
async function chooseMainClass(build: Build, java: string, { classPath, candidates }: Compilation): Promise<string> {
  const dryRun = [java, ...toolOptions(build.context), '--dry-run', '-cp', classPath];
  const options = { cwd: build.folder, environment: javaEnvironment(build.context) };
  for (const { name, hasStaticMain } of candidates) {
    if (hasStaticMain || (await build.runQuietly([...dryRun, name], options)).succeeded) return name;
  }
  const advice =
    candidates.length > 0
      ? ' that this Java can start. Before Java 25 it must be public static void main(String[] args)'
      : '';
  const hint = `It has no class with a main method${advice}.`;
  throw build.compileError('', { hints: [hint], lacksMain: candidates.length === 0 });
}
