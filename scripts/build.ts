// Builds dist/: the library, the command, the judge's compiler and runtime, the playground and the submission.
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { fillPage } from '../src/playground/page-file.js';
import { formatProblem } from '../src/task/format.js';
import { SAMPLES } from '../src/task/samples.js';
import { bundlePage } from './bundle-page.js';

const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  charset: 'utf8',
};

const SUBMISSION_BANNER = `// River Rafting (JOI 2025/2026 Semifinal D). Run as: node submission.js < input
// Bundled from the river-rafting package (MIT licence), whose docs/algorithm.md explains it.`;

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  // The library. It is split into several files, so that a user's bundler can leave out the generator if it is not
  // used.
  build({
    ...FOR_NODE,
    entryPoints: {
      index: 'src/index.ts',
      'library/generate': 'src/generate/options.ts',
      'library/solve': 'src/solver/verify.ts',
    },
    outdir: 'dist',
    chunkNames: 'library/[hash]',
    format: 'esm',
    splitting: true,
  }),
  // The command's entry point. It loads the larger command-line.js only when it needs to, so a plain solve starts
  // quickly.
  build({
    ...FOR_NODE,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    format: 'cjs',
    external: ['./command-line.js'],
    // Node parses a short ASCII file sooner, which saves a few percent of a small solve.
    minify: true,
    charset: 'ascii',
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({ ...FOR_NODE, entryPoints: ['src/cli/command-line.ts'], outfile: 'dist/command-line.js', format: 'esm' }),
  // The compiler and the runtime for JavaScript and TypeScript programs: see src/judge/node/README.md.
  build({
    ...FOR_NODE,
    entryPoints: ['src/judge/node/compiler.ts'],
    outfile: 'dist/node/compiler.js',
    format: 'esm',
    alias: { 'typescript-api': './src/judge/node/require-typescript.ts' },
  }),
  build({ ...FOR_NODE, entryPoints: ['src/judge/node/runtime.ts'], outfile: 'dist/node/runtime.cjs', format: 'cjs' }),
  // The solver as one file, to submit to an online judge.
  build({
    ...FOR_NODE,
    entryPoints: ['src/submission.ts'],
    outfile: 'dist/submission.js',
    format: 'esm',
    // Online judges may run an older Node than this package supports.
    target: 'node12',
    charset: 'ascii',
    // Some online judges refuse a source file of more than 64 KiB.
    minifyWhitespace: true,
    lineLimit: 120,
    banner: { js: SUBMISSION_BANNER },
  }),
]);
writeFileSync('dist/playground.html', fillPage(await bundlePage(), { title: '', input: formatProblem(SAMPLES[0]) }));
cpSync('src/judge/languages/include', 'dist/include', { recursive: true });
cpSync('src/judge/languages/JavaBuilder.java', 'dist/JavaBuilder.java');
cpSync('src/judge/languages/find-siblings.go', 'dist/find-siblings.go');
cpSync('src/export/files', 'dist/export', { recursive: true });
cpSync('solutions/full.cpp', 'dist/export/full.cpp');
chmodSync('dist/cli.cjs', 0o755);
