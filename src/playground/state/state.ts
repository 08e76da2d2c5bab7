// Everything that the user has done, as one plain value. The other files of this folder hold pure functions that
// take a state and return the next one, or work something out from it. None of them needs a browser.
import type { Plan, Problem, Rafting } from '../../task/problem.js';
import type { TableCell } from '../table/dp-tables.js';
import type { GeneratorForm } from './generator-form.js';
import type { TextBox } from './text-box.js';

export interface State {
  readonly inputBox: TextBox;
  /** The input in the picture: the last one that had no error. */
  readonly problem: Problem;
  /** A cheapest plan for `problem`, kept so that each input is solved only once. */
  readonly cheapest: Plan;

  readonly planBox: TextBox;
  /** The plan in the picture, in the order in which it is played. */
  readonly plan: readonly Rafting[];
  /** The text of the last plan that the user made, or '' if there is none. The "Yours" button brings it back. */
  readonly ownPlan: string;
  /** How many of the plan's raftings the picture shows. If this is undefined, it shows them all. */
  readonly step?: number;
  readonly isPlaying: boolean;

  /** The text in the City field, which need not be the number of a city. */
  readonly cityText: string;
  /** The index of the selected city, or NO_CITY. */
  readonly selectedCity: number;
  readonly isTableOpen: boolean;
  /** The chosen cell of the selected city's table. The picture then shows that cell instead of the plan. */
  readonly cell?: TableCell;

  readonly generatorForm: GeneratorForm;
  /** The settings that made `problem`, if the generator made it. */
  readonly generatedFrom?: GeneratorForm;
  /** Whether Generate was pressed since the form last changed, so that the next press must take a new seed. */
  readonly isSeedUsed: boolean;

  readonly notice?: Notice;
  /**
   * Counts the changes that overwrote a box. When it grows, views/address.ts adds an entry to the browser's history,
   * so that the Back button undoes that change.
   */
  readonly undoPoints: number;
}

export type BoxName = 'input' | 'plan';

/** A report on the user's last action. It lasts only until the next one, so that it cannot become false. */
export type Notice =
  | { kind: 'copied' | 'copyRefused' }
  | { kind: 'fileTooLarge' | 'fileUnreadable'; box: BoxName; fileName: string }
  | { kind: 'badNumber'; field: 'size' | 'seed'; min: number; max: number }
  | { kind: 'linkCut' | 'linkInput' | 'linkPlan' | 'linkSelection' }
  | { kind: 'linkVersion'; version: string };

/** A pure function from one state to the next. */
export type Change = (state: State) => State;

export function addUndoPoint(state: State): State {
  return { ...state, undoPoints: state.undoPoints + 1 };
}

export function showNotice(state: State, notice: Notice): State {
  return { ...state, notice };
}

export function clearNotice(state: State): State {
  return { ...state, notice: undefined };
}
