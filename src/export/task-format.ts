// What each judge's format must provide.
import type { TestCase } from '../generate/suite.js';

/** By a path within the task's folder, written with slashes. */
export type Files = Record<string, string | Uint8Array>;

export interface TaskFormat {
  /** The judge's rule for the folder's name, if this name breaks it. */
  brokenNameRule?: (name: string) => string | undefined;
  files: (suite: TestCase[]) => Files;
  /** The command that loads the folder. */
  loadCommand: (folder: string) => string[];
  /** What that command is for, and what will surprise whoever runs it. */
  loadPurpose: string;
  surprises: string[];
}

/** Ends each line, the last too. */
export function lines(...texts: string[]): string {
  return texts.map((text: string): string => `${text}\n`).join('');
}
