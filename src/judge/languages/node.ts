// JavaScript and TypeScript. Node runs the user's own file, with our hooks only if it needs them.
import { readFileSync, realpathSync } from 'node:fs';
import Module, { SourceMap, type SourceMapping } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { otherEncoding } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import type { Build } from './build.js';
import { CACHE_VARIABLE, findImport, formatByName, isScript, readScript, type Script } from './node-script.js';

const IMPORTS: RegExp = /^(?:import|export)\b[^;'"]*['"](\.[^'"]*)['"]/gm;
const REQUIRES: RegExp = /^(?:const|let|var)\b[^;=]*= *require\(['"](\.[^'"]*)['"]\)/gm;
const RELATIVE_PATH: RegExp = /['"`]\.\.?[/'"`]/;

export async function buildForNode(build: Build): Promise<Program> {
  const { folder, stack, onNote } = build.context;
  const path = realpathSync(build.source);
  const cache = join(folder, 'scripts');
  const { script, requiredModules } = readAll(build, path, cache);
  const { code, format } = script;
  await checkSyntax(build, script);

  const isMisnamed = format !== formatByName(path);
  if (isMisnamed && /\.[cm]js$/i.test(path)) {
    onNote(
      `${build.name} is run as ${format === 'module' ? 'a module' : 'CommonJS'}, though Node would go by its name.`,
    );
  }
  // V8 keeps to a stack of 1 MB unless it is told of a larger one. The rest is for Node's own calls.
  const flags = stack.kibibytes ? [`--stack-size=${Math.floor(0.8 * Math.min(stack.kibibytes, 2 ** 20))}`] : [];
  const command = [process.execPath, ...flags, path];
  const isPlain = /\.[cm]?js$/.test(path) && !isMisnamed && !RELATIVE_PATH.test(code);
  if (isPlain && !otherEncoding(readFileSync(path))) return { command };
  // In the environment, they also reach a program that starts itself again to get a deeper stack.
  const options = `${process.env.NODE_OPTIONS ?? ''} ${hookFlags(requiredModules)}`;
  return { command, environment: { NODE_OPTIONS: options, [CACHE_VARIABLE]: cache } };
}

/** Reads the main file and what it is sure to load, which keeps the removal of types out of the timed runs. */
function readAll(build: Build, main: string, cache: string): { script: Script; requiredModules: string[] } {
  const paths = new Set([main]);
  const requiredModules = new Set<string>();
  try {
    for (const path of paths) {
      const { code } = readScript(path, cache);
      const named = (pattern: RegExp): string[] =>
        [...code.matchAll(pattern)]
          .flatMap(([, name]: string[]): string | [] => findImport(name, path) ?? [])
          .filter(isScript);
      for (const other of [...named(IMPORTS), ...named(REQUIRES)]) paths.add(other);
      for (const other of named(REQUIRES)) if (readScript(other, cache).format === 'module') requiredModules.add(other);
    }
  } catch (error) {
    throw error instanceof SyntaxError ? build.compileError(error.message) : error;
  }
  return { script: readScript(main, cache), requiredModules: [...requiredModules].reverse() };
}

async function checkSyntax(build: Build, { code, format, sourceMap }: Script): Promise<void> {
  const { succeeded, stderr } = await build.run([process.execPath, '--check', `--input-type=${format}`], code);
  if (succeeded) return;
  const place = (_: string, line: string): string => {
    const entry = sourceMap && (new SourceMap(sourceMap).findEntry(Number(line) - 1, code.length) as SourceMapping);
    return `${build.name}:${entry ? entry.originalLine + 1 : line}`;
  };
  throw build.compileError(stderr.replace(/\[stdin\]:(\d+)/, place).split(/^ {4}at /m)[0]);
}

function hookFlags(requiredModules: string[]): string {
  const hooks = new URL('node-hooks.cjs', import.meta.url);
  const flags = `--enable-source-maps --require ${JSON.stringify(fileURLToPath(hooks))}`;
  if ('registerHooks' in Module) return flags;
  // Before 22.15, hooks run in a thread of their own, with a warning, and `require` cannot wait for them.
  const imports = requiredModules.map((path: string): string => {
    const [ours, name, url] = [hooks.href, path, pathToFileURL(path).href].map((text: string): string =>
      JSON.stringify(text),
    );
    return ` --import data:text/javascript,${encodeURIComponent(`(await import(${ours})).imported.set(${name}, await import(${url}))`)}`;
  });
  return `${flags} --no-warnings --experimental-loader ${hooks}${imports.join('')}`;
}
