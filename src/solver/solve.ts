// The solver's public entry point. To read the algorithm, start with docs/algorithm.md and then passes.ts.
import { checkProblem } from '../task/check-problem.js';
import { InputError } from '../task/input-error.js';
import type { Plan, Problem } from '../task/problem.js';
import { describeValue } from '../task/quote.js';
import { toTree } from '../task/tree.js';
import { cheapestPlan } from './passes.js';
import { type Progress, ProgressMeter } from './progress.js';

export interface SolveOptions {
  /** Called as each pass starts, and often during a long one. An error that it throws stops the solve, and is rethrown. */
  onProgress?: (progress: Progress) => void;
}

/**
 * The least cost of lighting every city, and a plan of that cost. The same problem always gives the same plan.
 * @throws InputError if the problem breaks the task's rules, or `onProgress` is not a function.
 */
export function solve(problem: Problem, options?: SolveOptions): Plan {
  checkProblem(problem);
  // `options` itself is not checked, because `problems.map(solve)` passes an index in its place.
  const onProgress: unknown = options?.onProgress;
  if (onProgress !== undefined && onProgress !== null && typeof onProgress !== 'function') {
    throw new InputError(`onProgress is ${describeValue(onProgress)}. Expected a function.`);
  }
  return solveValid(problem, options);
}

/** `solve` without its checks. For a problem that is known to be valid, such as one that the parser has just read. */
export function solveValid(problem: Problem, options?: SolveOptions): Plan {
  return cheapestPlan(toTree(problem), new ProgressMeter(options?.onProgress));
}
