// Builds and runs the three programs that the benchmark compares.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { errorCode } from '../src/cli/io/errors.js';

export interface Programs {
  floor: string[];
  ours: string[];
  /** Ours, made to report its peak memory. The peer always does. */
  oursWeighed: string[];
  peer?: string[];
}

export interface Timing {
  milliseconds: number;
  answer: string;
  mebibytes: number;
}

export function buildPrograms(folder: string): Programs {
  buildSync({
    entryPoints: ['bench/floor.ts', 'bench/peak-memory.ts'],
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
  });
  const peer = join(folder, 'peer');
  const compiler = spawnSync('g++', ['-O3', '-include', 'bench/peak-memory.hpp', '-o', peer, 'solutions/full.cpp'], {
    stdio: 'inherit',
  });
  if (compiler.error) console.log('Skipped the C++ peer: there is no g++.');
  else if (compiler.status !== 0) throw new Error('the C++ peer does not compile');
  return {
    floor: [process.execPath, join(folder, 'floor.cjs')],
    ours: [process.execPath, 'dist/cli.cjs'],
    oursWeighed: [process.execPath, '--require', join(folder, 'peak-memory.cjs'), 'dist/cli.cjs'],
    peer: compiler.error ? undefined : [peer],
  };
}

/** A run that is cut off at `capSeconds` takes infinitely long. */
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
