// A student's note in the gradebook. It states facts about their files, and does not guess which one is the real program.
import { LANGUAGE_NAMES } from '../../judge/languages/languages.js';
import type { Advice } from '../../judge/outcome.js';
import { listNames } from '../format/list-names.js';
import { describeBuildFailure, describeFailedRun, endSentence, listHints } from '../format/note-sentences.js';
import { adviseOnStudentFile, isArchive } from '../format/other-files.js';
import { bestFirst, type Grade } from './grade.js';
import { failuresOf, isBlocked, isSilent, type StudentProgramRow, scoreOf, verdictOf } from './program-row.js';

/** This many files get details. The rest are only named, so that the note stays short. */
const MAX_DETAILED_FILES = 4;
const NO_SCORE = "There is no score yet, because the fault may not be the student's.";

/** Returns the note's parts, most of which are about one file. A student who passed everything has none. */
export function writeNote(grade: Grade): string[] {
  if (grade.result === 'success') return [];
  const [programs, otherFiles] = [describePrograms(grade), describeOtherFiles(grade)];
  if (grade.best) return [...programs, ...otherFiles];
  // A verdict such as RE usually means 0 points, so the note says that here it does not.
  const hasVerdict = grade.rows.some(({ kind }) => kind !== 'not judged');
  if (programs.length + otherFiles.length > 0) return [...otherFiles, ...programs, ...(hasVerdict ? [NO_SCORE] : [])];
  const names = grade.student.files.map(({ shortName }) => shortName);
  const found =
    names.length > 0
      ? `There is no file that the judge can build, only ${listNames(names, MAX_DETAILED_FILES)}`
      : 'The folder is empty, apart from any hidden or tool-made files';
  return [`${found}. Hand in a file such as main.cpp or main.py. The judge builds ${LANGUAGE_NAMES}.`];
}

export function noteAsOneLine(parts: string[]): string {
  return parts.join(' | ');
}

function describePrograms(grade: Grade): string[] {
  const rows = bestFirst(grade.rows);
  // A silent file's hints would send the student to mend a helper, so it gets details only if all the files are silent.
  const silent = rows.every(isSilent) ? [] : rows.filter((row) => isSilent(row) && !isBlocked(row));
  const others = rows.filter((row) => !silent.includes(row));
  // A file that needs a missing compiler or library gets details even past the limit, because the coach must act on it.
  const detailed = others.filter((row, index) => index < MAX_DETAILED_FILES || isBlocked(row));
  const givenHints = new Set<string>();
  const parts = detailed.map((row) => describeProgram(row, grade, givenHints));
  const rest = others
    .filter((row) => !detailed.includes(row))
    .map((row) => `${row.file.shortName} (${verdictOf(row)})`);
  if (rest.length > 0) parts.push(`Other files: ${rest.join(', ')}.`);
  const [withoutOutput, withoutMain] = ['ran', 'CE'].map((kind) => silent.filter((row) => row.kind === kind));
  return [...parts, ...listUnder('Printed nothing', withoutOutput), ...listUnder('No main function', withoutMain)];
}

function listUnder(label: string, rows: StudentProgramRow[]): string[] {
  const names = rows.map(({ file }) => file.shortName);
  return names.length > 0 ? [`${label}: ${listNames(names, MAX_DETAILED_FILES)}.`] : [];
}

/** Leaves out the hints in `givenHints`, and adds those that it gives. */
function describeProgram(row: StudentProgramRow, { student, points }: Grade, givenHints: Set<string>): string {
  if (row.kind === 'not judged') return `${row.file.shortName} was not judged: ${row.reason}`;
  const source = { path: row.file.path, ownFiles: student.files };
  // A set, so that an error which ended several tests is quoted once.
  const sentences = new Set<string>();
  const add = (facts: string[], advice: Advice): void => {
    const newHints = listHints(advice).filter((hint) => !givenHints.has(hint));
    for (const sentence of [...facts, ...newHints]) sentences.add(endSentence(sentence));
    for (const hint of newHints) givenHints.add(hint);
  };
  if (row.kind === 'CE') add(describeBuildFailure(row.failure, source), row.failure);
  // A subtask that no file earns is blamed on the first of this file's failed tests that belongs to it.
  const accountedFor = new Set(points?.subtasks.filter(({ score }) => score > 0).map(({ number }) => number));
  for (const [index, test] of failuresOf(row).entries()) {
    const cost = points ? test.subtasks.filter((number) => !accountedFor.has(number)) : [];
    for (const number of cost) accountedFor.add(number);
    const matters = index === 0 || !points || cost.length > 0 || test.missingLibrary !== undefined;
    if (matters) add(describeFailedRun(test, cost, source), test);
  }
  const score = scoreOf(row) > 0 ? ` (${scoreOf(row)} points)` : '';
  return `${row.file.shortName}${score}: ${[...sentences].join(' ') || 'passes every test, but some subtasks have no tests.'}`;
}

/** An archive beside programs that got a score is only named, because the coach may have unpacked it already. */
function describeOtherFiles({ student, best }: Grade): string[] {
  const files = student.files.filter(({ path, unreadable }) => !unreadable && adviseOnStudentFile(path));
  const advised = files.filter(({ path }) => !(best && isArchive(path))).slice(0, MAX_DETAILED_FILES);
  const rest = files.filter((file) => !advised.includes(file)).map(({ shortName }) => shortName);
  const parts = advised.map(({ shortName, path }) => `${shortName} ${adviseOnStudentFile(path)}`);
  return rest.length > 0 ? [...parts, `Not opened: ${rest.join(', ')}.`] : parts;
}
