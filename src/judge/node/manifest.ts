// The manifest: a JSON file in which the compiler tells the runtime what it has built, and what each name loads.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export type Format = 'module' | 'commonjs';

/** How a file asks for another: with an `import` or `export … from` statement, `import()`, or `require()`. */
export type LoadKind = 'import' | 'dynamic import' | 'require';

/** The file that Node is to load for a name. */
export interface Target {
  path: string;
  /** JSON counts as CommonJS, because `require` loads it. */
  format: Format;
  /** Whether a default import means `exports.default` when the file sets `exports.__esModule`, as it does with tsc. */
  honoursEsModuleFlag?: boolean;
}

export interface Manifest {
  /** The source file that is being judged. */
  main: string;
  /** The command that runs the compiler. */
  compiler: string[];
  /** Whether the program loads Node's child_process module. */
  startsProcesses: boolean;
  /** Whether the program loads Node's worker_threads module. */
  startsWorkers: boolean;
  /** Whether the program has a way to run text as code: a child process, a worker, node:vm, `eval` or `Function`. */
  mayRunText: boolean;
  /** Maps each TypeScript source to a file with its plain JavaScript, if `mayRunText` is set. See own-text.ts. */
  plain: Record<string, string>;
  /** Maps the path of each source file to its built file. */
  built: Record<string, Target>;
  /** Maps each `requestKey` to its target, or to null if Node is to resolve the name itself. */
  targets: Record<string, Target | null>;
}

/** A name that the file `importer` asks for. */
export interface LoadRequest {
  importer: string;
  kind: LoadKind;
  name: string;
}

/** The global variable through which built files reach runtime.ts. */
export const RUNTIME_GLOBAL = '__riverRafting';

const MANIFEST_FILE = 'manifest.json';

export function requestKey({ importer, kind, name }: LoadRequest): string {
  return JSON.stringify([importer, kind, name]);
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, MANIFEST_FILE), 'utf8'));
}

export function writeManifest(folder: string, manifest: Manifest): void {
  writeAtomically(join(folder, MANIFEST_FILE), JSON.stringify(manifest));
}

/**
 * A program's threads may build and read the same file at the same time, so a file appears only when it is complete.
 */
export function writeAtomically(path: string, text: string): void {
  const unfinished = `${path}.${process.pid}`;
  writeFileSync(unfinished, text);
  renameSync(unfinished, path);
}
