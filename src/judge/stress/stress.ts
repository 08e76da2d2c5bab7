// Searches for an input on which a program fails, from small to large, and shrinks the first one that it finds.
import { toTestCase } from '../../generate/suite.js';
import type { Problem } from '../../task/problem.js';
import { fitsSubtask, type Subtask } from '../../task/subtasks.js';
import type { Outcome, Runner } from '../outcome.js';
import { type Candidate, candidates } from './candidates.js';
import { shrink, shrinkByResizing } from './shrink.js';

export const SHRINK_SECONDS: number = 20;
/** The final input is run again this often, or for this long, to see whether it fails every time. */
const MAX_REPEATS = 20;
export const REPEAT_SECONDS: number = 5;

export interface SearchOptions {
  seed: number;
  seconds: number;
  subtask: Subtask;
  /** The signal that aborts the runner. If it aborts while shrinking, the smallest failure so far is returned. */
  signal?: AbortSignal;
  /** Called before each run with the count of inputs searched and, while shrinking, the smallest failing input. */
  onTry?: (tried: number, failing?: Problem) => void;
}

export interface Counterexample {
  problem: Problem;
  outcome: Outcome;
  /** False if shrinking ran out of time, or was interrupted. */
  isFullyShrunk: boolean;
  /** True if the program passed this input when it was run again. */
  isFlaky: boolean;
}

/** Tries at least one input, however short the time is. `tried` does not count the runs that shrinking makes. */
export async function stress(
  runner: Runner,
  search: SearchOptions,
): Promise<{ tried: number; failure?: Counterexample }> {
  const deadline = performance.now() + search.seconds * 1000;
  let tried = 0;
  for (const candidate of candidates(search.seed, search.subtask)) {
    tried++;
    search.onTry?.(tried);
    const outcome = await runner(toTestCase('', candidate.problem));
    if (outcome.verdict !== 'AC')
      return { tried, failure: await shrinkFailure(candidate, outcome, runner, search, tried) };
    if (performance.now() >= deadline) break;
  }
  return { tried };
}

async function shrinkFailure(
  found: Candidate,
  firstOutcome: Outcome,
  runner: Runner,
  search: SearchOptions,
  tried: number,
): Promise<Counterexample> {
  let smallest = { problem: found.problem, outcome: firstOutcome };
  const stillFails = async (problem: Problem): Promise<boolean> => {
    if (!fitsSubtask(problem, search.subtask)) return false;
    search.onTry?.(tried, smallest.problem);
    const outcome = await runner(toTestCase('', problem));
    const failsTheSameWay = outcome.verdict === firstOutcome.verdict && outcome.crash === firstOutcome.crash;
    if (failsTheSameWay) smallest = { problem, outcome };
    return failsTheSameWay;
  };
  let isFullyShrunk = false;
  let isFlaky = false;
  try {
    const deadline = performance.now() + SHRINK_SECONDS * 1000;
    if (found.resize) await shrinkByResizing(found.problem, found.resize, stillFails, deadline);
    isFullyShrunk = await shrink(smallest.problem, stillFails, deadline);
    isFlaky = await sometimesPasses(smallest.problem, runner);
  } catch (error) {
    if (!search.signal?.aborted) throw error;
  }
  return { ...smallest, isFullyShrunk, isFlaky };
}

async function sometimesPasses(problem: Problem, runner: Runner): Promise<boolean> {
  const test = toTestCase('', problem);
  const deadline = performance.now() + REPEAT_SECONDS * 1000;
  for (let run = 0; run < MAX_REPEATS && performance.now() < deadline; run++) {
    if ((await runner(test)).verdict === 'AC') return true;
  }
  return false;
}
