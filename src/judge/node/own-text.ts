// Part of the runtime. A program may read its own file and run that text, as in
// `new Worker(readFileSync(__filename, 'utf8'), { eval: true })`. Under tsc that file is JavaScript, but here it is the
// TypeScript source. So such a program is given the JavaScript instead.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';

type ReadFunction = (path: unknown, ...rest: unknown[]) => unknown;

/** `plainFileOf` gives the JavaScript file to read in place of a path, or undefined if the path is not a source. */
export function readSourcesAsJavaScript(plainFileOf: (path: string) => string | undefined): void {
  const redirect = (owner: object, name: string): void => {
    const functions = owner as Record<string, ReadFunction>;
    const read = functions[name];
    functions[name] = (path, ...rest) => {
      const text = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : path;
      return read((typeof text === 'string' && plainFileOf(text)) || path, ...rest);
    };
  };
  for (const name of ['readFileSync', 'readFile', 'createReadStream']) redirect(fs, name);
  redirect(fs.promises, 'readFile');
  syncBuiltinESMExports();
}
