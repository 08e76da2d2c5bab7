// Opening and closing the lesson (the statement, the hints and the editorial), and trying out an input from its text.
import { ROOT } from '../../task/tree.js';
import type { Message } from '../translations/english.js';
import type { Example } from './examples.js';
import { loadExample } from './input.js';
import { showPagePlan } from './plan.js';
import { isSameProblem } from './same-problem.js';
import { closeTable, openTable, selectCity } from './selection.js';
import type { Change, State } from './state.js';
import { hasError } from './text-box.js';
import { addLessonEntry, withoutUndoPoint } from './undo.js';
import { workIn } from './work.js';

/** How a button in the lesson opens its input: on its plan, for the user to make one, or with city 1's table. */
export type Opening = 'show' | 'try' | 'table';

export function toggleLesson(state: State): State {
  return { ...addLessonEntry(state), isLessonOpen: !state.isLessonOpen };
}

/**
 * The changes that a button in the lesson makes, in order. A lesson that covers the picture closes in a change of its
 * own, which is one more step of the history. So the first Back returns to the text, and undoes nothing.
 */
export function lessonButtonChanges(example: Example, opening: Opening, isPictureCovered: boolean): Change[] {
  const open: Change = (state) => openFromLesson(state, example, opening);
  if (!isPictureCovered) return [open];
  // An undo point before a student's first attempt would only let Back put the cheapest plan in its place.
  return [(state) => (isWorthUndoing(state, example) ? open(state) : withoutUndoPoint(state, open)), toggleLesson];
}

/** Whether opening the example replaces more than another example that the user has only looked at. */
function isWorthUndoing(state: State, example: Example): boolean {
  if (workIn(state)) return true;
  return (state.isInputLinked || state.generatedFrom !== undefined) && !isSameProblem(state.problem, example.problem);
}

function openFromLesson(state: State, example: Example, opening: Opening): State {
  if (opening === 'try' && isTrying(state, example)) {
    return { ...selectCity(closeTable(state), ROOT), inputsOpened: state.inputsOpened + 1 };
  }
  const loaded = loadExample(closeTable(state), example);
  if (opening === 'show') return loaded;
  const atCity1 = selectCity(loaded, ROOT);
  return opening === 'try' ? showPagePlan(atCity1, []) : openTable(atCity1);
}

/** Whether the picture shows the user's own plan for the example. "Try it by hand" then goes on with that plan. */
function isTrying({ problem, inputBox, isOwnPlanShown }: State, example: Example): boolean {
  return isOwnPlanShown && !hasError(inputBox) && isSameProblem(problem, example.problem);
}

/** The label of the button that leads from the lesson to what it covers, if that came in a link or is the user's. */
export function returnLabel(state: State): Message | undefined {
  if (state.isInputLinked) return (texts) => texts.showLinkedInput;
  return workIn(state) && ((texts) => texts.returnToWork);
}
