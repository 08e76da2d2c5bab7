// `judge FOLDER` and `judge a.cpp b.py`: judges each program of a class, and prints a row for each. The programs run one
// at a time, so that none slows another down.
import { CompileError } from '../../judge/languages/build.js';
import { escapeControls } from '../../task/quote.js';
import { BAD_USAGE, describeError, NEGATIVE_VERDICT } from '../io/errors.js';
import { note, print, printJson, printToStderr, showStatus } from '../io/output.js';
import type { Submission } from '../program/program-arguments.js';
import { isSuccess, runSelection } from '../program/run-selection.js';
import type { Session } from '../program/session.js';
import type { TestSelection } from '../program/test-selection.js';
import { type ClassRow, classToCsv, classToJson, classToText } from '../reports/class-report.js';
import type { ReportFlags } from '../reports/judge-report.js';

export interface ClassFlags extends ReportFlags {
  csv?: boolean;
}

export interface ClassMember {
  name: string;
  /** Called at the program's turn, so that a file which cannot be read spoils only its own row. */
  load(): Submission;
}

export async function judgeClass(
  session: Session,
  members: ClassMember[],
  selection: TestSelection,
  flags: ClassFlags,
): Promise<void> {
  const rows: ClassRow[] = [];
  for (const member of members) {
    const row = await judgeMember(session, member, selection, `program ${rows.length + 1} of ${members.length}`);
    if (row) rows.push(row);
    if (session.signal.aborted) break;
  }
  if (flags.json) printJson(classToJson(rows, selection, flags));
  else print(await (flags.csv ? classToCsv(rows, selection) : classToText(rows, selection, flags)));
  if (session.signal.aborted) note(`interrupted after ${rows.length} of ${members.length} programs.`);

  if (rows.some((row) => 'verdict' in row && row.verdict === 'not judged')) process.exitCode = BAD_USAGE;
  else if (!rows.every((row) => 'report' in row && isSuccess(row.report))) process.exitCode = NEGATIVE_VERDICT;
}

/** Returns undefined if Ctrl-C stopped the program before it had a result. */
async function judgeMember(
  session: Session,
  { name, load }: ClassMember,
  selection: TestSelection,
  position: string,
): Promise<ClassRow | undefined> {
  const status = `Judging: ${position}, ${name}`;
  if (!showStatus(status)) printToStderr(`${escapeControls(status)}\n`);
  const onStart = (index: number): void => void showStatus(`${status}, test ${index + 1} of ${selection.tests.length}`);
  try {
    const report = await session.withProgram(load(), (runner) => runSelection(selection, runner, onStart), {
      nameInClass: name,
    });
    return { name, report };
  } catch (error) {
    if (session.signal.aborted) return undefined;
    const message = describeError(error);
    note(message);
    if (!(error instanceof CompileError)) return { name, verdict: 'not judged', message };
    return { name, verdict: 'CE', message: `${error.messages.trimEnd()}\n${message}`.trimStart() };
  }
}
