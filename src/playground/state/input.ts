// Changes to the input.
import { solveValid } from '../../solver/solve.js';
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';
import { NO_CITY, ROOT } from '../../task/tree.js';
import { showPlan } from './plan.js';
import { readInput } from './reading.js';
import { selectCity } from './selection.js';
import { addUndoPoint, type State } from './state.js';
import { hasError, invalidBox, validBox } from './text-box.js';

export function typeInput(state: State, text: string): State {
  const problem = readInput(text).value;
  if (!problem) return { ...state, inputBox: invalidBox(state.inputBox, text) };
  const typed = { ...state, inputBox: validBox(text, formatProblem(problem)) };
  return isSameProblem(problem, state.problem) ? typed : changeProblem(typed, problem);
}

/** Replaces the whole text of the box, as a file, an example or the generator does. */
export function loadInput(state: State, text: string): State {
  return typeInput(addUndoPoint(state), text);
}

export function isSameProblem(first: Problem, second: Problem): boolean {
  return haveSameNumbers(first.parents, second.parents) && haveSameNumbers(first.costs, second.costs);
}

/**
 * Shows a new problem with its cheapest plan. If only the costs changed, the selected city stays selected, and the
 * "Yours" button can still bring back the user's plan.
 */
function changeProblem(state: State, problem: Problem): State {
  const isSameTree = haveSameNumbers(problem.parents, state.problem.parents);
  const ownPlan = isSameTree ? state.ownPlan : '';
  const losesWork = ownPlan !== state.ownPlan || hasError(state.planBox);
  const cheapest = solveValid(problem);
  const next = showPlan(
    { ...(losesWork ? addUndoPoint(state) : state), problem, cheapest, ownPlan, generatedFrom: undefined },
    cheapest.raftings,
  );
  return isSameTree ? next : selectCity(next, state.isTableOpen ? ROOT : NO_CITY);
}

function haveSameNumbers(first: ArrayLike<number>, second: ArrayLike<number>): boolean {
  return first.length === second.length && Array.from(first).every((number, index) => number === second[index]);
}
