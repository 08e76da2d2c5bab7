// The task's samples, and the editorial's tempting wrong turns.
import { formatProblem } from '../../task/format.js';
import { MAX_COST } from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import { SAMPLES } from '../../task/samples.js';
import { byId } from '../dom.js';
import type { Playground } from '../playground.js';
import type { Words } from '../words/english.js';

interface Example extends Problem {
  wrongPlan?: string;
  note?: 'greedyNote' | 'convexNote' | 'overflowNote';
}

/** By the id of its button. */
const EXAMPLES: Record<string, Example> = {
  'sample-1': SAMPLES[0],
  'sample-2': SAMPLES[1],
  greedy: { parents: [1, 1], costs: [2, 3, 3], wrongPlan: '2 1', note: 'greedyNote' },
  convex: {
    parents: [1, 2, 3, 4, 1, 6, 7, 8],
    costs: [9, 9, 9, 9, 2, 9, 2, 9, 9],
    wrongPlan: '5 5 5 5 5',
    note: 'convexNote',
  },
  overflow: { parents: [1, 1, 2, 2, 3], costs: new Array(6).fill(MAX_COST), note: 'overflowNote' },
};

export function connectExamples(playground: Playground): void {
  const { input, plan } = playground;
  for (const [id, { wrongPlan, note, ...problem }] of Object.entries(EXAMPLES)) {
    const load = (): void => {
      input.enter(formatProblem(problem));
      if (wrongPlan) plan.enter(wrongPlan);
      if (note) input.say((words: Words): string => words[note]);
    };
    byId(id).addEventListener('click', (): void => playground.replace(load));
  }
}
