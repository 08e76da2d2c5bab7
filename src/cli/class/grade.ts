// Makes one student's grade from the results of their programs. A student earns each subtask that any of their source
// files earns, as in CMS. A helper file is judged like any other, and simply earns nothing.
import type { SubtaskResult } from '../../judge/judge.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { adviseOnPackedSource, isInOtherLanguage } from '../format/other-files.js';
import { isSuccess } from '../program/run-selection.js';
import type { Student } from './find-students.js';
import { countPassed, isBlocked, isSilent, type ProgramRow, type StudentProgramRow, scoreOf } from './program-row.js';

export interface SubtaskGrade extends Pick<SubtaskResult, 'number' | 'points' | 'score'> {
  verdict: SubtaskResult['verdict'] | 'CE';
}

export interface Points {
  score: number;
  subtasks: SubtaskGrade[];
}

export interface Grade {
  student: Student;
  /** The student's programs, in the order in which they were judged. */
  rows: StudentProgramRow[];
  /** The judged program that comes first in `bestFirst`. Undefined if the student has no score. */
  best?: StudentProgramRow;
  /** Set if the student has a score, on a whole set of tests. */
  points?: Points;
  /** The short names of the files that earned the points or, if the tests give no score, of the file that passed them all. */
  files: string[];
  /** "incomplete" means that the student has no score, or might have earned more on a machine that can run all their files. */
  result: 'success' | 'failure' | 'incomplete';
}

/** `isScored` is false if only selected tests were run, as with --samples. Those give no score. */
export function gradeStudent(student: Student, rows: StudentProgramRow[], isScored: boolean): Grade {
  const judged = bestFirst(rows.filter(({ kind }) => kind !== 'not judged'));
  const best = judged.at(0);
  const hasBlockedSource = rows.some(isBlocked) || student.files.some(({ path }) => isInOtherLanguage(path));
  // A zip or a notebook may have been unpacked already. So it is taken for unjudged work only if every program is silent.
  const mayBeOnlyPacked = judged.every(isSilent) && student.files.some(({ path }) => adviseOnPackedSource(path));
  const hasEarned = judged.some((row) => (isScored ? scoreOf(row) : countPassed(row)) > 0);
  // No score is given rather than 0, because the 0 may be a helper's or a generator's, while the real program never ran.
  if (!best || (!hasEarned && (hasBlockedSource || mayBeOnlyPacked)))
    return { student, rows, files: [], result: 'incomplete' };

  // Checking the best file is enough: 100 points include subtask 6, and a file that earns that has passed every test.
  const passed = best.kind === 'ran' && isSuccess(best.report);
  const earners = passed ? [best] : findEarners(judged);
  const files = [...new Set(earners.flatMap((row) => row?.file.shortName ?? []))];
  const result = passed ? 'success' : hasBlockedSource ? 'incomplete' : 'failure';
  return { student, rows, best, files, points: isScored ? pointsOf(judged) : undefined, result };
}

/** Sorts by points, and then by tests passed. Among equals, blocked files come first and silent ones last. */
export function bestFirst<Row extends ProgramRow>(rows: Row[]): Row[] {
  const descending = (measure: (row: Row) => number | boolean, a: Row, b: Row): number =>
    Number(measure(b)) - Number(measure(a));
  return rows.toSorted(
    (a, b) =>
      descending(scoreOf, a, b) ||
      descending(countPassed, a, b) ||
      descending(isBlocked, a, b) ||
      descending(isSilent, b, a),
  );
}

/** `judged` has the best program first. A subtask that no program earns gets that program's verdict. */
export function pointsOf(judged: ProgramRow[]): Points {
  const subtasks = findEarners(judged).map((row, index) => subtaskOf(row ?? judged[0], index));
  return { score: subtasks.reduce((sum, { score }) => sum + score, 0), subtasks };
}

/** For each subtask, the first program that earns it. */
function findEarners<Row extends ProgramRow>(judged: Row[]): (Row | undefined)[] {
  return SUBTASKS.map((_, index) => judged.find((row) => subtaskOf(row, index).verdict === 'AC'));
}

function subtaskOf(row: ProgramRow, index: number): SubtaskGrade {
  const { number, points } = SUBTASKS[index];
  const result = row.kind === 'ran' ? row.report.subtasks?.[index] : undefined;
  return { number, points, score: result?.score ?? 0, verdict: result?.verdict ?? 'CE' };
}
