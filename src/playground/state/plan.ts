// Changes to the plan: by typing, by the buttons above its box, and by adding or removing a rafting.
import { MAX_RAFTINGS } from '../../task/limits.js';
import type { Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY } from '../../task/tree.js';
import { countRaftings, formatPlan, groupIfHuge } from './raftings.js';
import { readPlan } from './reading.js';
import { addUndoPoint, type State } from './state.js';
import { hasError, invalidBox, validBox } from './text-box.js';

/** Puts a plan in the box and in the picture. It stops any stepping, so that the effect of a change is seen at once. */
export function showPlan(state: State, plan: readonly Rafting[]): State {
  return { ...state, plan, planBox: validBox(formatPlan(plan)), step: undefined, isPlaying: false, cell: undefined };
}

export function typePlan(state: State, text: string): State {
  const raftings = readPlan(text, state.problem).value;
  if (!raftings) return { ...state, planBox: invalidBox(state.planBox, text) };
  const plan = groupIfHuge(raftings);
  // The user usually empties the box in order to type another plan, so an empty plan does not replace `ownPlan`.
  const next = plan.length === 0 ? showPlan(state, plan) : showAsOwnPlan(state, plan);
  return { ...next, planBox: validBox(text, formatPlan(plan)) };
}

/** Replaces the whole text of the box, as a dropped file does. */
export function loadPlan(state: State, text: string): State {
  return typePlan(addUndoPoint(state), text);
}

export function showCheapestPlan(state: State): State {
  return showPlan(addUndoPoint(state), state.cheapest.raftings);
}

export function showOwnPlan(state: State): State {
  return state.ownPlan === '' ? state : loadPlan(state, state.ownPlan);
}

export function clearPlan(state: State): State {
  return showPlan(addUndoPoint(state), []);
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

/** Whether the user has a plan of their own while the picture shows another, such as the cheapest. */
export function isOwnPlanHidden({ ownPlan, plan }: State): boolean {
  return ownPlan !== '' && ownPlan !== formatPlan(plan);
}

/** An edit overwrites the box. If that held a half-typed text, an undo point lets the Back button restore it. */
function editPlan(state: State, plan: readonly Rafting[]): State {
  return showAsOwnPlan(hasError(state.planBox) ? addUndoPoint(state) : state, plan);
}

/**
 * Shows the plan and makes it `ownPlan`. If the previous `ownPlan` was not the one in the picture, an undo point lets
 * the Back button restore it.
 */
function showAsOwnPlan(state: State, plan: readonly Rafting[]): State {
  return { ...showPlan(isOwnPlanHidden(state) ? addUndoPoint(state) : state, plan), ownPlan: formatPlan(plan) };
}
