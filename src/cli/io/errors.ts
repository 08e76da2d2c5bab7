// The exit codes, and the one-line messages for errors.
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
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return (Object(error) as NodeJS.ErrnoException).code;
}

/** Runs a file operation, and turns its failure into "cannot <action>: <cause>". */
export function attempt<Result>(action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw explainSystemError(action, error);
  }
}

/** Turns the error of a failed file operation into "cannot <action>: <cause>". Returns any other error as it is. */
export function explainSystemError(action: string, error: unknown): unknown {
  return errorCode(error) === undefined ? error : new InputError(describeSystemError(action, error as Error));
}

/** The message for an error that ends the command: bad input, a failed file operation, or a bug. */
export function describeError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const { syscall, path, message = String(error) } = Object(error) as NodeJS.ErrnoException;
  if (path === undefined) return `stopped by an unexpected error: ${message}`;
  return describeSystemError(`${syscall === 'open' ? 'open' : 'read'} ${path}`, error as Error);
}

/** "cannot <action>: <cause>". The cause is in plain words if the error's code is a common one. */
export function describeSystemError(action: string, error: { code?: string; message: string }): string {
  return `cannot ${action}: ${SYSTEM_CAUSES[error.code ?? ''] ?? error.message}.`;
}

/** Runs `read`. If that throws an InputError, throws it again with the file's name in front. */
export function withFileName<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(formatFileError(name, error)) : error;
  }
}

/** Formats an error in a file as compilers do: "name:line:column: reason". */
export function formatFileError(name: string, { line, column, reason }: InputError): string {
  return line === undefined ? `${name}: ${reason}` : `${name}:${line}:${column}: ${reason}`;
}
