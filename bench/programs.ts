// Builds and runs the programs that the benchmark compares.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { errorCode } from '../src/cli/io/errors.js';

/** Each program is a command with its arguments. */
export interface Programs {
  /** Only reads the input: see floor.ts. */
  floor: string[];
  ours: string[];
  /** Ours, made to write its peak memory to standard error. */
  oursWithPeakMemory: string[];
  /** Another build of this package, if one was named. */
  otherBuild?: string[];
  otherBuildWithPeakMemory?: string[];
  /** solutions/full.cpp, if there is a compiler. It always writes its peak memory. */
  cpp?: string[];
}

export interface Timing {
  milliseconds: number;
  answer: string;
  mebibytes: number;
}

export function buildPrograms(folder: string, otherBuild?: string): Programs {
  buildSync({
    entryPoints: ['bench/floor.ts', 'bench/peak-memory.ts'],
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
  });
  const cpp = join(folder, 'full');
  const compiler = spawnSync('g++', ['-O3', '-include', 'bench/peak-memory.hpp', '-o', cpp, 'solutions/full.cpp'], {
    stdio: 'inherit',
  });
  if (compiler.error) console.log('Skipped the C++ solution: there is no g++.');
  else if (compiler.status !== 0) throw new Error('the C++ solution does not compile');
  const nodeWithPeakMemory = [process.execPath, '--require', join(folder, 'peak-memory.cjs')];
  return {
    floor: [process.execPath, join(folder, 'floor.cjs')],
    ours: [process.execPath, 'dist/cli.cjs'],
    oursWithPeakMemory: [...nodeWithPeakMemory, 'dist/cli.cjs'],
    otherBuild: otherBuild ? [process.execPath, otherBuild] : undefined,
    otherBuildWithPeakMemory: otherBuild ? [...nodeWithPeakMemory, otherBuild] : undefined,
    cpp: compiler.error ? undefined : [cpp],
  };
}

/** Runs a program on an input. If it is stopped at `capSeconds` (0 for no limit), its time is Infinity. */
export function timeProcess([file, ...args]: string[], inputFile: string, capSeconds: number = 0): Timing {
  // Extra certificates slow Node's start, which would flatter every ratio to the floor.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const input = openSync(inputFile, 'r');
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(file, args, {
    stdio: [input],
    env,
    encoding: 'utf8',
    timeout: Math.ceil(1000 * capSeconds),
  });
  const milliseconds = performance.now() - start;
  closeSync(input);
  if (errorCode(error ?? {}) === 'ETIMEDOUT')
    return { milliseconds: Number.POSITIVE_INFINITY, answer: '', mebibytes: Number.NaN };
  if (status !== 0) throw new Error(`${file} ${args.join(' ')} failed: ${stderr}`);
  return { milliseconds, answer: stdout.trim(), mebibytes: Number.parseInt(stderr, 10) / 1024 };
}
