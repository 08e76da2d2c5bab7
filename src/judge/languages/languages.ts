// The languages whose source files can be judged. To add one, add a row.
import type { Program } from '../context.js';
import type { Build } from './build.js';
import { buildC, buildCpp } from './c.js';
import { buildJava } from './java.js';
import { buildForNode } from './node.js';
import { buildPython } from './python.js';

export interface Language {
  name: string;
  extensions: string[];
  build(build: Build): Promise<Program>;
}

export const LANGUAGES: Language[] = [
  { name: 'C', extensions: ['.c'], build: buildC },
  { name: 'C++', extensions: ['.cpp', '.cc', '.cxx', '.c++', '.C'], build: buildCpp },
  { name: 'Python', extensions: ['.py'], build: buildPython },
  { name: 'Java', extensions: ['.java'], build: buildJava },
  { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], build: buildForNode },
  { name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], build: buildForNode },
  { name: 'Rust', extensions: ['.rs'], build: buildRust },
  { name: 'Go', extensions: ['.go'], build: buildGo },
];

export const LANGUAGE_NAMES: string = LANGUAGES.map(({ name }) => name).join(', ');

/** The codes with which rustc reports an import, a path or a crate that it cannot find. */
const UNKNOWN_CRATE = /\bE04(32|33|63)\b/;
const CARGO_ADVICE =
  'If it uses a crate, such as proconio, run cargo build --release, and give the result after --, as in: river-rafting judge -- target/release/main';

/**
 * A Rust file does not state its edition, so each is tried, the most common first. If all fail, the first one's errors
 * are shown.
 */
async function buildRust(build: Build): Promise<Program> {
  const flags = ['-O', '--cfg=ONLINE_JUDGE', '--crate-name=main', '-o', build.executable];
  let messages: string | undefined;
  for (const edition of [2021, 2024, 2015]) {
    const result = await build.run([...build.findTool(['rustc']), `--edition=${edition}`, ...flags, build.source]);
    if (result.succeeded) return { command: [build.executable] };
    messages ??= result.stderr;
  }
  throw build.compileError(messages ?? '', UNKNOWN_CRATE.test(messages ?? '') ? CARGO_ADVICE : undefined);
}

async function buildGo(build: Build): Promise<Program> {
  const flags = ['-buildmode=exe', '-tags=ONLINE_JUDGE', '-o', build.executable];
  await build.compile([...build.findTool(['go']), 'build', ...flags, build.source]);
  return { command: [build.executable] };
}
