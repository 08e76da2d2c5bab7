// The examples that the buttons load: the task's two samples, and the editorial's inputs on which tempting methods
// fail.
import { MAX_COST } from '../../task/limits.js';
import type { Problem, Rafting } from '../../task/problem.js';
import { SAMPLES } from '../../task/samples.js';
import { isSameProblem } from './same-problem.js';

export interface Example {
  problem: Problem;
  /** The plan that the wrong method finds. An example without one opens on the cheapest plan. */
  wrongPlan?: Rafting[];
  /** The key of the text that explains the example. */
  note?: 'greedyNote' | 'convexNote' | 'overflowNote';
}

/** The keys are the ids of the buttons. */
export const EXAMPLES: Record<string, Example> = {
  'sample-1': { problem: SAMPLES[0] },
  'sample-2': { problem: SAMPLES[1] },
  greedy: {
    problem: { parents: [1, 1], costs: [2, 3, 3] },
    wrongPlan: [
      { end: 2, count: 1 },
      { end: 1, count: 1 },
    ],
    note: 'greedyNote',
  },
  convex: {
    problem: { parents: [1, 2, 3, 4, 1, 6, 7, 8], costs: [9, 9, 9, 9, 2, 9, 2, 9, 9] },
    wrongPlan: [{ end: 5, count: 5 }],
    note: 'convexNote',
  },
  overflow: {
    problem: { parents: [1, 1, 2, 2, 3], costs: new Array(6).fill(MAX_COST) },
    note: 'overflowNote',
  },
};

/** The id of the example that has this problem, if there is one. */
function exampleIdOf(problem: Problem): string | undefined {
  return Object.keys(EXAMPLES).find((id) => isSameProblem(EXAMPLES[id].problem, problem));
}

export function exampleOf(problem: Problem): Example | undefined {
  const id = exampleIdOf(problem);
  return id === undefined ? undefined : EXAMPLES[id];
}
