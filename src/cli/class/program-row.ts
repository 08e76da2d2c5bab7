// The result of one program of a class, and the facts about it that the grade and the note need.
import { type ExecutedTest, isFailure } from '../../judge/judge.js';
import type { BuildFailure } from '../../judge/languages/build.js';
import type { Report } from '../program/run-selection.js';
import type { StudentFile } from './find-students.js';

/** "not judged" means that the judge could not try the program: a compiler is missing, say, or the file cannot be read. */
export type ProgramRow = { name: string } & (
  | { kind: 'ran'; report: Report }
  | { kind: 'CE'; reason: string; failure: BuildFailure }
  | { kind: 'not judged'; reason: string }
);

export type StudentProgramRow = ProgramRow & { file: StudentFile };

export function failuresOf(row: ProgramRow): ExecutedTest[] {
  return row.kind === 'ran' ? row.report.tests.filter(isFailure) : [];
}

/** The verdict of a program that ran is that of its first failed test. */
export function verdictOf(row: ProgramRow): string {
  return row.kind === 'ran' ? (failuresOf(row).at(0)?.verdict ?? 'AC') : row.kind;
}

export function scoreOf(row: ProgramRow): number {
  return row.kind === 'ran' ? (row.report.score ?? 0) : 0;
}

export function countPassed(row: ProgramRow): number {
  return row.kind === 'ran' ? row.report.tests.filter(({ verdict }) => verdict === 'AC').length : 0;
}

/** Whether this machine lacks something that the program needs: a compiler, say, or a library. */
export function isBlocked(row: ProgramRow): boolean {
  if (row.kind === 'ran') return failuresOf(row).some(({ missingLibrary }) => missingLibrary);
  return row.kind === 'not judged' || row.failure.missingLibrary !== undefined;
}

/** Whether the file has no main function, or always ended without printing, as a module of another program does. */
export function isSilent(row: ProgramRow): boolean {
  if (row.kind !== 'ran') return row.kind === 'CE' && !!row.failure.lacksMain;
  const endsSilently = ({ verdict, got, fatalError }: ExecutedTest): boolean =>
    verdict === 'WA' && got === '' && !fatalError;
  return countPassed(row) === 0 && failuresOf(row).every(endsSilently);
}
