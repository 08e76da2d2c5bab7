// JavaScript and TypeScript are bundled, so that neither Node's version nor a package.json nearby decides how they are read.
import { join, resolve } from 'node:path';
import type { BuildFailure, Format, Message } from 'esbuild-wasm';
import { CompileError, type Workshop } from './workshop.js';

const REQUIRE_FOR_MODULES: string = 'const require = (await import("node:module")).createRequire(import.meta.url);';

export async function buildScript(workshop: Workshop): Promise<string[]> {
  const { source, stackKibibytes } = workshop;
  const esbuild = await import('esbuild-wasm');
  // CommonJS forgives more, such as undeclared variables, so only a program that needs to be a module is built as one.
  let { outfile, errors } = await bundle(workshop, 'cjs');
  if (errors.some(({ text }: Message): boolean => /Top-level await|import\.meta/.test(text))) {
    ({ outfile, errors } = await bundle(workshop, 'esm'));
  }
  const messages = await esbuild.formatMessages(errors, { kind: 'error' });
  await esbuild.stop();
  if (errors.length > 0) throw new CompileError(source, messages.join(''));
  // V8 keeps to a stack of 1 MB unless it is told of a larger one. The rest is for Node's own calls.
  const stack = stackKibibytes ? [`--stack-size=${Math.floor(0.8 * Math.min(stackKibibytes, 2 ** 20))}`] : [];
  return [process.execPath, ...stack, '--enable-source-maps', outfile];
}

async function bundle(
  { source, folder, announce }: Workshop,
  format: Format,
): Promise<{ outfile: string; errors: Message[] }> {
  const outfile = join(folder, format === 'esm' ? 'main.mjs' : 'main.cjs');
  announce(['esbuild', source, '--bundle', '--platform=node', `--format=${format}`, `--outfile=${outfile}`]);
  const { build } = await import('esbuild-wasm');
  const { errors } = await build({
    entryPoints: [resolve(source)],
    outfile,
    format,
    bundle: true,
    platform: 'node',
    target: `node${process.versions.node}`,
    banner: { js: format === 'esm' ? REQUIRE_FOR_MODULES : '' },
    tsconfigRaw: {},
    sourcemap: true,
    logLevel: 'silent',
    logOverride: { 'empty-import-meta': 'error' },
  }).catch((failure: BuildFailure): BuildFailure => {
    if (!failure.errors) throw failure;
    return failure;
  });
  return { outfile, errors };
}
