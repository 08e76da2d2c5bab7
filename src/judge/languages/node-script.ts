// One JavaScript or TypeScript file, as Node is to run it. Both the build and the running program's hooks ask here.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire, type SourceMapPayload } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type * as Swc from '@swc/wasm-typescript';
import { decode } from '../../task/text/decode.js';

export const CACHE_VARIABLE: string = 'RIVER_RAFTING_SCRIPTS';

export interface Script {
  code: string;
  format: 'module' | 'commonjs';
  /** For TypeScript: from `code` back to the file. */
  sourceMap?: SourceMapPayload;
}

/** How V8 refuses a module's syntax in CommonJS. An await in the middle of an expression just looks like a name. */
const MODULE_SYNTAX: RegExp = /import statement|token 'export'|import\.meta|await is only valid/;
const COMMONJS_CODE: RegExp = /^(?!\s*(\/\/|\/?\*)).*(?<![.\w$])(require\s*\(|module\.exports\b|exports\.\w+\s*=)/m;

/** tsc makes CommonJS of a file that imports, so TypeScript may mix the two. A module has to be given these. */
const COMMONJS_NAMES: Record<string, string> = {
  __filename: '__own.path',
  __dirname: '__own.folder',
  module: '__own.module',
  require: 'Object.assign(__createRequire(__own.path), { main: process.argv[1] === __own.path && __own.module })',
};

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

function isTypeScript(path: string): boolean {
  return /\.[cm]?ts$/i.test(path);
}

/** @throws SyntaxError if TypeScript cannot be parsed. */
export function readScript(path: string, cache: string): Script {
  const text = decode(readFileSync(path));
  if (!isTypeScript(path)) return { code: text, format: formatOf(path, text) };
  const cached = join(cache, createHash('sha256').update(`${path}\0${text}`).digest('hex'));
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, 'utf8'));
  const script = removeTypes(path, text);
  mkdirSync(cache, { recursive: true });
  const unfinished = `${cached}-${Math.random()}`;
  writeFileSync(unfinished, JSON.stringify(script));
  renameSync(unfinished, cached);
  return script;
}

/** The file that a relative import means, also if it has no extension, or says .js for .ts. */
export function findImport(name: string, importer: string): string | undefined {
  const base = resolve(dirname(importer), name);
  const extensions = isTypeScript(importer) ? ['.ts', '.js'] : ['.js', '.ts'];
  const guesses = [base, join(base, 'index')].flatMap((start: string): string[] =>
    extensions.map((extension: string): string => start + extension),
  );
  const found = [base, base.replace(/js$/, 'ts'), ...guesses].find(
    (path: string): boolean => existsSync(path) && statSync(path).isFile(),
  );
  return found && realpathSync(found);
}

/** What Node goes by: the extension, or else the nearest package.json. */
export function formatByName(path: string): Script['format'] {
  if (/\.[cm][jt]s$/i.test(path)) return /m..$/i.test(path) ? 'module' : 'commonjs';
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest))
      return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8')) ? 'module' : 'commonjs';
    if (folder === dirname(folder)) return 'commonjs';
  }
}

/** Where the code can only be one or the other, it decides, whatever the file is called and wherever it stands. */
function formatOf(path: string, code: string): Script['format'] {
  try {
    compileFunction(code.replace(/^#!/, '//'), ['exports', 'require', 'module', '__filename', '__dirname']);
  } catch (error) {
    const { message } = error as Error;
    if (MODULE_SYNTAX.test(message) || /\bawait\b|^\s*(import|export)\b/m.test(code)) return 'module';
  }
  return COMMONJS_CODE.test(code) ? 'commonjs' : formatByName(path);
}

function removeTypes(path: string, text: string): Script {
  const { code, map } = transform(path, text.replace(/^#!/, '//'));
  const format = formatOf(path, code);
  const sourceMap = JSON.parse(map ?? '');
  // The names take a line of their own, which the map must skip.
  sourceMap.mappings = `;${sourceMap.mappings}`;
  const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(sourceMap)).toString('base64')}`;
  return {
    code: `${format === 'module' ? declareCommonJsNames(path, code) : ''}\n${code}\n${comment}`,
    format,
    sourceMap,
  };
}

function transform(path: string, text: string): Swc.TransformOutput {
  // It takes a tenth of a second to load, which a run that finds its files in the cache does not spend.
  const { transformSync }: typeof Swc = createRequire(import.meta.url)('@swc/wasm-typescript');
  const filename = pathToFileURL(path).href;
  try {
    return transformSync(text, {
      mode: 'transform',
      filename,
      sourceMap: true,
      transform: { nativeClassProperties: true },
    });
  } catch (error) {
    const { message, snippet = '', startLine = 1 } = error as Error & { snippet?: string; startLine?: number };
    throw new SyntaxError(`${relative('.', path)}:${startLine}\n${snippet}${message}`);
  }
}

function declareCommonJsNames(path: string, code: string): string {
  const isWanted = (name: string): boolean =>
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(
      `^(export )?(const|let|var|(async )?function|class|import) ([^=;(]*[\\s,{])?${name}\\b(?!['"])`,
      'm',
    ).test(code);
  const names = Object.keys(COMMONJS_NAMES).filter(isWanted);
  if (names.length === 0) return '';
  const own = JSON.stringify({ path, folder: dirname(path), module: { exports: {} } });
  const declarations = names.map((name: string): string => `${name} = ${COMMONJS_NAMES[name]}`);
  return `import { createRequire as __createRequire } from 'node:module'; const __own = ${own}, ${declarations.join()};`;
}
