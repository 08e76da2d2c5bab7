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
  /** Set if the input is an example or a generated tree, so that only the plan is the user's. */
  readonly isPageInput?: true;
  /** Set on an entry that mirrors the boxes of a window. That window replaces it at the next keystroke. */
  readonly isDraft?: true;
}

/** The user's work in a state. There is none if the page made the input, and they have written no plan for it. */
export function workIn(state: State): Work | undefined {
  const texts = { input: state.inputBox.text, plan: state.ownPlan.text };
  if (hasOwnInput(state)) return texts;
  return hasOwnPlan(state) && !state.isOwnPlanCarried ? { ...texts, isPageInput: true } : undefined;
}

export function hasOwnPlan({ ownPlan }: State): boolean {
  return !isBlank(ownPlan.text);
}

/** Whether the user has a plan that is not in the picture, and that the Yours button brings back. */
export function isPlanBehindYours(state: State): boolean {
  return hasOwnPlan(state) && !state.isOwnPlanShown;
}

function hasOwnInput({ inputBox, problem, generatedFrom, isInputLinked }: State): boolean {
  const isPageProblem = (generatedFrom !== undefined && !isInputLinked) || exampleOf(problem) !== undefined;
  return !isBlank(inputBox.text) && !(isPageProblem && inputBox.text === formatProblem(problem));
}

/** Puts the user's current work, if they have any, in the Recent list. */
export function keepWork(state: State): State {
  return addToRecent(state, workIn(state));
}

export function addToRecent(state: State, work: Work | undefined): State {
  return work ? { ...state, recent: withEntry(state.recent, work) } : state;
}

/** Puts work at the top of a list, in place of the entries that it contains. The new entry is never a draft. */
function withEntry(list: readonly Work[], work: Work): Work[] {
  const { input, plan } = list.find((older) => contains(older, work)) ?? work;
  const isReplaced = (older: Work): boolean => contains({ input, plan }, older);
  const isPageInput = [work, ...list.filter(isReplaced)].every((each) => each.isPageInput) || undefined;
  return [{ input, plan, isPageInput }, ...list.filter((older) => !isReplaced(older))];
}

/**
 * Brings a window's draft up to date, after its work has changed from `before` to `after`. A draft displaces no other
 * entry, because it may be gone at the next keystroke.
 */
export function replaceDraft(list: readonly Work[], before: Work | undefined, after: Work | undefined): Work[] {
  const others = list.filter((entry) => !(entry.isDraft && isSameWork(entry, before)));
  if (!after) return others;
  return listHolds(others, after) ? withEntry(others, after) : [{ ...after, isDraft: true }, ...others];
}

export function isSameWork(first: Work | undefined, second: Work | undefined): boolean {
  return first?.input === second?.input && first?.plan === second?.plan;
}

/** Whether two lists hold the very same objects, in the same order. */
export function haveSameEntries(first: readonly Work[], second: readonly Work[]): boolean {
  return first.length === second.length && first.every((work, index) => work === second[index]);
}

export function listHolds(list: readonly Work[], work: Work): boolean {
  return list.some((entry) => contains(entry, work));
}

/** Whether bringing back `work` also brings back all of `part`. */
function contains(work: Work, part: Work): boolean {
  return (work.input === part.input || isBlank(part.input)) && (work.plan === part.plan || part.plan === '');
}

/** Whether the work is in the boxes, or behind the Yours button. */
export function isOnPage({ inputBox, ownPlan }: Pick<State, 'inputBox' | 'ownPlan'>, work: Work): boolean {
  return contains({ input: inputBox.text, plan: ownPlan.text }, work);
}

/** The entries that the Recent list shows: those that are neither on the page, nor part of a draft. */
export function earlierWork(state: Pick<State, 'recent' | 'inputBox' | 'ownPlan'>): Work[] {
  const drafts = state.recent.filter(({ isDraft }) => isDraft);
  const isPartOfDraft = (work: Work): boolean =>
    drafts.some((draft) => contains(draft, work) && !isSameWork(draft, work));
  return state.recent.filter((work) => !isOnPage(state, work) && !isPartOfDraft(work));
}

/** Forgets the drafts too. The notice holds the entries, so that a press by mistake can be undone. */
export function forgetRecent(state: State): State {
  if (state.recent.length === 0) return state;
  // `erasing` holds the text from before the user erased it, which must be forgotten too.
  return showNotice({ ...state, recent: [], erasing: undefined }, { kind: 'recentForgotten', entries: state.recent });
}

export function undoForget(state: State, entries: readonly Work[]): State {
  return { ...state, recent: [...state.recent, ...entries] };
}
