// Opening and closing the lesson (the statement, the hints and the editorial), and trying out an input from its text.
import { ROOT } from '../../task/tree.js';
import type { Example } from './examples.js';
import { loadExample } from './input.js';
import { showPagePlan } from './plan.js';
import { closeTable, openTable, selectCity } from './selection.js';
import type { State } from './state.js';
import { addUndoPoint, forceUndoPoint } from './undo.js';

/** How a button in the lesson opens its input: on its plan, with no raftings yet, or with city 1's table. */
export type Opening = 'show' | 'try' | 'table';

/** On a phone the lesson looks like another page, so Back must always return from it. Hence the undo point. */
export function toggleLesson(state: State): State {
  if (state.isLessonOpen) return { ...addUndoPoint(state), isLessonOpen: false };
  return { ...forceUndoPoint(state), isLessonOpen: true };
}

export function openFromLesson(state: State, example: Example, opening: Opening): State {
  const loaded = loadExample(closeTable(state), example);
  if (opening === 'show') return loaded;
  const atCity1 = selectCity(loaded, ROOT);
  return opening === 'try' ? showPagePlan(atCity1, []) : openTable(atCity1);
}
