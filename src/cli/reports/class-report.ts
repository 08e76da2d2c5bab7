// The report of `judge` on a class, with a row for each program: as text, as CSV and as JSON. The libraries for the
// text and the CSV are loaded on first use, so that the other commands start faster.
import { isFailure } from '../../judge/judge.js';
import { escapeControls } from '../../task/quote.js';
import { SUBTASKS } from '../../task/subtasks.js';
import { formatTable } from '../format/table.js';
import type { Report } from '../program/run-selection.js';
import type { TestSelection } from '../program/test-selection.js';
import { countTests, describeCoverage, describeDefaults, type ReportFlags, reportToJson } from './judge-report.js';

export interface JudgedRow {
  name: string;
  report: Report;
}

/** A program that ran no test. CE is its own fault. "not judged" is a fault of the machine, such as a missing compiler. */
export interface UnrunRow {
  name: string;
  verdict: 'CE' | 'not judged';
  /** For CE, the compiler's messages. Otherwise, what is wrong with the machine. */
  message: string;
}

export type ClassRow = JudgedRow | UnrunRow;

type Cell = string | number;

export function classToJson(rows: ClassRow[], { kind }: TestSelection, flags: ReportFlags): object {
  const programs = rows.map((row) => {
    const start = { name: row.name, verdict: verdictOf(row) };
    if ('report' in row) return { ...start, ...reportToJson(row.report, flags) };
    return { ...start, ...(kind === 'whole set' && { score: scoreOf(row) ?? null }), message: row.message };
  });
  return { programs };
}

/** A failed subtask shows its verdict in place of its 0 points. */
export async function classToText(rows: ClassRow[], selection: TestSelection, flags: ReportFlags): Promise<string> {
  const { default: stringWidth } = await import('string-width');
  const isScored = selection.kind === 'whole set';
  const table = buildTable(rows, isScored, { subtaskPrefix: '', unknown: '-', showsVerdicts: true });
  const alignment = `l${'r'.repeat(table[0].length - 2)}l`;
  const coverage = isScored ? describeCoverage(selection, 'Note that ') : '';
  return [
    formatTable(alignment, table, stringWidth),
    '\n',
    isScored ? 'Columns 1 to 6 are the subtasks: the points earned, or the verdict that lost them.\n' : '',
    coverage && `${coverage}\n`,
    describeDefaults(selection, flags),
  ].join('');
}

/** The points are plain numbers, so that a spreadsheet can add and sort them. An unknown number is an empty cell. */
export async function classToCsv(rows: ClassRow[], { kind }: TestSelection): Promise<string> {
  const { stringify } = await import('csv-stringify/sync');
  const table = buildTable(rows, kind === 'whole set', {
    subtaskPrefix: 'Subtask ',
    unknown: '',
    showsVerdicts: false,
  });
  // Without a byte-order mark, Japanese Excel reads the file as Shift-JIS. `escape_formulas` puts an apostrophe before a
  // name such as =1+1.cpp, which Excel would otherwise evaluate.
  return stringify(table, { bom: true, escape_formulas: true, record_delimiter: 'windows' });
}

interface TableStyle {
  subtaskPrefix: string;
  /** The cell for a number that is not known. */
  unknown: string;
  showsVerdicts: boolean;
}

/** The headings, and then the rows. Between the name and the verdict are the points or, with no score, counts of tests. */
function buildTable(rows: ClassRow[], isScored: boolean, style: TableStyle): Cell[][] {
  const headings = isScored
    ? [...SUBTASKS.map(({ number }) => `${style.subtaskPrefix}${number}`), 'Score']
    : ['Passed', 'Failed', 'Skipped'];
  const body = rows.map((row) => {
    const known = isScored ? pointCells(row, style) : 'report' in row ? countTests(row.report.tests) : [];
    const isNotJudged = 'verdict' in row && row.verdict === 'not judged';
    return [
      escapeControls(row.name),
      ...headings.map((_, column) => known[column] ?? style.unknown),
      isNotJudged ? `not judged: ${escapeControls(row.message)}` : verdictOf(row),
    ];
  });
  return [['Program', ...headings, 'Verdict'], ...body];
}

/** A cell for each subtask, and one for the score. */
function pointCells(row: ClassRow, { showsVerdicts }: TableStyle): (Cell | undefined)[] {
  const subtaskCells = SUBTASKS.map((_, index) => {
    if (!('report' in row)) return scoreOf(row);
    const subtask = row.report.subtasks?.[index];
    if (!subtask || subtask.verdict === 'no tests') return undefined;
    return showsVerdicts && subtask.verdict !== 'AC' ? subtask.verdict : subtask.score;
  });
  return [...subtaskCells, scoreOf(row)];
}

/** A program that was not judged has no score, which is not the same as 0 points. */
function scoreOf(row: ClassRow): number | undefined {
  if ('report' in row) return row.report.score;
  return row.verdict === 'CE' ? 0 : undefined;
}

/** The verdict of a program that ran is that of its first failed test. */
function verdictOf(row: ClassRow): string {
  return 'report' in row ? (row.report.tests.find(isFailure)?.verdict ?? 'AC') : row.verdict;
}
