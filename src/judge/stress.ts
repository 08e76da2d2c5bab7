// Hunts for an input on which a program fails, from small to large, and shrinks the first one found.
import { COST_PATTERNS, type CostPatternName } from '../generate/cost-patterns.js';
import { generate, shapesFor } from '../generate/generate.js';
import { MAX_SEED, Random } from '../generate/random.js';
import { suiteProblems, toTestCase } from '../generate/suite.js';
import { CONTEST_MIN_CITIES } from '../task/limits.js';
import type { Problem } from '../task/problem.js';
import { fitsSubtask, type Subtask } from '../task/subtasks.js';
import { shrink } from './shrink.js';
import { type Outcome, type Runner, runTest } from './verdict.js';

export const SHRINK_SECONDS: number = 20;

export interface Hunt {
  seed: number;
  seconds: number;
  subtask: Subtask;
  /** Hears of each input before it is run, and of the smallest failure so far. */
  onTry?: (tried: number, failing?: Problem) => void;
}

export interface Failure {
  problem: Problem;
  outcome: Outcome;
  /** False if shrinking ran out of time. */
  isFullyShrunk: boolean;
}

export async function stress(runner: Runner, hunt: Hunt): Promise<{ tried: number; failure?: Failure }> {
  const deadline = performance.now() + hunt.seconds * 1000;
  let tried = 0;
  for (const problem of candidates(hunt)) {
    tried++;
    hunt.onTry?.(tried);
    const outcome = await runTest(toTestCase('', problem), runner);
    if (outcome.verdict !== 'AC') return { tried, failure: await shrinkFailure(problem, outcome, runner, hunt, tried) };
    if (performance.now() >= deadline) break;
  }
  return { tried };
}

async function shrinkFailure(
  found: Problem,
  first: Outcome,
  runner: Runner,
  hunt: Hunt,
  tried: number,
): Promise<Failure> {
  let smallest = { problem: found, outcome: first };
  const stillFails = async (problem: Problem): Promise<boolean> => {
    if (!fitsSubtask(problem, hunt.subtask)) return false;
    hunt.onTry?.(tried, smallest.problem);
    const outcome = await runTest(toTestCase('', problem), runner);
    const isAlike = outcome.verdict === first.verdict && outcome.crash === first.crash;
    if (isAlike) smallest = { problem, outcome };
    return isAlike;
  };
  const isFullyShrunk = await shrink(found, stillFails, performance.now() + SHRINK_SECONDS * 1000);
  return { ...smallest, isFullyShrunk };
}

/** Random inputs of growing size take turns with the judge's suite, so whatever the judge finds, this finds too. */
function* candidates({ seed, subtask }: Hunt): Iterable<Problem> {
  const random = new Random(seed);
  const shapes = shapesFor(subtask);
  const patterns = Object.keys(COST_PATTERNS) as CostPatternName[];
  const suite = [...suiteProblems().values()].filter((problem: Problem): boolean => fitsSubtask(problem, subtask));
  for (let turn = 0; ; turn++) {
    // Small inputs keep half of the turns: they are quick to run, and quick to shrink.
    const growing = CONTEST_MIN_CITIES + Math.floor(turn / 4 + (turn * turn * turn) / 4000);
    const most = Math.min(subtask.maxCities, growing, turn % 2 === 0 ? growing : 12);
    const size = random.between(Math.max(CONTEST_MIN_CITIES, Math.ceil(most / 2)), most);
    yield generate({
      subtask,
      size,
      shape: random.pick(shapes),
      costs: random.pick(patterns),
      seed: random.between(0, MAX_SEED),
    });
    if (turn < suite.length) yield suite[turn];
  }
}
