// Two packages that are loaded on first use, so that the commands which run no program start faster.
import { createRequire } from 'node:module';
import type CrossSpawn from 'cross-spawn';
import type Which from 'which';

const load = createRequire(import.meta.url);

export const crossSpawn = (): typeof CrossSpawn => load('cross-spawn');

export function which(name: string): string | undefined {
  return (load('which') as typeof Which).sync(name, { nothrow: true }) ?? undefined;
}
