// Reads a source file, and tells its language and declared format from its path.
import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import ts from 'typescript-api';
import { decode } from '../../task/text/decode.js';
import type { Format } from './manifest.js';

export function isTypeScript(path: string): boolean {
  return ['.ts', '.mts', '.cts'].includes(extname(path).toLowerCase());
}

export function isJavaScript(path: string): boolean {
  return ['.js', '.mjs', '.cjs'].includes(extname(path).toLowerCase());
}

/** The file's text, decoded from UTF-8, UTF-16 or Shift-JIS, or undefined if the file cannot be read. */
export function readText(path: string): string | undefined {
  try {
    return decode(readFileSync(path));
  } catch {
    return undefined;
  }
}

/** The format that the extension declares, or else the "type" of the nearest package.json, if that has one. */
export function declaredFormat(path: string): Format | undefined {
  const extension = extname(path).toLowerCase();
  if (['.mjs', '.mts'].includes(extension)) return 'module';
  if (['.cjs', '.cts', '.json', '.node'].includes(extension)) return 'commonjs';
  // Node does not look beyond a folder named node_modules.
  for (let folder = dirname(path); basename(folder) !== 'node_modules'; folder = dirname(folder)) {
    const text = readText(join(folder, 'package.json'));
    if (text !== undefined) {
      const type = ts.parseConfigFileTextToJson('package.json', text).config?.type;
      return type === 'module' || type === 'commonjs' ? type : undefined;
    }
    if (folder === dirname(folder)) break;
  }
  return undefined;
}
