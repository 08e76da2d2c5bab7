// Checks a user's plan: what it costs, which cities it leaves dark, and what the cheapest plan costs.
import { assess } from '../task/assess.js';
import { checkProblem } from '../task/check-problem.js';
import { checkRaftings } from '../task/parse-plan.js';
import type { Problem, Rafting } from '../task/problem.js';
import { toTree } from '../task/tree.js';
import { solveValid } from './solve.js';

export interface Verification {
  /** What the raftings cost. */
  cost: number;
  /** The cities that they leave dark, in rising order. */
  dark: number[];
  /** The least cost of lighting every city. */
  optimum: number;
}

/**
 * Applies raftings by the task's rules.
 * @throws InputError if the problem breaks those rules, or a rafting is not a city and a count.
 */
export function verify(problem: Problem, raftings: readonly Rafting[]): Verification {
  checkProblem(problem);
  checkRaftings(raftings, problem.costs.length);
  const { cost, dark } = assess(toTree(problem), raftings);
  return { cost, dark, optimum: solveValid(problem).cost };
}
