import { checkProblem } from '../task/check-problem.js';
import type { Plan, Problem } from '../task/problem.js';
import { toTree } from '../task/tree.js';
import { cheapestPlan } from './passes.js';
import { type Progress, ProgressMeter } from './progress.js';

export interface SolveOptions {
  /** Called as each pass starts, and often during a long one. An error that it throws stops the solve, and is rethrown. */
  onProgress?: (progress: Progress) => void;
}

/**
 * The least cost of lighting every city, and a plan of that cost. The same problem always gives the same plan.
 * @throws InputError if the problem breaks the task's rules.
 */
export function solve(problem: Problem, options?: SolveOptions): Plan {
  checkProblem(problem);
  return solveValid(problem, options);
}

/** `solve` without its checks. For a problem that is known to be valid, such as one that the parser has just read. */
export function solveValid(problem: Problem, options?: SolveOptions): Plan {
  return cheapestPlan(toTree(problem), new ProgressMeter(options?.onProgress));
}
