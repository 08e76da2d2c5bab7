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
  /** The same two, made to write their peak memory and CPU time to standard error. */
  floorWithUsage: string[];
  oursWithUsage: string[];
  /** Another build of this package, if one was named. */
  otherBuild?: string[];
  otherBuildWithUsage?: string[];
  /** solutions/full.cpp, if there is a compiler. It always writes its peak memory. */
  cpp?: string[];
}

export interface Timing {
  milliseconds: number;
  answer: string;
  /** These two are NaN unless the program writes them. */
  mebibytes: number;
  cpuMilliseconds: number;
}

export function buildPrograms(folder: string, otherBuild?: string): Programs {
  buildSync({
    entryPoints: ['bench/floor.ts', 'bench/usage.ts'],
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
  const nodeWithUsage = [process.execPath, '--require', join(folder, 'usage.cjs')];
  return {
    floor: [process.execPath, join(folder, 'floor.cjs')],
    ours: [process.execPath, 'dist/cli.cjs'],
    floorWithUsage: [...nodeWithUsage, join(folder, 'floor.cjs')],
    oursWithUsage: [...nodeWithUsage, 'dist/cli.cjs'],
    otherBuild: otherBuild ? [process.execPath, otherBuild] : undefined,
    otherBuildWithUsage: otherBuild ? [...nodeWithUsage, otherBuild] : undefined,
    cpp: compiler.error ? undefined : [cpp],
  };
}

/** Runs a program on an input. If it is stopped at `capSeconds` (0 for no limit), its times are Infinity. */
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
  if (errorCode(error ?? {}) === 'ETIMEDOUT') {
    const forever = Number.POSITIVE_INFINITY;
    return { milliseconds: forever, answer: '', mebibytes: Number.NaN, cpuMilliseconds: forever };
  }
  if (status !== 0) throw new Error(`${file} ${args.join(' ')} failed: ${stderr}`);
  const [kibibytes, cpuMicroseconds] = stderr.split(' ').map((figure) => Number.parseInt(figure, 10));
  return { milliseconds, answer: stdout.trim(), mebibytes: kibibytes / 1024, cpuMilliseconds: cpuMicroseconds / 1000 };
}
