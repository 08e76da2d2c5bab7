import { checkProblem } from '../task/check-problem.js';
import type { Plan, Problem } from '../task/problem.js';
import { toTree } from '../task/tree.js';
import { cheapestPlan } from './passes.js';
import { type Progress, ProgressMeter } from './progress.js';

export interface SolveOptions {
  /** Called as each pass starts, and often during a long one. What it throws stops the solve, and is rethrown. */
  onProgress?: (progress: Progress) => void;
}

/**
 * The least cost of lighting every city, and a plan of that cost: always the same one for the same problem.
 * @throws InputError if the problem breaks the task's rules.
 */
export function solve(problem: Problem, options?: SolveOptions): Plan {
  checkProblem(problem);
  return solveValid(problem, options);
}

/** As `solve`, for a problem that is known to be valid, as one is that has just been read. */
export function solveValid(problem: Problem, options?: SolveOptions): Plan {
  return cheapestPlan(toTree(problem), new ProgressMeter(options?.onProgress));
}
