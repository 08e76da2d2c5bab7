// Judges one program of a class. Whatever goes wrong with it becomes its row, and does not stop the class.
import { statSync } from 'node:fs';
import { CompileError } from '../../judge/languages/build.js';
import { languageOf } from '../../judge/languages/languages.js';
import { identifyFile, type Submission } from '../../judge/submission/submission.js';
import { InputError } from '../../task/input-error.js';
import { escapeControls } from '../../task/quote.js';
import { attempt, describeError } from '../io/errors.js';
import { printToStderr, showStatus } from '../io/output.js';
import { checkReadable } from '../program/program-arguments.js';
import { runSelection } from '../program/run-selection.js';
import type { ProgramOptions, Session } from '../program/session.js';
import type { TestSelection } from '../program/test-selection.js';
import type { ClassFile } from './list-folder.js';
import type { ProgramRow } from './program-row.js';

export interface ClassMember {
  name: string;
  /** The member's place in the line of progress, such as "program 3 of 14". */
  position: string;
  /** Called at the program's turn, so that a file which cannot be read spoils only its own row. */
  load(): Submission;
}

/** A folder that cannot be read may hold programs, so it gets a row too. */
export function needsRow({ path, unreadable }: ClassFile): boolean {
  return languageOf(path) !== undefined || unreadable !== undefined;
}

/** Throws an InputError if the file cannot be judged. */
export function loadFile({ path, unreadable }: ClassFile): Submission {
  if (unreadable) throw new InputError(unreadable);
  const language = languageOf(path);
  // Reading a named pipe would wait for ever.
  if (!language || !attempt(`read ${path}`, () => statSync(path)).isFile()) {
    throw new InputError(`${path} is not an ordinary source file.`);
  }
  checkReadable(path);
  return identifyFile({ path, language });
}

/** After Ctrl-C, which aborts `session.signal`, the row of an unfinished program is undefined. */
export async function judgeMember(
  session: Session,
  { name, position, load }: ClassMember,
  selection: TestSelection,
  options: ProgramOptions,
): Promise<ProgramRow | undefined> {
  const status = `Judging: ${position}, ${name}`;
  if (!showStatus(status)) printToStderr(`${escapeControls(status)}\n`);
  const onStart = (index: number): void => void showStatus(`${status}, test ${index + 1} of ${selection.tests.length}`);
  try {
    const report = await session.withProgram(load(), (runner) => runSelection(selection, runner, onStart), options);
    return { name, kind: 'ran', report };
  } catch (error) {
    if (session.signal.aborted) return undefined;
    const reason = describeError(error);
    if (!(error instanceof CompileError)) return { name, kind: 'not judged', reason };
    return { name, kind: 'CE', reason, failure: error.failure };
  }
}
