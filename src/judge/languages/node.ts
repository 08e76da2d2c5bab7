// JavaScript and TypeScript. Node runs the user's own file, with our hooks only if it needs them.
import { readFileSync, realpathSync } from 'node:fs';
import Module, { SourceMap, type SourceMapping } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { otherEncoding } from '../../task/text/decode.js';
import type { Program } from '../context.js';
import type { Build } from './build.js';
import { CACHE_VARIABLE, findImport, formatByName, isTypeScript, readScript, type Script } from './node-script.js';

const IMPORTS: RegExp = /^(?:import|export)\b[^;'"]*['"](\.[^'"]*)['"]/gm;
const RELATIVE_PATH: RegExp = /['"`]\.\.?[/'"`]/;

export async function buildForNode(build: Build): Promise<Program> {
  const { folder, stack, onNote } = build.context;
  const path = realpathSync(build.source);
  const cache = join(folder, 'scripts');
  const script = removeAllTypes(build, path, cache);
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
  const options = `${process.env.NODE_OPTIONS ?? ''} ${hookFlags()}`;
  return { command, environment: { NODE_OPTIONS: options, [CACHE_VARIABLE]: cache } };
}

/** Returns the main file. Doing its imports now keeps that work out of the timed runs. */
function removeAllTypes(build: Build, main: string, cache: string): Script {
  const paths = new Set([main]);
  const [script] = Array.from(paths, (path: string): Script => {
    try {
      const script = readScript(path, cache);
      for (const [, name] of script.code.matchAll(IMPORTS)) {
        const imported = findImport(name, path);
        if (imported && isTypeScript(imported)) paths.add(imported);
      }
      return script;
    } catch (error) {
      throw error instanceof SyntaxError ? build.compileError(error.message) : error;
    }
  });
  return script;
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

function hookFlags(): string {
  const hooks = new URL('node-hooks.cjs', import.meta.url);
  // Before 22.15, hooks can only run in a thread of their own, and Node warns that they are experimental.
  const thread = 'registerHooks' in Module ? '' : ` --no-warnings --experimental-loader ${hooks}`;
  return `--enable-source-maps --require ${JSON.stringify(fileURLToPath(hooks))}${thread}`;
}
