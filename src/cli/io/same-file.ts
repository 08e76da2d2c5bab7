import type { BigIntStats } from 'node:fs';

/**
 * A file is identified by its device and its inode. But on Windows, Node 22.12 to 22.16 and 24.0 to 24.1 may give one file
 * different devices in `stat` and in `fstat`. So if the devices differ, equal times of creation and modification are enough.
 */
export function isSameFile(first: BigIntStats, second: BigIntStats): boolean {
  const haveSameTimes = first.birthtimeNs === second.birthtimeNs && first.mtimeNs === second.mtimeNs;
  return first.ino === second.ino && (first.dev === second.dev || haveSameTimes);
}
