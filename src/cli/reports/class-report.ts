// The reports of `judge` on a class: with a row for each program, and the gradebook, with a row for each student.
import { type Grade, pointsOf } from '../class/grade.js';
import { type ProgramRow, verdictOf } from '../class/program-row.js';
import { noteAsOneLine, writeNote } from '../class/student-note.js';
import type { ReportedTest } from '../program/run-selection.js';
import type { TestSelection } from '../program/test-selection.js';
import { type ClassTable, composeUnicode } from './class-table.js';
import { type ReportFlags, reportToJson } from './judge-report.js';

export function programsToTable(rows: ProgramRow[]): ClassTable {
  return {
    nameHeading: 'Program',
    remarkHeadings: ['Verdict'],
    rows: rows.map((row) => ({
      name: row.name,
      points: row.kind === 'not judged' ? undefined : pointsOf([row]),
      tests: testsOf(row),
      remarks: [row.kind === 'not judged' ? { studentText: `not judged: ${row.reason}` } : verdictOf(row)],
    })),
  };
}

export function gradesToTable(grades: Grade[]): ClassTable {
  return {
    nameHeading: 'Student',
    remarkHeadings: ['Files'],
    hasNotes: true,
    rows: grades.map((grade) => ({
      name: grade.student.name,
      points: grade.points,
      tests: testsOf(grade.best),
      remarks: [{ studentText: grade.files.join(', ') }],
      note: writeNote(grade),
    })),
  };
}

export function programsToJson(rows: ProgramRow[], { kind }: TestSelection, flags: ReportFlags): object[] {
  return rows.map((row) => {
    const start = { name: row.name, verdict: verdictOf(row) };
    if (row.kind === 'ran') return { ...start, ...reportToJson(row.report, flags) };
    const score = row.kind === 'CE' ? 0 : null;
    const message = row.kind === 'CE' ? `${row.failure.messages.trimEnd()}\n${row.reason}`.trimStart() : row.reason;
    return { ...start, ...(kind === 'whole set' && { score }), message };
  });
}

export function gradesToJson(grades: Grade[], selection: TestSelection, flags: ReportFlags): object[] {
  return grades.map((grade) => ({
    name: composeUnicode(grade.student.name),
    ...(grade.best ? grade.points : { score: null, subtasks: [] }),
    files: grade.files,
    note: noteAsOneLine(writeNote(grade)),
    programs: programsToJson(grade.rows, selection, flags),
  }));
}

function testsOf(row: ProgramRow | undefined): ReportedTest[] | undefined {
  return row?.kind === 'ran' ? row.report.tests : undefined;
}
