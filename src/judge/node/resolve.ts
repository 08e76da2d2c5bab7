// Finds the file that an import or a require names, by Node's rules and by TypeScript's.
import { realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { moduleResolve } from 'import-meta-resolve';
import ts from 'typescript-api';
import { isJavaScript, isTypeScript } from './files.js';
import type { LoadRequest } from './manifest.js';

export interface Resolution {
  /** Undefined for a missing file, and for a built-in module such as node:fs. */
  path?: string;
  /**
   * Whether the file is part of the program. If not, it is data or belongs to a package, and Node loads it as it is.
   */
  isSource: boolean;
  /** Whether Node's own rules resolve the name to this same `path`. */
  isFoundByNode: boolean;
}

const IMPORT_CONDITIONS = new Set(['node', 'import']);

export function resolveName(request: LoadRequest, options: ts.CompilerOptions): Resolution {
  const { importer, kind, name } = request;
  if (isBuiltin(name)) return { isSource: false, isFoundByNode: true };
  const [imported, required] = [resolveAsImport(name, importer), resolveAsRequire(name, importer)];
  const byNode = kind === 'require' ? required : imported;
  const found = resolveAsTypeScript(name, importer, options);
  // A package may ship TypeScript sources beside its JavaScript. TypeScript would pick the sources, so Node's choice
  // wins.
  const byTypeScript = found?.isPackage ? undefined : found?.path;
  // To tsc, "./b.js" means b.ts even if an old b.js stands beside it.
  const preferred = isTypeScript(importer) ? (byTypeScript ?? byNode) : byNode;
  const path = preferred ?? required ?? byTypeScript ?? imported ?? found?.path;
  const namesUsersFile = ts.isExternalModuleNameRelative(name) || name.startsWith('file:') || path === byTypeScript;
  const isSource = path !== undefined && (isTypeScript(path) || (isJavaScript(path) && namesUsersFile));
  return { path, isSource, isFoundByNode: path === byNode };
}

export function resolveAsRequire(name: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(name);
  } catch {
    return undefined;
  }
}

function resolveAsImport(name: string, importer: string): string | undefined {
  try {
    const specifier = isAbsolute(name) ? pathToFileURL(name).href : name;
    return fileURLToPath(moduleResolve(specifier, pathToFileURL(importer), IMPORT_CONDITIONS));
  } catch {
    return undefined;
  }
}

/** TypeScript's rules add the `paths` option, names without an extension, and ".js" written for a ".ts" file. */
function resolveAsTypeScript(
  name: string,
  importer: string,
  options: ts.CompilerOptions,
): { path: string; isPackage?: boolean } | undefined {
  // Declaration files are hidden, so that the code that they describe is found.
  const fileExists = (path: string): boolean => !/\.d\.[cm]?ts$/.test(path) && ts.sys.fileExists(path);
  const withAnyFile = { ...options, allowJs: true, resolveJsonModule: true };
  const found = ts.resolveModuleName(name, importer, withAnyFile, { ...ts.sys, fileExists }).resolvedModule;
  if (!found) return undefined;
  const isPackage = found.isExternalLibraryImport && !ts.isExternalModuleNameRelative(name);
  return { path: realpathSync(found.resolvedFileName), isPackage };
}
