import { InputError } from '../../task/input-error.js';

export const NEGATIVE_VERDICT: number = 1;
export const BAD_USAGE: number = 2;

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a file stands where a folder is needed',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EEXIST: 'it already exists',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'the name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** Runs a file operation, and turns its failure into "cannot <action>: <cause>". */
export function attempt<Result>(action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    throw new InputError(`cannot ${action}: ${SYSTEM_CAUSES[code] ?? (error as Error).message}.`);
  }
}

/** Runs a reader, and puts the file's name before its complaint, as compilers do. */
export function blaming<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(locate(name, error)) : error;
  }
}

export function locate(name: string, { line, column, reason }: InputError): string {
  return line === undefined ? `${name}: ${reason}` : `${name}:${line}:${column}: ${reason}`;
}
