import type { Problem } from './problem.js';

/** The problem in the task's own format. */
export function formatProblem({ parents, costs }: Problem): string {
  return `${costs.length}\n${Array.from(parents).join(' ')}\n${Array.from(costs).join(' ')}\n`;
}
