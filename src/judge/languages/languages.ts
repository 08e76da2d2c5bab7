// The languages whose source files can be judged. To add one, add a row.
import { extname } from 'node:path';
import type { Program } from '../context.js';
import type { Build } from './build.js';
import { buildC, buildCpp } from './c.js';
import { buildGo } from './go.js';
import { buildJava } from './java.js';
import { buildForNode } from './node.js';
import { buildPython, interpreterLineOf } from './python.js';
import { buildRust } from './rust.js';

export interface Language {
  name: string;
  extensions: string[];
  build(build: Build): Promise<Program>;
  /**
   * A program that prints TRIVIAL_OUTPUT, with which toolchain/check.ts finds out whether the toolchain works. It must
   * compile without a warning under any standard, because the user's own flags, such as -Werror, apply to it too.
   */
  trivialProgram: string;
  /** Set if a source file can choose its toolchain: returns the line that makes the trivial program choose the same. */
  toolchainLineOf?(path: string): string;
  /** The environment variables that can break this toolchain. If the check fails, those that are set are shown. */
  variables: string[];
}

/** A source file in a language that the judge builds. */
export interface Source {
  path: string;
  language: Language;
}

export const TRIVIAL_OUTPUT: string = '9';

const NATIVE_VARIABLES = ['CPATH', 'LIBRARY_PATH', 'LD_LIBRARY_PATH', 'LD_PRELOAD', 'GCC_EXEC_PREFIX', 'SDKROOT'];

export const LANGUAGES: Language[] = [
  {
    name: 'C',
    extensions: ['.c'],
    build: buildC,
    trivialProgram: '#include <stdio.h>\nint main(void) { puts("9"); return 0; }\n',
    variables: ['CC', 'CFLAGS', 'C_INCLUDE_PATH', ...NATIVE_VARIABLES],
  },
  {
    name: 'C++',
    extensions: ['.cpp', '.cc', '.cxx', '.c++', '.C'],
    build: buildCpp,
    // Unlike <cstdio>, <iostream> needs the C++ library itself, both to link and to run.
    trivialProgram: '#include <iostream>\nint main() { std::cout << "9\\n"; }\n',
    variables: ['CXX', 'CXXFLAGS', 'CPLUS_INCLUDE_PATH', ...NATIVE_VARIABLES],
  },
  {
    name: 'Python',
    extensions: ['.py'],
    build: buildPython,
    trivialProgram: 'print(9)\n',
    toolchainLineOf: interpreterLineOf,
    variables: ['PYTHONHOME', 'PYTHONPATH', 'PYTHONIOENCODING', 'PYTHONINSPECT', 'VIRTUAL_ENV', 'PYENV_VERSION'],
  },
  {
    name: 'Java',
    extensions: ['.java'],
    build: buildJava,
    trivialProgram: 'public class Main { public static void main(String[] args) { System.out.println("9"); } }\n',
    variables: [
      '_JAVA_OPTIONS',
      'JAVA_TOOL_OPTIONS',
      'JDK_JAVA_OPTIONS',
      'JDK_JAVAC_OPTIONS',
      'CLASSPATH',
      'JAVA_HOME',
    ],
  },
  {
    name: 'JavaScript',
    extensions: ['.js', '.mjs', '.cjs'],
    build: buildForNode,
    trivialProgram: 'console.log(9);\n',
    variables: ['NODE_OPTIONS'],
  },
  {
    name: 'TypeScript',
    extensions: ['.ts', '.mts', '.cts'],
    build: buildForNode,
    trivialProgram: 'console.log(9 as number);\n',
    variables: ['NODE_OPTIONS'],
  },
  {
    name: 'Rust',
    extensions: ['.rs'],
    build: buildRust,
    trivialProgram: 'fn main() { println!("9"); }\n',
    variables: ['RUSTUP_TOOLCHAIN', 'RUSTUP_HOME', 'RUST_MIN_STACK', ...NATIVE_VARIABLES],
  },
  {
    name: 'Go',
    extensions: ['.go'],
    build: buildGo,
    trivialProgram: 'package main\n\nimport "fmt"\n\nfunc main() { fmt.Println(9) }\n',
    variables: ['GOFLAGS', 'GOROOT', 'GOCACHE', 'GOTMPDIR', 'GOOS', 'GOARCH', 'GOTOOLCHAIN', 'GO111MODULE', 'GODEBUG'],
  },
];

export const LANGUAGE_NAMES: string = LANGUAGES.map(({ name }) => name).join(', ');

/** The extension is first compared as it is written, because .C is C++ while .c is C. */
export function languageOf(path: string): Language | undefined {
  const withExtension = (wanted: string): Language | undefined =>
    LANGUAGES.find(({ extensions }) => extensions.includes(wanted));
  return withExtension(extname(path)) ?? withExtension(extname(path).toLowerCase());
}
