// Everything that the user has done, as one plain value. The other files of this folder hold pure functions that
// take a state and return the next one, or work something out from it. None of them needs a browser.

import type { TableCell } from '../../tables/dp-tables.js';
import type { Plan, Problem, Rafting } from '../../task/problem.js';
import type { GeneratorForm } from './generator-form.js';
import type { TextBox } from './text-box.js';
import type { Erasing } from './undo.js';
import type { Work } from './work.js';

export interface State {
  /** The text area that holds the task's input. It and `planBox` are called the boxes. */
  readonly inputBox: TextBox;
  /** The input in the picture: the last one that had no error. */
  readonly problem: Problem;
  /** A cheapest plan for `problem`, kept so that each input is solved only once. */
  readonly cheapest: Plan;
  /** Whether `problem` came in a link. It then counts as the user's work, even if the link's sender generated it. */
  readonly isInputLinked: boolean;
  /** Counts the inputs that a button, a file or a link has opened. At each, the picture shows the whole tree again. */
  readonly inputsOpened: number;

  readonly planBox: TextBox;
  /**
   * The plan in the picture: the last one that had no error. Its raftings are in the order in which Play shows them.
   */
  readonly plan: readonly Rafting[];
  /** The last plan that the user wrote, or an empty box if there is none. The Yours button brings it back. */
  readonly ownPlan: TextBox;
  /** Whether `planBox` holds `ownPlan`. Otherwise it is empty, or holds a plan that the page chose. */
  readonly isOwnPlanShown: boolean;
  /** Whether `ownPlan` was written for an earlier input, and has not been edited since. It is then no new work. */
  readonly isOwnPlanCarried: boolean;
  /** How many of the plan's raftings the picture shows. If this is undefined, it shows them all. */
  readonly step?: number;
  readonly isPlaying: boolean;

  /** The text in the City field, which need not be the number of a city. */
  readonly cityText: string;
  /** The index of the selected city, or NO_CITY. */
  readonly selectedCity: number;
  readonly isTableOpen: boolean;
  /**
   * The chosen cell of the selected city's DP table. The picture then shows that cell's raftings instead of the plan.
   */
  readonly cell?: TableCell;

  readonly generatorForm: GeneratorForm;
  /** The settings that made `problem`, if the generator made it. */
  readonly generatedFrom?: GeneratorForm;
  /** Whether Generate has used the form's seed since the form last changed. If so, the next press takes a new seed. */
  readonly isSeedUsed: boolean;

  /** Whether the least cost, the cheapest plan and the table are hidden. */
  readonly isAnswerHidden: boolean;
  /** Whether the statement, the hints and the editorial are on the screen. */
  readonly isLessonOpen: boolean;

  readonly notice?: Notice;
  readonly linkNotice?: LinkNotice;

  /** The user's work, newest first: what undo.ts saved before it was overwritten, and the draft of each window. */
  readonly recent: readonly Work[];
  /** Why the browser's storage does not hold all of `recent`, if it does not. */
  readonly storageFault?: StorageFault;
  /** Set while the last change to a box was that the user erased something. */
  readonly erasing?: Erasing;
  /**
   * Counts the changes that the Back button can undo: those that overwrite the user's work, such as loading an example.
   * Whenever the count changes, tab-history.ts adds an entry to the browser's history.
   */
  readonly undoPoints: number;
  /** Counts the history entries that only open or close the lesson. */
  readonly lessonEntries: number;
  /** How many presses of Back lead to the user's work, if an earlier history entry holds any. */
  readonly backPressesToWork?: number;
}

export type BoxName = 'input' | 'plan';

/** The browser's storage is full or forbidden, or the Recent list has reached its own limits. */
export type StorageFault = 'browserRefused' | 'listFull';

/** A message about the user's last action. The next change of state clears it, so it is never out of date. */
export type Notice =
  | CopyNotice
  | { kind: 'workReplaced'; work: Work; wasPlanHidden: boolean; fault?: StorageFault }
  | { kind: 'workNotStored'; fault: StorageFault }
  | { kind: 'recentForgotten'; entries: readonly Work[] }
  | { kind: 'planBehindYours' }
  | { kind: 'fileRefused'; box: BoxName; fileName: string; text: string }
  | { kind: 'fileTooLarge' | 'fileUnreadable'; box: BoxName; fileName: string };

/**
 * Says why the page does not show all that its link describes: the link was cut short, its input or plan has an error,
 * its city, cell or step does not exist, its version is unknown, or `view` has written the page again. It is cleared
 * with the notice, and may stand beside one, as a broken link can also replace the user's work.
 */
export type LinkNotice =
  | { kind: 'linkCut' | 'linkInput' | 'linkPlan' | 'linkSelection' | 'pageRewritten' }
  | { kind: 'linkVersion'; version: string };

export interface CopyNotice {
  kind: 'planCopied' | 'programCopied' | 'addressCopied' | 'fileAddressCopied';
  /** Set if the copied text is a link that hides the answer, but passes on a plan. */
  passesOnPlan?: boolean;
}

/** A pure function from one state to the next. */
export type Change = (state: State) => State;

export function showNotice(state: State, notice: Notice): State {
  return { ...state, notice };
}

export function showLinkNotice(state: State, linkNotice: LinkNotice): State {
  return { ...state, linkNotice };
}

export function clearNotices(state: State): State {
  return { ...state, notice: undefined, linkNotice: undefined };
}
