// Builds a JavaScript or TypeScript program into a folder. README.md in this folder lists the steps.
import { findSyntaxError } from './errors.js';
import { isTypeScript } from './files.js';
import { ownFormat, runsAsItIs } from './formats.js';
import { type Format, type LoadRequest, type Manifest, readManifest, writeManifest } from './manifest.js';
import { OutputFolder } from './output-folder.js';
import { resolveName } from './resolve.js';
import { readScripts, type Script, staticClosure } from './scripts.js';
import { readSettings } from './tsconfig.js';

export interface CompilerReport {
  /** False if Node can run the source as it is, and so nothing was written. */
  isBuilt: boolean;
  /** The format of the main file. */
  format: Format;
  /** Why the program cannot start. */
  error?: string;
  /** A message for each part of tsconfig.json that could not be read. */
  configProblems: string[];
}

/** `compiler` is the command that starts compiler.ts. The runtime uses it for a name that the program computes. */
export function compile(folder: string, main: string, compiler: string[]): CompilerReport {
  const settings = readSettings(main);
  const scripts = readScripts(main, settings);
  const entry = scripts.get(main) as Script;
  const configProblems = [...scripts.keys()].some(isTypeScript) ? settings.problems : [];
  if (runsAsItIs(scripts, settings)) {
    const format = ownFormat(entry, settings);
    return { isBuilt: false, format, error: findSyntaxError(main, entry, format), configProblems };
  }
  const names = [...scripts.values()].flatMap(({ dependencies }) => dependencies.map(({ name }) => name));
  const loadsBuiltin = (name: string): boolean => names.includes(name) || names.includes(`node:${name}`);
  const manifest: Manifest = {
    main,
    compiler: [...compiler, folder, main],
    startsProcesses: loadsBuiltin('child_process'),
    startsWorkers: loadsBuiltin('worker_threads'),
    mayRunText:
      ['child_process', 'worker_threads', 'vm'].some(loadsBuiltin) ||
      [...scripts.values()].some(({ evaluatesText }) => evaluatesText),
    plain: {},
    built: {},
    targets: {},
  };
  const output = new OutputFolder(folder, manifest, scripts, settings);
  // The main file may have either format, just like a file that `import()` loads.
  output.build(entry, 'dynamic import');
  writeManifest(folder, manifest);
  const [error] = staticClosure(entry, scripts).flatMap(({ path }) => output.errors.get(path) ?? []);
  return { isBuilt: true, format: manifest.built[main].format, error, configProblems };
}

/** Adds to an existing build, for a name that the running program has computed. */
export function compileRequested(folder: string, main: string, request: LoadRequest): Manifest {
  const settings = readSettings(main);
  const manifest = readManifest(folder);
  const resolution = resolveName(request, settings.options);
  const source = resolution.isSource ? resolution.path : undefined;
  const scripts = source ? readScripts(source, settings) : new Map();
  const output = new OutputFolder(folder, manifest, scripts, settings);
  if (source) output.build(scripts.get(source), request.kind);
  output.addTarget(request, resolution);
  writeManifest(folder, manifest);
  return manifest;
}
