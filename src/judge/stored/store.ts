// A folder or a zip of tests, seen as a flat list of files.
import { InputError } from '../../task/input-error.js';

/** More than any test set has, and few enough to list in a second or two. */
export const MAX_ENTRIES: number = 50_000;

export interface StoredFile {
  /** From the top of the store, with / between its parts. */
  path: string;
  /** What a message calls it. */
  label: string;
  size: number;
  /** The same for a link and the file that it leads to. */
  identity: string;
  isLink: boolean;
  /** Its first `most` bytes. */
  read(most: number): Promise<Uint8Array>;
}

export interface Store {
  files: StoredFile[];
  close(): void;
}

/** Folders that only tools write to, and files that systems and editors leave behind. */
export function isLitter(name: string): boolean {
  return /^[.#]|~$|^(__MACOSX|__pycache__|node_modules|desktop\.ini|thumbs\.db|nohup\.out)$|\.(dSYM|bak|orig|swp|tmp)$|:Zone\.Identifier$/i.test(
    name,
  );
}

export function tooManyEntries(path: string): InputError {
  return new InputError(`${path} has more than ${MAX_ENTRIES} entries, the limit for a set of tests.`);
}
