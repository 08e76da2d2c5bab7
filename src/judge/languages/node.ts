// JavaScript and TypeScript. The compiler decides whether Node can run the source as it is, and builds it if not.
// See ../node/README.md.
import { copyFileSync, mkdirSync, realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Context, Program } from '../context.js';
import { findMissingLibrary } from '../diagnostics/missing-library.js';
import type { CompilerReport } from '../node/compile.js';
import type { Build } from './build.js';
import { adviseOnRuntime } from './other-runtimes.js';

const MAX_STACK_KIBIBYTES = 2 ** 20;
/** V8 may use this share of the stack. The rest is for Node's own calls. */
const STACK_SHARE = 0.8;

export async function buildForNode(build: Build): Promise<Program> {
  const folder = join(build.context.folder, 'scripts');
  mkdirSync(folder);
  const { isBuilt } = await compile(build, folder);
  return {
    ...nodeProgram(build.source, isBuilt ? copyRuntime(folder) : undefined, build.context.stack),
    adviseOnFailure: async ({ stderr, stderrStart = '', fatalError }) => ({
      hints: adviseOnRuntime(build.source, stderrStart + stderr),
      missingLibrary: findMissingLibrary('Node', fatalError?.message ?? '', 'Node'),
    }),
  };
}

/** `runtime` is the path of the runtime, if the source was built. */
export function nodeProgram(source: string, runtime: string | undefined, { kibibytes }: Context['stack']): Program {
  const flags = runtime ? ['--enable-source-maps', '--require', runtime] : [];
  const start = [...flags, realpathSync(source)];
  // V8 keeps to a stack of 1 MB unless it is told of a larger one.
  const stackFlags = kibibytes
    ? [`--stack-size=${Math.floor(STACK_SHARE * Math.min(kibibytes, MAX_STACK_KIBIBYTES))}`]
    : [];
  // A program that starts itself again passes on either its flags or its environment, so both preload the runtime.
  const options = [process.env.NODE_OPTIONS ?? '', ...flags.map((flag) => JSON.stringify(flag))].join(' ');
  return {
    command: [process.execPath, ...stackFlags, ...start],
    smallStackCommand: [process.execPath, ...start],
    environment: runtime ? { NODE_OPTIONS: options } : {},
  };
}

async function compile(build: Build, folder: string): Promise<CompilerReport> {
  const compiler = fileURLToPath(new URL('node/compiler.js', import.meta.url));
  const { succeeded, stdout, stderr } = await build.run([process.execPath, compiler, folder, build.source]);
  if (!succeeded) throw build.compileError(stderr);
  // A module that NODE_OPTIONS preloads may have printed lines before the report.
  const report: CompilerReport = JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1));
  for (const problem of report.configProblems) build.context.onNote(`${problem} The rest of it is used.`);
  if (report.error) {
    throw build.compileError(report.error, {
      hints: adviseOnRuntime(build.source, report.error),
      missingLibrary: findMissingLibrary('Node', report.error, 'Node'),
    });
  }
  if (extname(build.source).toLowerCase() === (report.format === 'module' ? '.cjs' : '.mjs')) {
    const format = report.format === 'module' ? 'a module' : 'CommonJS';
    build.context.onNote(`${build.name} is run as ${format}, though Node would go by its name.`);
  }
  return report;
}

/** The runtime looks for the manifest in its own folder. */
function copyRuntime(folder: string): string {
  const copy = join(folder, 'runtime.cjs');
  copyFileSync(new URL('node/runtime.cjs', import.meta.url), copy);
  return copy;
}
