// The current state, and the values that are derived from it. Each is a signal: an `effect` that reads a signal runs
// again whenever its value changes. So a view only says how to draw the state, and never tells another view to redraw.
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { DpTables } from '../tables/dp-tables.js';
import { type Tree, toTree } from '../task/tree.js';
import { byId } from './dom.js';
import type { PageData } from './page-file.js';
import { planScene, type Scene } from './picture/scene.js';
import { openLink } from './state/link.js';
import { startState } from './state/start.js';
import { type Change, clearNotices, type State } from './state/state.js';

export const pageDataText: string = byId('data').textContent ?? '';
export const pageData: PageData = JSON.parse(pageDataText);
/** The state that the page shows when its address holds no link. */
export const initialState: State = startState(pageData);

const current: Signal<State> = signal(openLink(initialState, location.hash));
export const state: ReadonlySignal<State> = current;

/** Changes the state after an action of the user's. It also clears the notices about the previous action. */
export function update(change: Change): void {
  current.value = change(clearNotices(current.peek()));
}

/** Brings back what the browser has kept for the page. That is no action of the user's, so the notices stay. */
export function restore(change: Change): void {
  current.value = change(current.peek());
}

export function updateOnClick(id: string, change: Change): void {
  byId(id).addEventListener('click', () => update(change));
}

/** A signal for one field of the state. An effect that reads it does not run again when only other fields change. */
export function stateField<Name extends keyof State>(name: Name): ReadonlySignal<State[Name]> {
  return computed(() => state.value[name]);
}

const plan = stateField('plan');
const step = stateField('step');
export const problem: ReadonlySignal<State['problem']> = stateField('problem');
export const selectedCity: ReadonlySignal<number> = stateField('selectedCity');
export const chosenCell: ReadonlySignal<State['cell']> = stateField('cell');

export const tree: ReadonlySignal<Tree> = computed(() => toTree(problem.value));
export const tables: ReadonlySignal<DpTables> = computed(() => new DpTables(tree.value));
/** The plan at its current step. The header describes this scene even while the picture shows a cell. */
export const scene: ReadonlySignal<Scene> = computed(() =>
  planScene(tree.value, plan.value, step.value, selectedCity.value),
);
