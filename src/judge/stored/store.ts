// A store is a folder or a zip of tests, seen as a flat list of files.
import { InputError } from '../../task/input-error.js';

/** More files and folders than any test set has, and few enough to list in a second or two. */
export const MAX_ENTRIES: number = 50_000;

export interface StoredFile {
  /** The path from the top of the store, with / between its parts on every system. */
  path: string;
  /** The file's name in messages. It begins with the store's own path. */
  label: string;
  size: number;
  /** The path after following links, so a link and its target have the same identity. */
  identity: string;
  isLink: boolean;
  /** Reads the file's first `maxBytes` bytes. */
  read(maxBytes: number): Promise<Uint8Array>;
}

export interface Store {
  files: StoredFile[];
  close(): void;
}

/** Hidden files, the folders of tools, and the files that systems and editors leave behind. */
export function isIgnoredName(name: string): boolean {
  return /^[.#]|~$|^(__MACOSX|__pycache__|node_modules|desktop\.ini|thumbs\.db|nohup\.out)$|\.(dSYM|bak|orig|swp|tmp)$|:Zone\.Identifier$/i.test(
    name,
  );
}

export function tooManyEntries(path: string): InputError {
  return new InputError(`${path} has more than ${MAX_ENTRIES} entries, the most that the judge looks through.`);
}
