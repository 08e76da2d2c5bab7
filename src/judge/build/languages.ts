// The languages whose source files can be judged. To add one, add a row.
import { join, resolve } from 'node:path';
import { buildJava } from './java.js';
import { buildScript } from './script.js';
import type { Workshop } from './workshop.js';

export interface Language {
  extensions: string[];
  /** Builds the source, and returns the command that runs the result. */
  build(workshop: Workshop): Promise<string[]>;
}

const IS_WINDOWS: boolean = process.platform === 'win32';

export const LANGUAGES: Language[] = [
  {
    extensions: ['.cpp', '.cc', '.cxx', '.c++', '.C'],
    build: native('CXX', ['g++', 'c++', 'clang++'], '-std=gnu++2a', '-xc++'),
  },
  { extensions: ['.c'], build: native('CC', ['gcc', 'cc', 'clang'], '-xc') },
  { extensions: ['.py'], build: buildPython },
  { extensions: ['.java'], build: buildJava },
  { extensions: ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'], build: buildScript },
];

function native(variable: string, compilers: string[], ...dialect: string[]): Language['build'] {
  return async ({ source, folder, megabytes, tool, compile }: Workshop): Promise<string[]> => {
    const words = await tool(compilers, variable);
    const program = join(folder, IS_WINDOWS ? 'main.exe' : 'main');
    // On Windows the stack is fixed when the program is linked.
    const stack = IS_WINDOWS ? [`-Wl,--stack,${Math.min(megabytes, 1024) * 2 ** 20}`] : [];
    // Flags in the variable come after ours, and so win.
    const firstFlag = words.findIndex((word: string): boolean => word.startsWith('-'));
    const ours = ['-O2', '-DONLINE_JUDGE', ...dialect, ...stack];
    await compile([
      ...words.toSpliced(firstFlag < 0 ? words.length : firstFlag, 0, ...ours),
      '-o',
      program,
      source,
      '-lm',
    ]);
    return [program];
  };
}

async function buildPython({ source, folder, tool, compile }: Workshop): Promise<string[]> {
  // On Windows, python3 is usually only an advertisement for the Store.
  const found = await tool(IS_WINDOWS ? ['py', 'python'] : ['python3', 'python']);
  await compile([...found, '-X', `pycache_prefix=${folder}`, '-m', 'py_compile', source]);
  return [...found, '-B', resolve(source)];
}
