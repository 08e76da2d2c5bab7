// `judge` on a class, with a row for each program or, with --students, for each student. The programs run one at a time,
// so that none slows another down.
import { TRY_PYPY } from '../../judge/languages/python.js';
import type { Student } from '../class/find-students.js';
import { type Grade, gradeStudent } from '../class/grade.js';
import { judgeApart } from '../class/judge-apart.js';
import { type ClassMember, judgeMember, loadFile, needsRow } from '../class/judge-file.js';
import type { ClassFile } from '../class/list-folder.js';
import { failuresOf, type ProgramRow, type StudentProgramRow } from '../class/program-row.js';
import { BAD_USAGE, NEGATIVE_VERDICT } from '../io/errors.js';
import { note, print, printJson } from '../io/output.js';
import { isSuccess } from '../program/run-selection.js';
import type { Session } from '../program/session.js';
import type { TestSelection } from '../program/test-selection.js';
import { gradesToJson, gradesToTable, programsToJson, programsToTable } from '../reports/class-report.js';
import { type ClassTable, tableToCsv, tableToText } from '../reports/class-table.js';
import type { ReportFlags } from '../reports/judge-report.js';

export interface ClassFlags extends ReportFlags {
  csv?: boolean;
}

/** What all the programs of one `judge` command share. */
export interface Judging {
  session: Session;
  selection: TestSelection;
  flags: ClassFlags;
}

/** `isInClass` is false for the one row that --csv prints for a single program. */
export async function judgePrograms(
  judging: Judging,
  members: Omit<ClassMember, 'position'>[],
  isInClass: boolean,
): Promise<void> {
  const { session, selection, flags } = judging;
  const rows: ProgramRow[] = [];
  for (const member of members) {
    const position = `program ${rows.length + 1} of ${members.length}`;
    const onNote = (message: string): void => note(`${member.name}: ${message}`);
    const row = await judgeMember(session, { ...member, position }, selection, {
      buildDetails: 'brief',
      onNote,
      isInClass,
    });
    if (row) rows.push(row);
    if (row && row.kind !== 'ran') note(row.reason);
    if (session.signal.aborted) break;
  }
  if (flags.json) printJson({ programs: programsToJson(rows, selection, flags) });
  else await printTable(programsToTable(rows), judging);
  if (session.signal.aborted) note(`interrupted after ${rows.length} of ${members.length} programs.`);
  // The table has no room for hints. The one about PyPy is still printed, because only the coach can add --python.
  const tooSlow = rows.find((row) => failuresOf(row).some(({ mayNeedPyPy }) => mayNeedPyPy));
  if (tooSlow) note(`${tooSlow.name} got TLE. ${TRY_PYPY}`);

  if (rows.some(({ kind }) => kind === 'not judged')) process.exitCode = BAD_USAGE;
  else if (!rows.every((row) => row.kind === 'ran' && isSuccess(row.report))) process.exitCode = NEGATIVE_VERDICT;
}

export async function judgeStudents(judging: Judging, students: Student[]): Promise<void> {
  const { session, selection, flags } = judging;
  const grades: Grade[] = [];
  for (const student of students) {
    const rows = await judgeStudent(judging, student, `student ${grades.length + 1} of ${students.length}`);
    if (!rows) break;
    grades.push(gradeStudent(student, rows, selection.kind === 'whole set'));
  }
  if (flags.json) printJson({ students: gradesToJson(grades, selection, flags) });
  else await printTable(gradesToTable(grades), judging);
  if (session.signal.aborted) note(`interrupted after ${grades.length} of ${students.length} students.`);

  if (grades.some(({ result }) => result === 'incomplete')) process.exitCode = BAD_USAGE;
  else if (grades.some(({ result }) => result === 'failure')) process.exitCode = NEGATIVE_VERDICT;
}

/** Returns undefined after Ctrl-C, because a score from only some of the student's programs could be too low. */
async function judgeStudent(
  { session, selection }: Judging,
  student: Student,
  position: string,
): Promise<StudentProgramRow[] | undefined> {
  const judge = (file: ClassFile, restorePaths?: (text: string) => string): Promise<ProgramRow | undefined> =>
    judgeMember(session, { name: file.name, position, load: () => loadFile(file) }, selection, {
      buildDetails: 'none',
      onNote: (message) => note(`${file.name}: ${restorePaths?.(message) ?? message}`),
      isInClass: true,
    });
  const rows: StudentProgramRow[] = [];
  for (const file of student.files.filter(needsRow)) {
    const row = await (student.isLooseFile ? judgeApart(file, judge) : judge(file));
    if (!row || session.signal.aborted) return undefined;
    rows.push({ ...row, file });
  }
  return rows;
}

async function printTable(table: ClassTable, { selection, flags }: Judging): Promise<void> {
  print(await (flags.csv ? tableToCsv(table, selection) : tableToText(table, selection, flags)));
}
