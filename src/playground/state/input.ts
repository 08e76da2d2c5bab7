// Changes to the input.
import { solveValid } from '../../solver/solve.js';
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';
import { NO_CITY, ROOT } from '../../task/tree.js';
import type { Example } from './examples.js';
import { setOwnPlan, setPlanText, showDefaultPlan, showPagePlan } from './plan.js';
import { readInput } from './reading.js';
import { isSameProblem, isSameTree } from './same-problem.js';
import { selectCity } from './selection.js';
import type { State } from './state.js';
import { EMPTY_BOX, invalidBox, validBox } from './text-box.js';
import { beforeReplacing, beforeTyping, offerBringBack, pointToYours } from './undo.js';
import type { Work } from './work.js';

export function typeInput(state: State, text: string): State {
  return setInputText(beforeTyping(state, 'input', text), text);
}

/**
 * Replaces the whole input, as a file, an example or the generator does. A new problem opens on its default plan. If
 * only the costs changed, the Yours button still brings back the user's plan.
 */
export function loadInput(state: State, text: string): State {
  const loaded = openInputText(state, text);
  if (loaded.problem === state.problem) return offerBringBack(state, loaded);
  const ownPlan = isSameTree(loaded.problem, state.problem) ? loaded.ownPlan : EMPTY_BOX;
  return offerBringBack(state, { ...showDefaultPlan(loaded), ownPlan, isOwnPlanCarried: true });
}

export function loadExample(state: State, { problem, wrongPlan }: Example): State {
  const loaded = loadInput(state, formatProblem(problem));
  return pointToYours(state, wrongPlan ? showPagePlan(loaded, wrongPlan) : showDefaultPlan(loaded));
}

/** Brings back an entry of the Recent list. */
export function loadWork(state: State, { input, plan }: Work): State {
  const loaded = { ...showDefaultPlan(openInputText(state, input)), ownPlan: EMPTY_BOX };
  return offerBringBack(state, plan === '' ? loaded : setPlanText(showPagePlan(loaded, []), plan));
}

function openInputText(state: State, text: string): State {
  return { ...setInputText(beforeReplacing(state), text), inputsOpened: state.inputsOpened + 1 };
}

/** Puts a text in the input box, without saving the old one. A plan that the user wrote stays in its box. */
export function setInputText(state: State, text: string): State {
  const problem = readInput(text).value;
  if (!problem) return { ...state, inputBox: invalidBox(state.inputBox, text) };
  const typed = { ...state, inputBox: validBox(text, formatProblem(problem)) };
  return isSameProblem(problem, state.problem) ? typed : changeProblem(typed, problem);
}

/** If only the costs changed, the selected city stays selected. */
function changeProblem(state: State, problem: Problem): State {
  const solved = { ...state, problem, cheapest: solveValid(problem), generatedFrom: undefined, isInputLinked: false };
  const next = state.isOwnPlanShown ? setOwnPlan(solved, state.ownPlan) : showDefaultPlan(solved);
  return isSameTree(problem, state.problem) ? next : selectCity(next, state.isTableOpen ? ROOT : NO_CITY);
}
