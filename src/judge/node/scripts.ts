// Reads a program's source files, by following what each one loads.
import { readFileSync } from 'node:fs';
import { nonUtf8Encoding } from '../../task/text/decode.js';
import { type Analysis, analyse, type Load } from './analyse.js';
import { declaredFormat, isJavaScript, isTypeScript, readText } from './files.js';
import type { Format } from './manifest.js';
import { type Resolution, resolveName } from './resolve.js';
import { type JavaScript, TypeStripper } from './strip-types.js';
import type { Settings } from './tsconfig.js';

export type Dependency = Load & Resolution;

/** One source file of the program. */
export interface Script extends JavaScript, Omit<Analysis, 'loads'> {
  path: string;
  isUtf8: boolean;
  dependencies: Dependency[];
}

/** A program's source files, keyed by their paths. */
export type Scripts = Map<string, Script>;

export function readScripts(entry: string, settings: Settings): Scripts {
  const stripper = new TypeStripper(settings);
  const scripts: Scripts = new Map();
  const paths = new Set([entry]);
  // The loop also visits the paths that it adds to the set.
  for (const path of paths) {
    const javaScript = isTypeScript(path) ? stripper.strip(path) : { code: readText(path) ?? '' };
    const { loads, ...analysis } = analyse(javaScript.code);
    const dependencies = loads.map((load) => ({
      ...load,
      ...resolveName({ importer: path, ...load }, settings.options),
    }));
    scripts.set(path, { path, isUtf8: !nonUtf8Encoding(readFileSync(path)), dependencies, ...javaScript, ...analysis });
    for (const dependency of dependencies) if (dependency.isSource) paths.add(dependency.path as string);
  }
  return scripts;
}

/** The scripts that run whenever `script` does: itself, and all that its import statements lead to. */
export function staticClosure(script: Script, scripts: Scripts): Script[] {
  const closure = new Set([script]);
  for (const { dependencies } of closure) {
    for (const { kind, path } of dependencies) {
      const imported = kind === 'import' && scripts.get(path ?? '');
      if (imported) closure.add(imported);
    }
  }
  return [...closure];
}

const packageFormats = new Map<string, Format>();

/** The format in which Node loads a file that is not one of the program's sources, such as a package's. */
export function formatOfPackageFile(path: string): Format {
  const hasModuleSyntax = (): boolean => isJavaScript(path) && analyse(readText(path) ?? '').hasModuleStatements;
  const format = packageFormats.get(path) ?? declaredFormat(path) ?? (hasModuleSyntax() ? 'module' : 'commonjs');
  packageFormats.set(path, format);
  return format;
}
