// The user's work: the texts that they typed, pasted or opened, as opposed to those that the page made. Work that is
// about to be overwritten goes into `State.recent`, which the page shows as the Recent list. undo.ts decides when.
import { formatProblem } from '../../task/format.js';
import { exampleOf } from './examples.js';
import { type State, showNotice } from './state.js';
import { isBlank } from './text-box.js';

/** The texts of the two boxes. Either may have a mistake. `plan` is '' if the user had no plan of their own. */
export interface Work {
  readonly input: string;
  readonly plan: string;
}

/** The user's work in a state. There is none if they have no plan of their own, and the page made the input. */
export function workIn(state: State): Work | undefined {
  const { inputBox, ownPlan } = state;
  return hasOwnInput(state) || hasOwnPlan(state) ? { input: inputBox.text, plan: ownPlan.text } : undefined;
}

export function hasOwnPlan({ ownPlan }: State): boolean {
  return !isBlank(ownPlan.text);
}

function hasOwnInput({ inputBox, problem, generatedFrom }: State): boolean {
  const isPageProblem = generatedFrom !== undefined || exampleOf(problem) !== undefined;
  return !isBlank(inputBox.text) && !(isPageProblem && inputBox.text === formatProblem(problem));
}

/** Puts the user's current work, if they have any, in the Recent list. */
export function keepWork(state: State): State {
  return addToRecent(state, workIn(state));
}

/** Puts work at the top of the Recent list, and drops the older entries that it contains. */
export function addToRecent(state: State, work: Work | undefined): State {
  if (!work) return state;
  const entryToKeep = state.recent.find((older) => contains(older, work)) ?? work;
  return { ...state, recent: [entryToKeep, ...state.recent.filter((older) => !contains(entryToKeep, older))] };
}

/** Whether bringing back `work` also brings back all of `part`. */
function contains(work: Work, part: Work): boolean {
  return (work.input === part.input || isBlank(part.input)) && (work.plan === part.plan || part.plan === '');
}

/** Whether the work is in the boxes, or behind the Yours button. */
export function isOnPage({ inputBox, ownPlan }: State, work: Work): boolean {
  return contains({ input: inputBox.text, plan: ownPlan.text }, work);
}

/** The entries that the Recent list shows. */
export function earlierWork(state: State): Work[] {
  return state.recent.filter((work) => !isOnPage(state, work));
}

/** The notice holds the entries, so that a press by mistake can be undone. */
export function forgetEarlierWork(state: State): State {
  if (earlierWork(state).length === 0) return state;
  return showNotice({ ...state, recent: [] }, { kind: 'recentForgotten', entries: state.recent });
}

export function undoForget(state: State, entries: readonly Work[]): State {
  return { ...state, recent: [...state.recent, ...entries] };
}
