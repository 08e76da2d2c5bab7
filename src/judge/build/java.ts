// Java cares what its file is called, and contestants do not.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../task/input-error.js';
import { decode } from '../../task/text/decode.js';
import type { Workshop } from './workshop.js';

/** What may hold braces or the word "class" without meaning them. */
const COMMENTS_AND_LITERALS: RegExp = /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const BRACES_AND_PUBLIC_TYPES: RegExp =
  /[{}]|\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)/gu;
/** The name "main", as a class file stores it. */
const MAIN: string = '\x01\x00\x04main';

export async function buildJava({ source, folder, megabytes, tool, compile }: Workshop): Promise<string[]> {
  const [javac, java] = [await tool(['javac']), await tool(['java'])];
  const text = decode(readFileSync(source));
  const name = publicType(text) ?? 'Main';
  const copy = join(folder, `${name}.java`);
  writeFileSync(copy, text);
  await compile([...javac, '-encoding', 'UTF-8', '-d', folder, '-cp', folder, copy]);
  // Left alone, the heap grows by the machine's memory and not by the limit, and the stack stays at 1 MB.
  const memory = [`-Xmx${Math.max(8, Math.floor(0.9 * megabytes))}m`, `-Xss${Math.min(megabytes, 1024)}m`];
  const settings = ['-XX:+UseSerialGC', '-XX:-UsePerfData', '-DONLINE_JUDGE=true'];
  return [...java, ...memory, ...settings, '-cp', folder, mainClass(folder, name, source)];
}

function publicType(text: string): string | undefined {
  let depth = 0;
  for (const [token, name] of text.replace(COMMENTS_AND_LITERALS, ' ').matchAll(BRACES_AND_PUBLIC_TYPES)) {
    if (name === undefined) depth += token === '{' ? 1 : -1;
    else if (depth === 0) return name;
  }
  return undefined;
}

function mainClass(folder: string, preferred: string, source: string): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (file: string): boolean => file.endsWith('.class') && readFileSync(join(folder, file)).includes(MAIN),
  );
  const chosen = files.find((file: string): boolean => basename(file, '.class') === preferred) ?? files.sort().at(-1);
  if (chosen === undefined) throw new InputError(`${source} has no class with a main method.`);
  return chosen.replace(/\.class$/, '').replace(/[\\/]/g, '.');
}
