// Produces the text of one built file: the script in its chosen format, with a source map back to the user's file.
import { pathToFileURL } from 'node:url';
import remapping from '@jridgewell/remapping';
import ts from 'typescript-api';
import { COMMONJS_NAMES } from './analyse.js';
import { isTypeScript, readText } from './files.js';
import { type Format, RUNTIME_GLOBAL, type Target } from './manifest.js';
import type { Script } from './scripts.js';
import {
  hoistImports,
  NAMESPACE_EXPORT,
  type Redirect,
  redirectDynamicImports,
  redirectImportStatements,
} from './transformers.js';
import type { Settings } from './tsconfig.js';

export interface Output {
  code: string;
  /** The code without the judge's wrapper and source map, much as tsc would write it. */
  body: string;
  sourceMap: string;
}

export function emitScript(script: Script, format: Format, redirect: Redirect, settings: Settings): Output {
  const before = script.hasDynamicImport ? [redirectDynamicImports(script.path)] : [];
  if (format === 'commonjs' && settings.format !== 'commonjs') before.push(hoistImports());
  const { outputText, sourceMapText } = ts.transpileModule(script.code, {
    fileName: 'script.js',
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: format === 'module' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      // A default import of a CommonJS file needs this option. But the option breaks code that calls a namespace, as in
      // `import * as assert from 'assert'; assert(x)`. So by default it is on only in the files that need it.
      esModuleInterop: settings.options.esModuleInterop ?? script.usesDefaultImport,
      alwaysStrict: script.isStrict,
      // Keeps unused imports, because JavaScript runs them. Where tsc would drop one, strip-types.ts already has.
      verbatimModuleSyntax: true,
      sourceMap: true,
    },
    transformers: { before, after: format === 'module' ? [redirectImportStatements(redirect)] : [] },
  });
  // The wrapper goes above the code, where a #! line would be a syntax error, so that line becomes a comment.
  // TypeScript's last line names a map file that is never written, so it is cut off.
  const body = outputText.replace(/^#!/, '//').slice(0, outputText.lastIndexOf('//# sourceMappingURL='));
  const sourceMap = mapToSource(script, sourceMapText as string);
  const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(sourceMap).toString('base64')}`;
  const wrap = format === 'module' ? wrapModule : wrapCommonJs;
  return { code: `${wrap(script, body)}\n${comment}\n`, body, sourceMap };
}

/**
 * The code of an adapter: an ES module that re-exports `names` from a CommonJS or JSON file. A direct import could
 * fail, because Node finds a CommonJS file's export names by scanning its text, and misses some.
 */
export function emitAdapter(target: Target, names: string[]): string {
  const exported = [...new Set(['default', ...names])].map((name) => JSON.stringify(name));
  const isJavaScript = /\.c?js$/.test(target.path);
  return [
    // The user's `export * from` lists no names, so it gets the ones that Node detects.
    isJavaScript && names.length === 0 ? `export * from ${JSON.stringify(pathToFileURL(target.path))};` : '',
    `const namespace = ${RUNTIME_GLOBAL}.requireAsNamespace(${JSON.stringify(target)});`,
    `export { namespace as ${JSON.stringify(NAMESPACE_EXPORT)} };`,
    ...exported.map((name, index) => `const value${index} = namespace[${name}]; export { value${index} as ${name} };`),
  ].join('\n');
}

function wrapCommonJs({ path }: Script, body: string): string {
  return `${RUNTIME_GLOBAL}.runCommonJs(module, ${JSON.stringify(path)}, function (${COMMONJS_NAMES}) {\n${body}\n});`;
}

/**
 * A TypeScript module is given `require` and the other CommonJS names that it uses. A JavaScript module is not, as in
 * Node.
 */
function wrapModule({ path, commonJsNames }: Script, body: string): string {
  const names = isTypeScript(path) ? [...commonJsNames] : [];
  return `const { ${names} } = ${RUNTIME_GLOBAL}.enterModule(import.meta, ${JSON.stringify(path)});\n${body}`;
}

/**
 * Combines the source map from stripping the types, if there is one, with the map from converting the format.
 * The wrapper adds one line above the code, so a leading ";" shifts the map by one line.
 */
function mapToSource({ path, sourceMap }: Script, conversionMap: string): string {
  const { names, mappings } = remapping(sourceMap ? [conversionMap, sourceMap] : [conversionMap], () => null);
  const source = { sources: [pathToFileURL(path).href], sourcesContent: [readText(path)] };
  return JSON.stringify({ version: 3, ...source, names, mappings: `;${mappings}` });
}
