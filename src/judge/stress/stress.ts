// Hunts for an input on which a program fails, from small to large, and shrinks the first one found.
import { toTestCase } from '../../generate/suite.js';
import type { Problem } from '../../task/problem.js';
import { fitsSubtask, type Subtask } from '../../task/subtasks.js';
import type { Outcome, Runner } from '../outcome.js';
import { type Candidate, candidates } from './candidates.js';
import { shrink, shrinkByResizing } from './shrink.js';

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
  for (const candidate of candidates(hunt.seed, hunt.subtask)) {
    tried++;
    hunt.onTry?.(tried);
    const outcome = await runner(toTestCase('', candidate.problem));
    if (outcome.verdict !== 'AC')
      return { tried, failure: await shrinkFailure(candidate, outcome, runner, hunt, tried) };
    if (performance.now() >= deadline) break;
  }
  return { tried };
}

async function shrinkFailure(
  found: Candidate,
  first: Outcome,
  runner: Runner,
  hunt: Hunt,
  tried: number,
): Promise<Failure> {
  let smallest = { problem: found.problem, outcome: first };
  const stillFails = async (problem: Problem): Promise<boolean> => {
    if (!fitsSubtask(problem, hunt.subtask)) return false;
    hunt.onTry?.(tried, smallest.problem);
    const outcome = await runner(toTestCase('', problem));
    const isAlike = outcome.verdict === first.verdict && outcome.crash === first.crash;
    if (isAlike) smallest = { problem, outcome };
    return isAlike;
  };
  const deadline = performance.now() + SHRINK_SECONDS * 1000;
  if (found.resize) await shrinkByResizing(found.problem, found.resize, stillFails, deadline);
  const isFullyShrunk = await shrink(smallest.problem, stillFails, deadline);
  return { ...smallest, isFullyShrunk };
}
