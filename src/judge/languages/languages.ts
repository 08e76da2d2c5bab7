// The languages whose source files can be judged. To add one, add a row.
import type { Program } from '../context.js';
import type { Build } from './build.js';
import { buildC, buildCpp } from './c.js';
import { buildGo } from './go.js';
import { buildJava } from './java.js';
import { buildForNode } from './node.js';
import { buildPython } from './python.js';
import { buildRust } from './rust.js';

export interface Language {
  name: string;
  extensions: string[];
  build(build: Build): Promise<Program>;
  /** Matches a #! line that names the interpreter with which the judge itself runs this language. */
  ownInterpreter?: RegExp;
}

const PYTHON = /(^|[\s/])(python|pypy)[\w.-]*(\s|$)/;
const NODE = /(^|[\s/])node(js)?(\s|$)/;

export const LANGUAGES: Language[] = [
  { name: 'C', extensions: ['.c'], build: buildC },
  { name: 'C++', extensions: ['.cpp', '.cc', '.cxx', '.c++', '.C'], build: buildCpp },
  { name: 'Python', extensions: ['.py'], build: buildPython, ownInterpreter: PYTHON },
  { name: 'Java', extensions: ['.java'], build: buildJava },
  { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], build: buildForNode, ownInterpreter: NODE },
  { name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], build: buildForNode, ownInterpreter: NODE },
  { name: 'Rust', extensions: ['.rs'], build: buildRust },
  { name: 'Go', extensions: ['.go'], build: buildGo },
];

export const LANGUAGE_NAMES: string = LANGUAGES.map(({ name }) => name).join(', ');
