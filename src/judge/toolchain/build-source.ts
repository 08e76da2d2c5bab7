// Turns a source file into a program that can be run.
import type { Context, Program } from '../context.js';
import { Build } from '../languages/build.js';
import type { Language } from '../languages/languages.js';

/** A source file in a language that the judge builds. */
export interface Source {
  path: string;
  language: Language;
}

/** The program runs in the build's folder, so that any file which it writes is removed afterwards. */
export async function buildSource({ path, language }: Source, context: Context): Promise<Program> {
  const build = new Build(path, context);
  return { ...(await language.build(build)), cwd: build.folder };
}
