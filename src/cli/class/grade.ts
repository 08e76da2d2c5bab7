// Makes one student's grade from the results of their programs. A student earns each subtask that any of their source
// files earns, as in CMS. A helper file is judged like any other, and simply earns nothing.
import type { SubtaskResult } from '../../judge/judge.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { isSuccess } from '../program/run-selection.js';
import type { Student } from './find-students.js';
import { furthestFirst, seemsToBeHelper, subjectsOfNote } from './furthest.js';
import type { ProgramRow } from './judge-file.js';
import { describeLostPoints, describeNoScore, mayHoldProgram, type StudentProgramRow } from './student-note.js';

export interface SubtaskGrade extends Pick<SubtaskResult, 'number' | 'points' | 'score'> {
  verdict: SubtaskResult['verdict'] | 'CE';
}

export interface Points {
  score: number;
  subtasks: SubtaskGrade[];
}

export interface Grade {
  name: string;
  /** The student's programs, in the order in which they were judged. */
  rows: StudentProgramRow[];
  /** The program that got furthest. Undefined if there was nothing to judge. */
  furthest?: StudentProgramRow;
  /** Set if there was something to judge, on a whole set of tests. */
  points?: Points;
  /** The short names of the files that earned the points or, with a few tests, of the file that passed them all. */
  files: string[];
  note: string;
  /** "incomplete" means that a program which was not judged might have earned more, or that there was nothing to judge. */
  result: 'success' | 'failure' | 'incomplete';
}

/** `isScored` is false if only a few tests were run, which give no score. */
export function gradeStudent(student: Student, rows: StudentProgramRow[], isScored: boolean): Grade {
  const { name } = student;
  const notJudged = rows.filter(({ kind }) => kind === 'not judged');
  const judged = furthestFirst(rows.filter(({ kind }) => kind !== 'not judged'));
  const furthest = judged.at(0);
  const otherPrograms = student.files.filter(mayHoldProgram);
  // A helper's 0 points would hide that the real program was never judged.
  if (!furthest || (seemsToBeHelper(furthest) && notJudged.length + otherPrograms.length > 0)) {
    return { name, rows, files: [], note: describeNoScore(student, notJudged), result: 'incomplete' };
  }
  // Several programs cannot add up to 100 points unless one of them has 100: the last subtask holds every test.
  const passed = furthest.kind === 'ran' && isSuccess(furthest.report);
  const earners = passed ? [furthest] : findEarners(judged);
  const files = [...new Set(earners.flatMap((row) => row?.file.shortName ?? []))];
  const grade = { name, rows, furthest, files, points: isScored ? pointsOf(judged) : undefined };
  if (passed) return { ...grade, note: '', result: 'success' };
  const note = describeLostPoints([...subjectsOfNote(judged), ...notJudged], otherPrograms);
  return { ...grade, note, result: notJudged.length > 0 ? 'incomplete' : 'failure' };
}

/** `judged` has the furthest program first. A subtask that no program earns gets that program's verdict. */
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
