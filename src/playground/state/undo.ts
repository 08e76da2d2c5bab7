// The rule that nothing typed is lost. Every action that changes a box first calls `beforeReplacing` or `beforeTyping`.
// One that may take the user's work off the page ends with `offerBringBack`. They save what it overwrites in two places:
//
// - The Recent list (work.ts) holds only the user's own work, so no number of generated trees can push it out.
// - An undo point is an entry in the browser's history, for the Back button. A browser keeps only about 50 entries, so
//   they are not spent on each keystroke, or on a long run of generated trees.
import { readInput } from './reading.js';
import { type BoxName, type Change, type State, showNotice } from './state.js';
import { hasError, isBlank, type TextBox } from './text-box.js';
import { difference, differInOneWord, isOneWordAtMost } from './text-change.js';
import { addToRecent, isOnPage, isPlanBehindYours, isSameWork, keepWork, type Work, workIn } from './work.js';

/** A run of presses of Backspace or Delete in one box. It counts as one action, so only its start is saved. */
export interface Erasing {
  readonly box: BoxName;
  /** The box's text, the user's work and their own plan, as they were before the run. */
  readonly start: { readonly text: string; readonly work: Work | undefined; readonly ownPlan: TextBox };
  /** Whether `start` has been saved. Erasing one word of an invalid text does not save it. */
  readonly isSaved: boolean;
}

/** The user's work stays within this many presses of Back, however many examples and generated trees follow it. */
const MAX_BACK_PRESSES_TO_WORK = 20;

/** Call this before a button or a file replaces the whole text of a box. */
export function beforeReplacing(state: State): State {
  return { ...(holdsOnlyLeftovers(state) ? state : addUndoPoint(state)), erasing: undefined };
}

/** Keeps the user's work, and tells them where it went if the change from `before` to `after` took it off the page. */
export function offerBringBack(before: State, after: State): State {
  const work = workToKeep(before);
  // Work that stays in the boxes is not added to the Recent list, because the user may have had it forgotten.
  if (!work || isSameWork(work, workIn(after))) return after;
  const kept = addToRecent(after, work);
  const wasPlanHidden = before.isAnswerHidden && isPlanBehindYours(before);
  return isOnPage(after, work) ? kept : showNotice(kept, { kind: 'workReplaced', work, wasPlanHidden });
}

/** Tells the user if the change from `before` to `after` has moved their plan from the picture to the Yours button. */
export function pointToYours(before: State, after: State): State {
  const hasMoved = before.isOwnPlanShown && isPlanBehindYours(after);
  return hasMoved && !after.notice ? showNotice(after, { kind: 'planBehindYours' }) : after;
}

/** The user's work on the page. If a box holds only the remains of an erased text, it is the work as it was before. */
function workToKeep(state: State): Work | undefined {
  return holdsOnlyLeftovers(state) ? state.erasing?.start.work : workIn(state);
}

/** Call this before a keystroke or a paste changes the text of a box to `text`, which may have an error. */
export function beforeTyping(state: State, box: BoxName, text: string): State {
  const old = state[`${box}Box`];
  const { removed, added } = difference(old.text, text);
  const isKeystroke = differInOneWord(old.text, text);
  const isErasing = added === '';
  if (isKeystroke && isErasing && state.erasing?.box === box) return goOnErasing(state, state.erasing, text);

  // A key that breaks a valid input may be the start of another tree. One that breaks a plan is only a typo.
  const spoilsValidText = !hasError(old) && (removed !== '' || (box === 'input' && !readInput(text).value));
  // Whatever is typed in the plan's box becomes the user's own plan, in place of the one behind the Yours button.
  const displacesOwnPlan = box === 'plan' && isPlanBehindYours(state);
  const isSaved = !isKeystroke || spoilsValidText || displacesOwnPlan || isBlank(text);
  const start = { text: old.text, work: workToKeep(state), ownPlan: state.ownPlan };
  return { ...(isSaved ? save(state) : state), erasing: isErasing ? { box, start, isSaved } : undefined };
}

/** Saves `start` once more than one word is erased, or the box is empty. Less is only the correction of a typo. */
function goOnErasing(state: State, erasing: Erasing, text: string): State {
  const { start, isSaved } = erasing;
  if (isSaved || (!isBlank(text) && isOneWordAtMost(difference(start.text, text).removed))) return state;
  return { ...addToRecent(addUndoPoint(state), start.work), erasing: { ...erasing, isSaved: true } };
}

/** Adds an undo point and a Recent entry, unless a box holds only the remains of a text that is already saved. */
function save(state: State): State {
  return holdsOnlyLeftovers(state) ? state : keepWork(addUndoPoint(state));
}

/** Whether a box is empty or has an error only because the user has been erasing a text that is saved. */
function holdsOnlyLeftovers(state: State): boolean {
  const { erasing } = state;
  if (!erasing?.isSaved) return false;
  const box = state[`${erasing.box}Box`];
  return isBlank(box.text) || hasError(box);
}

/** Adds none if the user's work would then be too many presses of Back away. */
export function addUndoPoint(state: State): State {
  return isWorkFarBack(state) ? state : { ...countBackPress(state), undoPoints: state.undoPoints + 1 };
}

/** Makes a change that shares the undo point of the change before it. */
export function withoutUndoPoint(state: State, change: Change): State {
  const { undoPoints, backPressesToWork } = state;
  return { ...change(state), undoPoints, backPressesToWork };
}

/**
 * Call this before the lesson opens or closes. On a phone the lesson looks like another page, so Back must return from
 * it, even if the user's work is then too many presses away.
 */
export function addLessonEntry(state: State): State {
  if (state.isLessonOpen && isWorkFarBack(state)) return state;
  return { ...countBackPress(state), lessonEntries: state.lessonEntries + 1 };
}

function isWorkFarBack(state: State): boolean {
  return !workIn(state) && (state.backPressesToWork ?? 0) >= MAX_BACK_PRESSES_TO_WORK;
}

function countBackPress(state: State): State {
  return { ...state, backPressesToWork: workIn(state) ? 1 : state.backPressesToWork && state.backPressesToWork + 1 };
}
