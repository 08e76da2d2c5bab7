// Decides whether Node can run a program's files unchanged and, if they must be built, which become ES modules and
// which CommonJS. A file's "declared" format is the one that its extension or package.json gives it. README.md in this
// folder defines the other terms.
import { extname } from 'node:path';
import { compileFunction } from 'node:vm';
import { COMMONJS_NAMES } from './analyse.js';
import { declaredFormat, isTypeScript } from './files.js';
import type { Format, LoadKind } from './manifest.js';
import { resolveAsRequire } from './resolve.js';
import { type Dependency, formatOfPackageFile, type Script, type Scripts, staticClosure } from './scripts.js';
import type { Settings } from './tsconfig.js';

/**
 * Whether this Node can `require` an ES module. Such a Node also runs a .js file as a module if it is not valid
 * CommonJS.
 */
const HAS_MODULE_INTEROP = (process.features as { require_module?: boolean }).require_module === true;

/**
 * The format that a file would have by itself: its code decides first, then its declared format, then tsconfig.json.
 * chooseFormats may override this to match the file that loads it.
 */
export function ownFormat(script: Script, settings: Settings): Format {
  const { path, needsModule, hasModuleStatements, commonJsNames, assumesCommonJs } = script;
  if (needsModule || (hasModuleStatements && !isTypeScript(path))) return 'module';
  // Using a name such as `require` or `module` makes a file CommonJS. In a .mjs file, a name that the code also tests
  // with `typeof` does not count, because Node can run `if (typeof module !== 'undefined') …` in an ES module.
  if (extname(path) === '.mjs' ? assumesCommonJs : commonJsNames.size > 0) return 'commonjs';
  const configured = hasModuleStatements && settings.format === 'module' ? 'module' : 'commonjs';
  return declaredFormat(path) ?? configured;
}

/**
 * Maps each file's path to the format in which to build it. `kind` is how `entry` itself is loaded.
 *
 * Where possible, a file with import or export statements takes the format of the file that loads it. That way
 * `require` is not given an ES module, which older versions of Node refuse, and an importer sees later assignments to
 * an exported variable (a live binding).
 */
export function chooseFormats(
  entry: Script,
  kind: LoadKind,
  scripts: Scripts,
  settings: Settings,
): Map<string, Format> {
  const formats = new Map<string, Format>();
  const formatWhenLoadedBy = (script: Script, loadKind: LoadKind, importer?: Script): Format => {
    if (staticClosure(script, scripts).some(canOnlyBeModule)) return 'module';
    if (loadKind === 'require') return 'commonjs';
    // A file that is declared CommonJS stays so when a declared module imports it, as when a.mts imports b.cts.
    const staysCommonJs =
      importer && declaredFormat(importer.path) === 'module' && declaredFormat(script.path) === 'commonjs';
    const followsImporter =
      loadKind === 'import' && script.hasModuleStatements && !script.hasCommonJsExports && !staysCommonJs;
    return followsImporter ? 'module' : ownFormat(script, settings);
  };
  const visit = (script: Script, loadKind: LoadKind, importer?: Script): void => {
    const format = formatWhenLoadedBy(script, loadKind, importer);
    // A file that is both imported and required must be CommonJS, which both can load.
    if (formats.get(script.path) === format || formats.get(script.path) === 'commonjs') return;
    formats.set(script.path, format);
    for (const dependency of script.dependencies) {
      const loaded = scripts.get(dependency.path ?? '');
      if (loaded) visit(loaded, builtKind(dependency.kind, format), script);
    }
  };
  visit(entry, kind);
  return formats;
}

/** In a file that is built as CommonJS, an import statement becomes a call of `require`. */
export function builtKind(kind: LoadKind, format: Format): LoadKind {
  return kind === 'import' && format === 'commonjs' ? 'require' : kind;
}

/**
 * Whether the file cannot be converted to CommonJS: its own code needs an ES module, or it imports a package that
 * would be an ES module even if it were loaded by `require`.
 */
function canOnlyBeModule({ path: importer, needsModule, dependencies }: Script): boolean {
  const isModuleOnlyPackage = ({ kind, name, path, isSource }: Dependency): boolean =>
    kind === 'import' &&
    path !== undefined &&
    !isSource &&
    formatOfPackageFile(resolveAsRequire(name, importer) ?? path) === 'module';
  return needsModule || dependencies.some(isModuleOnlyPackage);
}

/**
 * Whether no build is needed: this version of Node would run every source file in the format that ownFormat gives it,
 * and could load everything that those files import or require.
 */
export function runsAsItIs(scripts: Scripts, settings: Settings): boolean {
  const runsUnchanged = (script: Script): boolean =>
    script.isUtf8 &&
    ['.js', '.mjs', '.cjs'].includes(extname(script.path)) &&
    ownFormat(script, settings) === formatInNode(script);
  const isLoadable = ({ kind, path = '', isFoundByNode, hasAttributes }: Dependency): boolean => {
    if (!isFoundByNode) return false;
    // Node imports JSON only if the import says `with { type: 'json' }`.
    if (kind !== 'require') return hasAttributes || extname(path) !== '.json';
    const script = scripts.get(path);
    return !script || HAS_MODULE_INTEROP || ownFormat(script, settings) === 'commonjs';
  };
  return [...scripts.values()].every((script) => runsUnchanged(script) && script.dependencies.every(isLoadable));
}

/** The format in which this version of Node would run the source file if it were not built. */
function formatInNode({ path, code }: Script): Format {
  return declaredFormat(path) ?? (HAS_MODULE_INTEROP && !compilesAsCommonJs(code) ? 'module' : 'commonjs');
}

function compilesAsCommonJs(code: string): boolean {
  try {
    compileFunction(code, COMMONJS_NAMES);
    return true;
  } catch {
    return false;
  }
}
