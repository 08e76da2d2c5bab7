// Reads the options of the nearest tsconfig.json that change what a program means.
import { dirname, resolve } from 'node:path';
import ts from 'typescript-api';
import { readText } from './files.js';

export interface Settings {
  /** The options with which types are stripped and names are resolved. */
  options: ts.CompilerOptions;
  /**
   * The format that the `module` option asks for. Undefined if the option is not set, leaves the choice to package.json
   * (as nodenext does), or names a format that Node cannot run (such as amd).
   */
  format?: 'module' | 'commonjs';
  /** The project's .d.ts files, which may declare a `const enum`. */
  declarationFiles: string[];
  /** A message for each part of tsconfig.json that could not be read. */
  problems: string[];
}

/** TypeScript exports these functions, but leaves them out of its type declarations. */
interface OptionGetters {
  getESModuleInterop(options: ts.CompilerOptions): boolean;
  getEmitModuleDetectionKind(options: ts.CompilerOptions): ts.ModuleDetectionKind;
  getUseDefineForClassFields(options: ts.CompilerOptions): boolean;
}

/**
 * The options that are taken from tsconfig.json as they are. `pathsBasePath` is where the parser records the folder that `paths` is
 * relative to.
 */
const HONOURED_OPTIONS = [
  'alwaysStrict',
  'baseUrl',
  'emitDecoratorMetadata',
  'esModuleInterop',
  'experimentalDecorators',
  'moduleSuffixes',
  'paths',
  'pathsBasePath',
  'rootDirs',
  'strict',
  'verbatimModuleSyntax',
];

/** The options that tsconfig.json cannot change. */
const FIXED_OPTIONS: ts.CompilerOptions = {
  // Every supported Node runs ES2022, and for that target TypeScript still translates decorators and `using`.
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Keeps an object for each `const enum`. tsc cannot inline its values into a JavaScript file, or into code that loads
  // the enum's file by a computed name.
  preserveConstEnums: true,
  noCheck: true,
  noLib: true,
  types: [],
  sourceMap: true,
};

// The judge reports an error in tsconfig.json only if options may have been lost by it, and so not an unknown option.
// The two constants below pick out those errors by TypeScript's diagnostic codes.
/** A file, such as the one in `extends`, cannot be read or found. */
const UNREADABLE_FILE_CODES = [5083, 6053];
/** Lower codes mean malformed JSON. */
const FIRST_CODE_AFTER_SYNTAX_ERRORS = 2000;

export function readSettings(source: string): Settings {
  const path = ts.findConfigFile(dirname(source), ts.sys.fileExists);
  const nearest = path === undefined ? undefined : parseConfig(path);
  if (!nearest) return { options: FIXED_OPTIONS, declarationFiles: [], problems: [] };
  const project = findProjectOf(source, nearest, new Set()) ?? nearest;
  const honoured = Object.entries(project.options).filter(([name]) => HONOURED_OPTIONS.includes(name));
  return {
    options: {
      ...impliedOptions(project.options),
      ...Object.fromEntries(honoured),
      ...FIXED_OPTIONS,
    } as ts.CompilerOptions,
    format: formatOf(project.options.module),
    declarationFiles: project.fileNames.filter((name) => name.endsWith('.d.ts')),
    problems: ts
      .getConfigFileParsingDiagnostics(project)
      .filter(({ code }) => code < FIRST_CODE_AFTER_SYNTAX_ERRORS || UNREADABLE_FILE_CODES.includes(code))
      .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  };
}

function parseConfig(path: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, readFile: readText, onUnRecoverableConfigFileDiagnostic: () => {} };
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host);
}

/**
 * Finds the project that includes `source`. A tsconfig.json may include no files, and only list others in `references`.
 */
function findProjectOf(
  source: string,
  project: ts.ParsedCommandLine,
  visited: Set<string>,
): ts.ParsedCommandLine | undefined {
  if (project.fileNames.some((name) => resolve(name) === source)) return project;
  for (const path of (project.projectReferences ?? []).map(ts.resolveProjectReferencePath)) {
    if (visited.has(path)) continue;
    visited.add(path);
    const referenced = parseConfig(path);
    const found = referenced && findProjectOf(source, referenced, visited);
    if (found) return found;
  }
  return undefined;
}

/**
 * The values that tsc derives from `target` and `module`, such as `esModuleInterop` from `module: nodenext`. They must
 * be taken now, because FIXED_OPTIONS replaces those two options.
 */
function impliedOptions(options: ts.CompilerOptions): ts.CompilerOptions {
  // The parser leaves the key without a value if the target is newer than any that it knows.
  const known = 'target' in options ? { ...options, target: options.target ?? ts.ScriptTarget.ESNext } : options;
  const tsc = ts as unknown as OptionGetters;
  return {
    useDefineForClassFields: tsc.getUseDefineForClassFields(known),
    moduleDetection: tsc.getEmitModuleDetectionKind(known),
    // If this is neither set nor implied, emit.ts chooses it for each file.
    esModuleInterop: tsc.getESModuleInterop(known) || undefined,
  };
}

function formatOf(module: ts.ModuleKind = ts.ModuleKind.None): Settings['format'] {
  if (module === ts.ModuleKind.CommonJS) return 'commonjs';
  return module >= ts.ModuleKind.ES2015 && module <= ts.ModuleKind.ESNext ? 'module' : undefined;
}
