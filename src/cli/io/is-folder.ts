import { statSync } from 'node:fs';

/** Follows symbolic links. A path that cannot be examined is not a folder. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
