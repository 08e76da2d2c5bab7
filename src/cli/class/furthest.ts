// Orders a student's programs by how far each got. The first one is the subject of the student's note.
import { parse } from 'node:path';
import { type ExecutedTest, isFailure } from '../../judge/judge.js';
import type { ProgramRow } from './judge-file.js';

/**
 * The stages that a file can reach, from least to most. A helper, such as a module that the real program imports, stops
 * at one of the first three: it has no main function, or it ends normally without printing anything.
 */
const LACKS_MAIN = 0;
const DOES_NOTHING = 1;
const ONLY_READS_INPUT = 2;
/** The file does not compile, or it crashes or breaks a limit before it reads or prints anything. */
const FAILS_TO_START = 3;
const PRINTS_WITHOUT_READING = 4;
/** The program reads its input, and then prints, crashes or breaks a limit. */
const WORKS_ON_INPUT = 5;
const PASSES_A_TEST = 6;

/** Programs that got equally far keep their order. */
export function furthestFirst<Row extends ProgramRow>(rows: Row[]): Row[] {
  return rows.toSorted((a, b) => {
    const [first, second] = [progressOf(a), progressOf(b)];
    const index = first.findIndex((value, position) => value !== second[position]);
    return index < 0 ? 0 : second[index] - first[index];
  });
}

export function mayBeHelper(row: ProgramRow): boolean {
  return stageOf(row) <= ONLY_READS_INPUT;
}

/** The measures of progress, the most important first. */
function progressOf(row: ProgramRow): number[] {
  const report = row.kind === 'ran' ? row.report : undefined;
  const passedTests = report?.tests.filter(({ verdict }) => verdict === 'AC').length ?? 0;
  const isNamedMain = parse(row.name).name.toLowerCase() === 'main';
  return [report?.score ?? 0, passedTests, stageOf(row), Number(isNamedMain), Number(row.kind === 'ran')];
}

function stageOf(row: ProgramRow): number {
  if (row.kind !== 'ran') return row.kind === 'CE' && row.lacksMain ? LACKS_MAIN : FAILS_TO_START;
  const { tests } = row.report;
  if (tests.some(({ verdict }) => verdict === 'AC')) return PASSES_A_TEST;
  return Math.max(...tests.filter(isFailure).map(stageOfFailure));
}

function stageOfFailure({ verdict, got, hasReadInput }: ExecutedTest): number {
  const endsSilently = verdict === 'WA' && got === '';
  if (endsSilently) return hasReadInput ? ONLY_READS_INPUT : DOES_NOTHING;
  if (hasReadInput) return WORKS_ON_INPUT;
  return got === '' ? FAILS_TO_START : PRINTS_WITHOUT_READING;
}
