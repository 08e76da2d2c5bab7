// Orders a student's programs by how far each got. The first one is the subject of the student's note.
import { parse } from 'node:path';
import { type ExecutedTest, isFailure } from '../../judge/judge.js';
import type { ClassRow } from './judge-file.js';

/**
 * What a file did, from least to most. A helper, such as a module that the real program imports, either has no main
 * function, or runs and does nothing.
 */
const [LACKS_MAIN, DOES_NOTHING, FAILS_AT_ONCE, PRINTS, READS_INPUT, PASSES_A_TEST] = [0, 1, 2, 3, 4, 5];

/** Programs that got equally far keep their order. */
export function furthestFirst<Row extends ClassRow>(rows: Row[]): Row[] {
  return rows.toSorted((a, b) => {
    const [first, second] = [progressOf(a), progressOf(b)];
    const index = first.findIndex((value, position) => value !== second[position]);
    return index < 0 ? 0 : second[index] - first[index];
  });
}

export function mayBeHelper(row: ClassRow): boolean {
  return stageOf(row) <= DOES_NOTHING;
}

/** The measures of progress, the most important first. */
function progressOf(row: ClassRow): number[] {
  const report = row.kind === 'ran' ? row.report : undefined;
  const passedTests = report?.tests.filter(({ verdict }) => verdict === 'AC').length ?? 0;
  const isNamedMain = parse(row.name).name.toLowerCase() === 'main';
  return [report?.score ?? 0, passedTests, stageOf(row), Number(isNamedMain), Number(row.kind === 'ran')];
}

function stageOf(row: ClassRow): number {
  if (row.kind !== 'ran') return row.kind === 'CE' && row.lacksMain ? LACKS_MAIN : FAILS_AT_ONCE;
  const { tests } = row.report;
  if (tests.some(({ verdict }) => verdict === 'AC')) return PASSES_A_TEST;
  return Math.max(...tests.filter(isFailure).map(stageOfFailure));
}

function stageOfFailure({ verdict, got, hasReadInput }: ExecutedTest): number {
  if (hasReadInput) return READS_INPUT;
  if (got !== '') return PRINTS;
  return verdict === 'WA' ? DOES_NOTHING : FAILS_AT_ONCE;
}
