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
  ELOOP: 'its links form a loop',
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
    throw errorCode(error) === undefined ? error : new InputError(cannot(action, error as Error));
  }
}

/** One line for any error at all. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const { syscall, path, message = String(error) } = Object(error) as NodeJS.ErrnoException;
  if (path === undefined) return `stopped by an unexpected error: ${message}`;
  return cannot(`${syscall === 'open' ? 'open' : 'read'} ${path}`, error as Error);
}

function cannot(action: string, error: Error): string {
  return `cannot ${action}: ${SYSTEM_CAUSES[errorCode(error) ?? ''] ?? error.message}.`;
}

/** Runs a reader, and puts the file's name before its complaint, as compilers do. */
export function withFileName<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(locate(name, error)) : error;
  }
}

export function locate(name: string, { line, column, reason }: InputError): string {
  return line === undefined ? `${name}: ${reason}` : `${name}:${line}:${column}: ${reason}`;
}
