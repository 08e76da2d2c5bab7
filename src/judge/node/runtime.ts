// The runtime, which is preloaded into a built program. Node runs the built files from a temporary folder, while the
// program still sees the paths of its source files: it can read a file beside its source, or start itself again. This
// file is copied next to the built files and their manifest. It is part of every timed run, so keep it small.
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type LoadRequest, RUNTIME_GLOBAL, readManifest, requestKey, type Target } from './manifest.js';
import { preloadInChildProcesses, preloadInWorkers, runWithoutRuntime } from './preload.js';

/** The two functions of Node's CommonJS loader that the runtime replaces. Node's type declarations lack them. */
interface Loader {
  runMain(entry?: string): void;
  _resolveFilename(name: string, parent?: NodeJS.Module, isMain?: boolean, options?: { paths?: string[] }): string;
}

type Exports = Record<string, unknown>;

const loader = Module as unknown as Loader;
const { runMain, _resolveFilename: resolveFilename } = loader;
let manifest = readManifest(__dirname);
/** The built file that this process or thread started with. */
let entryPath: string | undefined;

if (manifest.startsProcesses) preloadInChildProcesses();
if (manifest.startsWorkers) preloadInWorkers(__filename);

// Node calls this to start the main file of a process or a worker.
loader.runMain = (entry = process.argv[1]) => {
  const path = resolve(entry);
  const target = manifest.built[path] ?? findTarget({ importer: manifest.main, kind: 'dynamic import', name: path });
  entryPath = target?.path;
  runMain(entryPath ?? entry);
};

// Node calls this for every `require`.
loader._resolveFilename = (name, parent, isMain, options) => {
  const importer = parent?.filename ?? '';
  const isFromSource = importer in manifest.built && !options?.paths;
  const target = isFromSource ? findTarget({ importer, kind: 'require', name }) : null;
  return target?.path ?? resolveFilename.call(Module, name, parent, isMain, options);
};

/**
 * Returns null if Node is to resolve the name itself. A name that the program computes is not in the manifest yet, so
 * the compiler is run for it. The compiler saves its answer in the manifest, and later tests do not wait for it.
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

/** Points a built ES module's `import.meta` at its source, and returns the CommonJS names that TypeScript may use. */
function enterModule(meta: ImportMeta, source: string): Exports {
  const module = { exports: {}, filename: source };
  const require = createRequire(source);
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
