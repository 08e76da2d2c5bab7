import type { Problem } from './problem.js';

/** Writes the problem as the three lines of a contest input. */
export function formatProblem({ parents, costs }: Problem): string {
  return `${costs.length}\n${Array.from(parents).join(' ')}\n${Array.from(costs).join(' ')}\n`;
}
