// Finds the errors that stop a file from starting, and names their place in the user's file.
import { spawnSync } from 'node:child_process';
import { isBuiltin, SourceMap, type SourceMapping } from 'node:module';
import { relative } from 'node:path';
import type { Format } from './manifest.js';
import type { Script } from './scripts.js';

interface Code {
  code: string;
  sourceMap?: string;
}

/** Asks Node to parse the code. If that fails, returns Node's message with the user's file and line in it. */
export function findSyntaxError(path: string, { code, sourceMap }: Code, format: Format): string | undefined {
  const args = ['--check', `--input-type=${format}`];
  const { status, stderr } = spawnSync(process.execPath, args, { input: code, encoding: 'utf8', maxBuffer: Infinity });
  if (status === 0) return undefined;
  const [message] = stderr.slice(Math.max(0, stderr.indexOf('[stdin]:'))).split(/^ {4}at /m);
  return message.replace(/^\[stdin\]:(\d+)/, (_, line) => describePlace(path, Number(line) - 1, sourceMap));
}

/** Only import statements are checked, because a call of `require` or `import()` may never be reached. */
export function findMissingImport({ path: importer, dependencies, sourceMap }: Script): string | undefined {
  const missing = dependencies.find(
    ({ kind, name, path }) => kind === 'import' && path === undefined && !isBuiltin(name) && !name.startsWith('data:'),
  );
  return missing && `${describePlace(importer, missing.line, sourceMap)}\nCannot find module '${missing.name}'.`;
}

/** Returns "file:line" in the user's source. `line` is a line of the generated code, counted from 0. */
function describePlace(path: string, line: number, sourceMap?: string): string {
  const entry = sourceMap && new SourceMap(JSON.parse(sourceMap)).findEntry(line, Number.MAX_SAFE_INTEGER);
  const sourceLine = (entry as Partial<SourceMapping> | undefined)?.originalLine ?? line;
  return `${relative('.', path)}:${sourceLine + 1}`;
}
