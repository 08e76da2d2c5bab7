// What the wrong solvers are made of.
import { parse, solve } from '../../src/index.js';
import { solution } from './solutions.js';

export const NEVER = Number.POSITIVE_INFINITY;

/** solutions/full.ts, with some of its functions changed. */
export const mistaken = (changes) => solution('full', changes);

/** A function that stands in for a program. */
export const runnerOf =
  (solver) =>
  async ({ input, expected }) => {
    const got = `${solver(parse(input))}`;
    return { verdict: got === expected ? 'AC' : 'WA', expected, got, stderr: '', seconds: 0, megabytes: 0 };
  };

/** A mistake that needs a fork cannot show on a path, where the table is slowest and one lamp is always best. */
export const atForks = (solver) => (problem) => {
  const { parents, costs } = problem;
  if (parents.some((parent, index) => parent !== index + 1)) return solver(problem);
  return Math.min(...costs.map((cost, city) => cost * (costs.length - city)));
};

/** Nor can one that needs a third child show without one. */
export const atHubs = (solver) => (problem) => {
  const sorted = problem.parents.toSorted((a, b) => a - b);
  return sorted.some((parent, index) => parent === sorted[index + 2]) ? solver(problem) : solve(problem).cost;
};

/** The row as the cost of "at least j raftings". */
export function atLeast(row) {
  const rising = [...row];
  for (let j = row.length - 2; j >= 0; j--) rising[j] = Math.min(rising[j], rising[j + 1]);
  return rising;
}

/** By city, from 0. */
export function depths({ parents }) {
  const depth = [0];
  for (const parent of parents) depth.push(depth[parent - 1] + 1);
  return depth;
}
