// Loaded into the user's program before it starts. It finds and reads the user's files, and leaves packages to Node.
import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CACHE_VARIABLE, findImport, readScript } from './node-script.js';

type Next = (subject: string, context: object) => unknown;
type Compilable = NodeJS.Module & { _compile(code: string, path: string, format?: string): void };

const CACHE: string = process.env[CACHE_VARIABLE] ?? '';

function isUsers(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path) && !/[\\/]node_modules[\\/]/.test(path.replace(process.argv[1], ''));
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

if ('registerHooks' in Module) {
  (Module.registerHooks as (hooks: object) => void)({ resolve, load });
} else {
  const { extensions } = createRequire(import.meta.url);
  const loadAsNodeDoes = extensions['.js'];
  extensions['.js'] = extensions['.ts'] = (module: NodeJS.Module, path: string): void => {
    if (!isUsers(path)) return void loadAsNodeDoes(module, path);
    const { code, format } = readScript(path, CACHE);
    (module as Compilable)._compile(code, path, format);
  };
}
