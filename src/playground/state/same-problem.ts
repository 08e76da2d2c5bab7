import type { Problem } from '../../task/problem.js';

export function isSameProblem(first: Problem, second: Problem): boolean {
  return isSameTree(first, second) && haveSameNumbers(first.costs, second.costs);
}

/** Whether two problems differ in their costs at most. */
export function isSameTree(first: Problem, second: Problem): boolean {
  return haveSameNumbers(first.parents, second.parents);
}

function haveSameNumbers(first: ArrayLike<number>, second: ArrayLike<number>): boolean {
  return first.length === second.length && Array.from(first).every((number, index) => number === second[index]);
}
