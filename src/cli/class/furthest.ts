// Orders a student's programs by how far each got. The first one is the subject of the student's note.
import { parse } from 'node:path';
import { type ExecutedTest, isFailure } from '../../judge/judge.js';
import type { ProgramRow } from './judge-file.js';

/**
 * The stages that a file can reach, from least to most. A helper, such as a module that the real program imports, usually
 * stops at one of the first three.
 */
const STAGES = [
  'has no main function',
  'ends without reading or printing',
  'reads, but ends without printing',
  // The file does not compile, or it crashes or breaks a limit before it reads or prints anything.
  'fails at the start',
  // A generator of inputs does this, and so does a module that tests itself.
  'prints without reading',
  // A file with this name is meant as the program, even if it stopped at one of the stages above.
  'is named main',
  'reads, and then prints or fails',
  'passes a test',
] as const;

type Stage = (typeof STAGES)[number];

/** Programs that got equally far keep their order. */
export function furthestFirst<Row extends ProgramRow>(rows: Row[]): Row[] {
  return rows.toSorted((a, b) => {
    const [first, second] = [progressOf(a), progressOf(b)];
    const index = first.findIndex((value, position) => value !== second[position]);
    return index < 0 ? 0 : second[index] - first[index];
  });
}

export function seemsToBeHelper(row: ProgramRow): boolean {
  return rankOf(row) <= STAGES.indexOf('ends without reading or printing');
}

/**
 * Takes the result of `furthestFirst`, and returns the programs that the student's note is about. If the furthest one ran
 * but did not both read its input and then print or fail, it may not be the student's answer: it could be a generator of
 * inputs. The note then also covers a program that does not compile.
 */
export function subjectsOfNote<Row extends ProgramRow>([furthest, ...others]: Row[]): Row[] {
  const isInDoubt = furthest.kind === 'ran' && rankOf(furthest) <= STAGES.indexOf('is named main');
  const rival = others.find((row) => row.kind === 'CE' && !row.lacksMain);
  return isInDoubt && rival ? [furthest, rival] : [furthest];
}

/** The measures of progress, the most important first. */
function progressOf(row: ProgramRow): number[] {
  const report = row.kind === 'ran' ? row.report : undefined;
  const passedTests = report?.tests.filter(({ verdict }) => verdict === 'AC').length ?? 0;
  return [report?.score ?? 0, passedTests, rankOf(row), Number(isNamedMain(row)), Number(row.kind === 'ran')];
}

/** The place in STAGES of the highest stage that the file reaches. */
function rankOf(row: ProgramRow): number {
  return Math.max(...stagesOf(row).map((stage) => STAGES.indexOf(stage)));
}

function stagesOf(row: ProgramRow): Stage[] {
  if (row.kind === 'CE' && row.lacksMain) return ['has no main function'];
  const byName: Stage[] = isNamedMain(row) ? ['is named main'] : [];
  if (row.kind !== 'ran') return [...byName, 'fails at the start'];
  const { tests } = row.report;
  if (tests.some(({ verdict }) => verdict === 'AC')) return ['passes a test'];
  return [...byName, ...tests.filter(isFailure).map(stageOfFailure)];
}

function stageOfFailure({ verdict, got, hasReadInput }: ExecutedTest): Stage {
  const endsSilently = verdict === 'WA' && got === '';
  if (endsSilently) return hasReadInput ? 'reads, but ends without printing' : 'ends without reading or printing';
  if (hasReadInput) return 'reads, and then prints or fails';
  return got === '' ? 'fails at the start' : 'prints without reading';
}

function isNamedMain({ name }: ProgramRow): boolean {
  return parse(name).name.toLowerCase() === 'main';
}
