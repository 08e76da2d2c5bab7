// Turns TypeScript into JavaScript, leaving `import` and `export` for emit.ts to convert.
// TypeScript sees the whole program, so it knows which imported names are types and what a `const enum` holds.
import { relative } from 'node:path';
import ts from 'typescript-api';
import { readText } from './files.js';
import { separateConstantExports } from './transformers.js';
import type { Settings } from './tsconfig.js';

export interface JavaScript {
  code: string;
  /** Maps `code` back to the source file. Undefined if the source is JavaScript already. */
  sourceMap?: string;
  /** Whether tsc would put "use strict" on the file. */
  isStrict?: boolean;
  syntaxError?: string;
}

/** tsc objects to octal literals and escapes, such as "\033", but it translates them correctly. */
const OCTAL_ERROR_CODES = [1121, 1487, 1488, 1489];

export class TypeStripper {
  private readonly host: ts.CompilerHost;
  private program: ts.Program | undefined;

  constructor(private readonly settings: Settings) {
    this.host = ts.createCompilerHost(settings.options);
    this.host.readFile = readText;
  }

  strip(path: string): JavaScript {
    const program = this.programWith(path);
    const file = program.getSourceFile(path) as ts.SourceFile;
    const [error] = program.getSyntacticDiagnostics(file).filter(({ code }) => !OCTAL_ERROR_CODES.includes(code));
    if (error) return { code: '', syntaxError: describeDiagnostic(path, error) };
    const { strict, alwaysStrict = strict } = this.settings.options;
    const result: JavaScript = { code: '', isStrict: alwaysStrict || ts.isExternalModule(file) };
    const keepOutput = (name: string, text: string): void => {
      result[name.endsWith('.map') ? 'sourceMap' : 'code'] = text;
    };
    program.emit(file, keepOutput, undefined, false, { after: [separateConstantExports()] });
    return result;
  }

  /**
   * Returns a ts.Program that can emit this file, reusing the last one if possible. A ts.Program follows imports but
   * not calls of `require`, so a file that is only required needs a new ts.Program.
   */
  private programWith(path: string): ts.Program {
    const { options, declarationFiles } = this.settings;
    if (this.program?.getRootFileNames().includes(path) || this.isEmittable(path)) return this.program as ts.Program;
    // With allowNonTsExtensions, the extension may be in capitals.
    this.program = ts.createProgram([path, ...declarationFiles], { ...options, allowNonTsExtensions: true }, this.host);
    return this.program;
  }

  /** A ts.Program emits nothing for a file that it found through a package's name. */
  private isEmittable(path: string): boolean {
    const file = this.program?.getSourceFile(path);
    return file !== undefined && !this.program?.isSourceFileFromExternalLibrary(file);
  }
}

function describeDiagnostic(path: string, { file, start, messageText }: ts.DiagnosticWithLocation): string {
  const { line } = file.getLineAndCharacterOfPosition(start);
  const text = file.text.slice(file.getLineStarts()[line], file.getLineEndOfPosition(start));
  return `${relative('.', path)}:${line + 1}\n${text}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}
