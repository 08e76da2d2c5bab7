// The runtime: a script that Node preloads (with --require) into a program that compiler.ts has built. Node runs the
// built files from a temporary folder, and the runtime makes the program see the paths of its source files instead. So
// the program can read a file beside its source, or start itself again.
//
// This file is copied next to the built files and the manifest, which maps sources to built files (see manifest.ts).
// Loading it counts toward the program's time on every test, so keep it small.
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type LoadRequest, RUNTIME_GLOBAL, readManifest, requestKey, type Target } from './manifest.js';
import { readSourcesAsJavaScript } from './own-text.js';
import { preloadInChildProcesses, preloadInWorkers, runWithoutRuntime } from './preload.js';

/** The two functions of Node's CommonJS loader that the runtime replaces. Node's type declarations lack them. */
interface Loader {
  runMain(entry?: string): void;
  _resolveFilename(name: string, parent?: NodeJS.Module, isMain?: boolean, options?: { paths?: string[] }): string;
}

type Exports = Record<string, unknown>;

/** The file names that Node gives to text which a worker or a child process runs. */
const EVALUATED_TEXT = /\[(worker eval|eval|stdin)\]$/;

const loader = Module as unknown as Loader;
const { runMain, _resolveFilename: resolveFilename } = loader;
let manifest = readManifest(__dirname);
/** The built file that this process or thread started with. */
let entryPath: string | undefined;

if (manifest.startsProcesses) preloadInChildProcesses();
if (manifest.startsWorkers) preloadInWorkers(__filename);
if (manifest.mayRunText) readSourcesAsJavaScript((path) => manifest.plain[resolve(path)]);

// Node calls this to start the main file of a process or a worker.
loader.runMain = (entry = process.argv[1]) => {
  const path = resolve(entry);
  const target = manifest.built[path] ?? findTarget({ importer: manifest.main, kind: 'dynamic import', name: path });
  entryPath = target?.path;
  runMain(entryPath ?? entry);
};

// Node calls this for every `require`.
loader._resolveFilename = (name, parent, isMain, options) => {
  // Text that is run as code is taken to be the main file's own.
  const importer = EVALUATED_TEXT.test(parent?.filename ?? '') ? manifest.main : (parent?.filename ?? '');
  const isFromSource = importer in manifest.built && !options?.paths;
  const target = isFromSource ? findTarget({ importer, kind: 'require', name }) : null;
  return target?.path ?? resolveFilename.call(Module, name, parent, isMain, options);
};

/**
 * Returns the file to load for an import or a `require`, or null if Node is to resolve the name itself.
 *
 * A name that is computed at run time, as in `require(path)`, is missing from the manifest at first, so the compiler is
 * started for it. The compiler adds the result to the manifest on disk, so only the first run that needs it is slowed.
 */
function findTarget(request: LoadRequest): Target | null {
  if (isBuiltin(request.name)) return null;
  const key = requestKey(request);
  if (!(key in manifest.targets))
    manifest = JSON.parse(runWithoutRuntime([...manifest.compiler, JSON.stringify(request)]));
  return manifest.targets[key];
}

/** Runs the body of a built CommonJS file with the `require`, `__filename` and `__dirname` of its source. */
function runCommonJs(module: NodeJS.Module, source: string, body: (...names: unknown[]) => void): void {
  const require = createRequire(source);
  Object.assign(module, { filename: source, require });
  body.call(module.exports, module.exports, require, module, source, dirname(source));
}

/**
 * A built ES module calls this before its own code. It makes `import.meta` describe the source file. It returns
 * `require`, `__dirname` and the other CommonJS variables, which the judge lets a TypeScript ES module use.
 */
function enterModule(meta: ImportMeta, source: string): Exports {
  const module = { exports: {}, filename: source };
  const require = createRequire(source);
  // Makes the usual test `require.main === module` true in the main file.
  if (manifest.built[source].path === entryPath) require.main = module as NodeJS.Module;
  const url = pathToFileURL(source).href;
  const resolveUrl = (name: string): string => {
    if (name.startsWith('.')) return new URL(name, url).href;
    const target = findTarget({ importer: source, kind: 'dynamic import', name });
    return target ? pathToFileURL(target.path).href : name;
  };
  Object.assign(meta, { url, filename: source, dirname: dirname(source), resolve: resolveUrl });
  return { require, module, exports: module.exports, __filename: source, __dirname: dirname(source) };
}

/** Built files call this in place of `import(name)`. */
async function importFrom(importer: string, name: string | URL): Promise<Exports> {
  // The real `import()` lets the importer's synchronous code finish before the imported file runs.
  await undefined;
  const target = findTarget({ importer, kind: 'dynamic import', name: String(name) });
  if (!target) return import(String(name));
  return target.format === 'module' ? import(pathToFileURL(target.path).href) : requireAsNamespace(target);
}

/** Loads a CommonJS or JSON file, and returns the object that `import * as namespace` should give. */
function requireAsNamespace({ path, honoursEsModuleFlag }: Target): Exports {
  const exports = require(path);
  const hasOwnDefault = honoursEsModuleFlag && exports?.__esModule && 'default' in exports;
  return { ...exports, default: hasOwnDefault ? exports.default : exports };
}

Object.defineProperty(globalThis, RUNTIME_GLOBAL, {
  value: { runCommonJs, enterModule, importFrom, requireAsNamespace },
  configurable: true,
});
