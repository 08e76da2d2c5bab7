// Hiding the answer while a class guesses: the least cost, the cheapest plan and the DP table.
import { exampleOf } from './examples.js';
import { showDefaultPlan, showsPlan } from './plan.js';
import type { State } from './state.js';
import { hasError } from './text-box.js';
import { pointToYours } from './undo.js';

/** Any plan may give the answer away, whoever wrote it. So only an example's wrong plan stays in the picture. */
export function hideAnswer(state: State): State {
  // A box with a mistake remembers its last valid text, which may be the cheapest plan that the user typed over.
  const ownPlan = hasError(state.ownPlan) ? { ...state.ownPlan, validText: '' } : state.ownPlan;
  const hidden = { ...state, isAnswerHidden: true, ownPlan, cell: undefined, erasing: undefined };
  const wrongPlan = exampleOf(state.problem)?.wrongPlan;
  return wrongPlan && showsPlan(state, wrongPlan) ? hidden : pointToYours(state, showDefaultPlan(hidden));
}

/** A guess stays in the picture, to be compared with the least cost. Without one, the cheapest plan is shown. */
export function showAnswer(state: State): State {
  const shown = { ...state, isAnswerHidden: false };
  return state.isOwnPlanShown || state.plan.length > 0 ? shown : showDefaultPlan(shown);
}

export function toggleAnswer(state: State): State {
  return state.isAnswerHidden ? showAnswer(state) : hideAnswer(state);
}
