// Helpers for wrong-solvers.ts and shortcuts.ts. A solver here is a function from a problem to the cost that it prints.
import { parse, solve } from '../../src/index.js';
import { solution } from './solutions.js';

export const NEVER = Number.POSITIVE_INFINITY;

/** A solver that is solutions/full.ts with some of its functions replaced. See `solution` for the form of `changes`. */
export const mistaken = (changes) => solution('full', changes);

/** Wraps a solver as a runner for `judge` or `stress`, so that no process needs to be started. */
export const runnerOf =
  (solver) =>
  async ({ input, expected }) => {
    const got = `${solver(parse(input))}`;
    return { verdict: got === expected ? 'AC' : 'WA', expected, got, stderr: '', seconds: 0, megabytes: 0 };
  };

/**
 * Saves time for a mistake that can show only where a city has two children. On a path, where the table is slowest, it
 * gives the right answer by a formula: one lamp is always best there.
 */
export const atForks = (solver) => (problem) => {
  const { parents, costs } = problem;
  if (parents.some((parent, index) => parent !== index + 1)) return solver(problem);
  return Math.min(...costs.map((cost, city) => cost * (costs.length - city)));
};

/** Saves time for a mistake that can show only where a city has three children. Other trees get the right answer. */
export const atHubs = (solver) => (problem) => {
  const sorted = problem.parents.toSorted((a, b) => a - b);
  return sorted.some((parent, index) => parent === sorted[index + 2]) ? solver(problem) : solve(problem).cost;
};

/** Turns a row of costs for exactly j raftings into a row of costs for at least j raftings. */
export function atLeast(row) {
  const rising = [...row];
  for (let j = row.length - 2; j >= 0; j--) rising[j] = Math.min(rising[j], rising[j + 1]);
  return rising;
}

/** The depth of each city. Index 0 is city 1. */
export function depths({ parents }) {
  const depth = [0];
  for (const parent of parents) depth.push(depth[parent - 1] + 1);
  return depth;
}
