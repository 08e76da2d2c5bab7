// Loaded into the user's program before it starts. It finds and reads the user's files, and leaves packages to Node.
import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CACHE_VARIABLE, findImport, isScript, readScript } from './node-script.js';

type Next = (subject: string, context: object) => unknown;
type Compilable = NodeJS.Module & { _compile(code: string, path: string, format?: string): void };

const CACHE: string = process.env[CACHE_VARIABLE] ?? '';

function isUsers(path: string): boolean {
  return isScript(path) && !/[\\/]node_modules[\\/]/.test(path.replace(process.argv[1], ''));
}

// Node calls these two either directly or from a thread. They only hand on what `next` returns, so both ways work.
export function resolve(name: string, context: { parentURL?: string; conditions: string[] }, next: Next): unknown {
  const isRelative = name.startsWith('.') && context.parentURL?.startsWith('file:');
  const found = isRelative && findImport(name, fileURLToPath(context.parentURL ?? ''));
  return found ? { url: pathToFileURL(found).href, shortCircuit: true } : next(name, context);
}

export function load(url: string, context: object, next: Next): unknown {
  if (!url.startsWith('file:') || !isUsers(fileURLToPath(url))) return next(url, context);
  const { code, format } = readScript(fileURLToPath(url), CACHE);
  // Without a source, CommonJS is left to the loader below, which gives it the whole of `require`.
  const isLeft = format === 'commonjs' && !('registerHooks' in Module);
  return { format, source: isLeft ? undefined : code, shortCircuit: true };
}

if ('registerHooks' in Module) (Module.registerHooks as (hooks: object) => void)({ resolve, load });

/** By path: modules that were imported before the program started, because this Node cannot require them. */
export const imported: Map<string, unknown> = new Map();

const { extensions } = createRequire(import.meta.url);
const loadAsNodeDoes = extensions['.js'];
for (const extension of ['.js', '.ts', '.mjs']) {
  extensions[extension] = (module: NodeJS.Module, path: string): void => {
    if (imported.has(path)) module.exports = imported.get(path);
    else if (!isUsers(path)) loadAsNodeDoes(module, path);
    else {
      const { code, format } = readScript(path, CACHE);
      (module as Compilable)._compile(code, path, format);
    }
  };
}
