// The examples that the buttons load: the task's two samples, and the editorial's inputs on which tempting methods
// fail.
import { formatProblem } from '../../task/format.js';
import { MAX_COST } from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import { SAMPLES } from '../../task/samples.js';
import type { Message } from '../translations/english.js';
import { isSameProblem, loadInput } from './input.js';
import { showPlan, typePlan } from './plan.js';
import { formatPlan } from './raftings.js';
import type { State } from './state.js';
import { hasError } from './text-box.js';

export interface Example {
  problem: Problem;
  /** The plan that the wrong method finds. An example without one opens on the cheapest plan. */
  wrongPlan?: string;
  note?: Message;
}

/** The keys are the ids of the buttons. */
export const EXAMPLES: Record<string, Example> = {
  'sample-1': { problem: SAMPLES[0] },
  'sample-2': { problem: SAMPLES[1] },
  greedy: {
    problem: { parents: [1, 1], costs: [2, 3, 3] },
    wrongPlan: '2 1',
    note: (texts) => texts.greedyNote,
  },
  convex: {
    problem: { parents: [1, 2, 3, 4, 1, 6, 7, 8], costs: [9, 9, 9, 9, 2, 9, 2, 9, 9] },
    wrongPlan: '5 5 5 5 5',
    note: (texts) => texts.convexNote,
  },
  overflow: {
    problem: { parents: [1, 1, 2, 2, 3], costs: new Array(6).fill(MAX_COST) },
    note: (texts) => texts.overflowNote,
  },
};

export function loadExample(state: State, { problem, wrongPlan }: Example): State {
  const loaded = loadInput(state, formatProblem(problem));
  return wrongPlan ? typePlan(loaded, wrongPlan) : showPlan(loaded, loaded.cheapest.raftings);
}

/** The note of the example whose input and plan are both shown, if any. Changing either one hides the note. */
export function exampleNote(state: State): Message | undefined {
  if (hasError(state.inputBox) || hasError(state.planBox)) return undefined;
  const example = Object.values(EXAMPLES).find(({ problem }) => isSameProblem(problem, state.problem));
  if (!example) return undefined;
  const examplePlan = example.wrongPlan ?? formatPlan(state.cheapest.raftings);
  return formatPlan(state.plan) === examplePlan ? example.note : undefined;
}
