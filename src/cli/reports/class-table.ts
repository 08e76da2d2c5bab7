// The table of a class, with a row for each program or for each student, as text and as CSV. The packages string-width and
// csv-stringify are loaded on first use, so that the other commands start faster.
import { escapeControls } from '../../task/quote.js';
import { SUBTASKS } from '../../task/subtasks.js';
import type { Points, SubtaskGrade } from '../class/grade.js';
import { noteAsOneLine } from '../class/student-note.js';
import { formatTable } from '../format/table.js';
import type { ReportedTest } from '../program/run-selection.js';
import type { TestSelection } from '../program/test-selection.js';
import { countTests, describeCoverage, describeDefaults, type ReportFlags } from './judge-report.js';

/** Text that comes from a student, such as a name or a program's output. */
export interface StudentText {
  studentText: string;
}

export interface TableRow {
  name: string;
  /** For a whole set of tests. Undefined if there is no score, which is not the same as 0 points. */
  points?: Points;
  /** For a few tests. Undefined if none was run. */
  tests?: ReportedTest[];
  remarks: (string | StudentText)[];
  /** The parts of a student's note. */
  note?: string[];
}

/** Between a row's name and its remarks are the points or, for a few tests, the counts of tests. */
export interface ClassTable {
  nameHeading: string;
  remarkHeadings: string[];
  /** Set for a gradebook. The CSV has the notes in a last column, and the text has them below the table. */
  hasNotes?: boolean;
  rows: TableRow[];
}

/** Undefined stands for a number that is not known. */
type Cell = string | number | StudentText | undefined;

/** Text that a spreadsheet would change into a number, a date or a truth value. */
const CHANGED_BY_SPREADSHEETS = [
  // Such as 007, 1-2 or 3E5. A plain number such as 12 is left out, because it still looks the same.
  /^(?![1-9]\d{0,10}$)[\s.,:/()%$¥-]*\p{Nd}[\s\p{Nd}e.,:/()%+年月日時分-]*$/iu,
  // Such as Jun-1 or 2 May.
  /^(?=.*\d)[\d\s/-]*(jan|feb|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sept?|oct|nov|dec)[\d\s,/-]*$/i,
  /^(true|false)$/i,
];
/** Everything but the CJK compatibility ideographs. Those occur in surnames, and composing would swap them for others. */
const COMPOSABLE = /[^\u{f900}-\u{faff}\u{2f800}-\u{2fa1f}]+/gu;

/** A Mac may store が as か and a separate mark. A search for the name as it is typed would then miss it. */
export function composeUnicode(text: string): string {
  return text.replace(COMPOSABLE, (part) => part.normalize('NFC'));
}

/** A failed subtask shows its verdict in place of its 0 points. */
export async function tableToText(table: ClassTable, selection: TestSelection, flags: ReportFlags): Promise<string> {
  const { default: stringWidth } = await import('string-width');
  const isScored = selection.kind === 'whole set';
  const pointsOrVerdict = ({ verdict, score }: SubtaskGrade): Cell =>
    ['AC', 'CE'].includes(verdict) ? score : verdict;
  const cells = buildCells(table, isScored, '', pointsOrVerdict).map((row) =>
    row.map((cell) => (typeof cell === 'object' ? printable(cell.studentText) : (cell ?? '-'))),
  );
  const remarks = table.remarkHeadings.length;
  const coverage = isScored ? describeCoverage(selection, 'Note that ') : '';
  return [
    formatTable(`l${'r'.repeat(cells[0].length - 1 - remarks)}${'l'.repeat(remarks)}`, cells, stringWidth),
    '\n',
    isScored ? 'Columns 1 to 6 are the subtasks: the points earned, or the verdict that lost them.\n' : '',
    coverage && `${coverage}\n`,
    describeDefaults(selection, flags),
    ...table.rows.map(noteToText),
  ].join('');
}

function noteToText({ name, note = [] }: TableRow): string {
  return note.length === 0 ? '' : `\n${printable(name)}\n${note.map((part) => `  ${printable(part)}\n`).join('')}`;
}

/** The points are plain numbers, so that a spreadsheet can add and sort them. An unknown number is an empty cell. */
export async function tableToCsv(table: ClassTable, { kind }: TestSelection): Promise<string> {
  const { stringify } = await import('csv-stringify/sync');
  const cells = buildCells(table, kind === 'whole set', 'Subtask ', ({ score }) => score);
  const notes = ['Note', ...table.rows.map(({ note = [] }) => ({ studentText: noteAsOneLine(note) }))];
  return stringify(table.hasNotes ? cells.map((row, index) => [...row, notes[index]]) : cells, {
    // Without a byte-order mark, Japanese Excel reads the file as Shift-JIS.
    bom: true,
    record_delimiter: 'windows',
    // This puts an apostrophe before a name such as =1+1.cpp, which a spreadsheet would otherwise evaluate.
    escape_formulas: true,
    cast: { object: ({ studentText }) => quoteAsText(printable(String(studentText))) },
  });
}

/** The quotes are needed even without a comma, because a spreadsheet may also split at semicolons or spaces. */
function quoteAsText(text: string): { value: string; quoted: boolean } {
  return { value: CHANGED_BY_SPREADSHEETS.some((pattern) => pattern.test(text)) ? `'${text}` : text, quoted: true };
}

function printable(studentText: string): string {
  return escapeControls(composeUnicode(studentText));
}

/** The headings, and then the rows. */
function buildCells(
  { nameHeading, remarkHeadings, rows }: ClassTable,
  isScored: boolean,
  subtaskPrefix: string,
  subtaskCell: (subtask: SubtaskGrade) => Cell,
): Cell[][] {
  const headings = isScored
    ? [...SUBTASKS.map(({ number }) => `${subtaskPrefix}${number}`), 'Score']
    : ['Passed', 'Failed', 'Skipped'];
  const body = rows.map(({ name, points, tests, remarks }) => {
    const subtaskCells = points?.subtasks.map((subtask) =>
      subtask.verdict === 'no tests' ? undefined : subtaskCell(subtask),
    );
    const numbers = isScored ? subtaskCells?.concat(points?.score) : tests && countTests(tests);
    return [{ studentText: name }, ...headings.map((_, column) => numbers?.[column]), ...remarks];
  });
  return [[nameHeading, ...headings, ...remarkHeadings], ...body];
}
