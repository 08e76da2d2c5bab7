// Changes to the plan: by typing, by the buttons above its box, and by adding or removing a rafting.
import { MAX_RAFTINGS } from '../../task/limits.js';
import type { Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY } from '../../task/tree.js';
import { countRaftings, formatPlan, groupIfHuge } from './raftings.js';
import { readPlan } from './reading.js';
import type { State } from './state.js';
import { hasError, invalidBox, isBlank, type TextBox, validBox } from './text-box.js';
import { beforeReplacing, beforeTyping, offerBringBack } from './undo.js';
import { hasOwnPlan, isPlanBehindYours } from './work.js';

export function typePlan(state: State, text: string): State {
  const typed = setPlanText(beforeTyping(state, 'plan', text), text);
  // Once the box is erased, Yours brings back the plan from before the erasing, and not its last number.
  if (isBlank(text) && typed.erasing) return { ...typed, ownPlan: typed.erasing.start.ownPlan };
  // The user sees what they type over, but not that a new plan also replaces the one behind Yours.
  return isPlanBehindYours(state) ? offerBringBack(state, typed) : typed;
}

/** Replaces the whole text of the box, as a dropped file does. */
export function loadPlan(state: State, text: string): State {
  return offerBringBack(state, setPlanText(beforeReplacing(state), text));
}

/** Asking for the cheapest plan is asking for the answer, so this also ends the hiding of the answer. */
export function showCheapestPlan(state: State): State {
  return showDefaultPlan({ ...beforeReplacing(state), isAnswerHidden: false });
}

export function showOwnPlan(state: State): State {
  return hasOwnPlan(state) ? setOwnPlan(beforeReplacing(state), state.ownPlan) : state;
}

export function clearPlan(state: State): State {
  return showPagePlan(beforeReplacing(state), []);
}

/** Whether the box holds these raftings, in this order, however they are written. */
export function showsPlan(state: State, plan: readonly Rafting[]): boolean {
  return !hasError(state.planBox) && formatPlan(state.plan) === formatPlan(plan);
}

export function canAddRafting({ selectedCity, plan }: State): boolean {
  return selectedCity !== NO_CITY && countRaftings(plan) < MAX_RAFTINGS;
}

/** Adds a rafting to the selected city, at the end of the plan. */
export function addRafting(state: State): State {
  if (!canAddRafting(state)) return state;
  return editPlan(state, [...state.plan, { end: cityNumber(state.selectedCity), count: 1 }]);
}

export function canRemoveRafting({ selectedCity, plan }: State): boolean {
  return plan.some(({ end }) => end === cityNumber(selectedCity));
}

/** Removes the last rafting that ends at the selected city. */
export function removeRafting(state: State): State {
  if (!canRemoveRafting(state)) return state;
  const { plan, selectedCity } = state;
  const index = plan.findLastIndex(({ end }) => end === cityNumber(selectedCity));
  const { end, count } = plan[index];
  return editPlan(state, count > 1 ? plan.with(index, { end, count: count - 1 }) : plan.toSpliced(index, 1));
}

/** Adding or removing a rafting is like typing in the box, unless it overwrites a text that has a mistake. */
function editPlan(state: State, plan: readonly Rafting[]): State {
  return (hasError(state.planBox) ? loadPlan : typePlan)(state, formatPlan(plan));
}

// The functions below do not save the text that they overwrite. An action calls them after undo.ts has done so.

/** Shows the plan that a new input opens on: a cheapest one, or none while the answer is hidden. */
export function showDefaultPlan(state: State): State {
  return showPagePlan(state, state.isAnswerHidden ? [] : state.cheapest.raftings);
}

/** Shows a plan that the page chose. It stops any stepping, so that the effect of a change is seen at once. */
export function showPagePlan(state: State, plan: readonly Rafting[]): State {
  const planBox = validBox(formatPlan(plan));
  return { ...state, plan, planBox, isOwnPlanShown: false, step: undefined, isPlaying: false, cell: undefined };
}

/** Puts the user's text in the box. Unless it is blank, it becomes their own plan, even if it has a mistake. */
export function setPlanText(state: State, text: string): State {
  const raftings = readPlan(text, state.problem).value;
  const plan = raftings && groupIfHuge(raftings);
  const next = plan
    ? { ...showPagePlan(state, plan), planBox: validBox(text, formatPlan(plan)) }
    : { ...state, planBox: invalidBox(state.planBox, text) };
  return isBlank(text) ? next : { ...next, ownPlan: next.planBox, isOwnPlanShown: true, isOwnPlanCarried: false };
}

/** Shows a plan of the user's. Both of its texts are read again, as the tree may have changed since they were typed. */
export function setOwnPlan(state: State, { text, validText }: TextBox): State {
  const shown = setPlanText(setPlanText(showPagePlan(state, []), validText), text);
  return { ...shown, isOwnPlanCarried: state.isOwnPlanCarried };
}
