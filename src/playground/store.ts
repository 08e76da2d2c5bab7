// The page's one state, and the values that several views derive from it. Each is a signal: an `effect` that reads
// one runs again when it changes, so a view only says how to draw the state, and never has to call another view.
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { type Tree, toTree } from '../task/tree.js';
import { byId } from './dom.js';
import type { PageData } from './page-file.js';
import { planScene, type Scene } from './picture/scene.js';
import { openLink } from './state/link.js';
import { startState } from './state/start.js';
import { type Change, clearNotice, type State } from './state/state.js';
import { DpTables } from './table/dp-tables.js';

export const pageData: PageData = JSON.parse(byId('data').textContent ?? '');
export const start: State = startState(pageData);

const current: Signal<State> = signal(openLink(start, location.hash));
export const state: ReadonlySignal<State> = current;

/** The only way to change the state. */
export function update(change: Change): void {
  current.value = change(clearNotice(current.peek()));
}

export function updateOnClick(id: string, change: Change): void {
  byId(id).addEventListener('click', () => update(change));
}

/** One field of the state, for work that is too slow to repeat whenever any other field changes. */
export function field<Name extends keyof State>(name: Name): ReadonlySignal<State[Name]> {
  return computed(() => state.value[name]);
}

const plan = field('plan');
const step = field('step');
export const problem: ReadonlySignal<State['problem']> = field('problem');
export const selectedCity: ReadonlySignal<number> = field('selectedCity');
export const cell: ReadonlySignal<State['cell']> = field('cell');

export const tree: ReadonlySignal<Tree> = computed(() => toTree(problem.value));
export const tables: ReadonlySignal<DpTables> = computed(() => new DpTables(tree.value));
/** The plan at its current step. The header and the City section describe it even while the picture shows a cell. */
export const scene: ReadonlySignal<Scene> = computed(() =>
  planScene(tree.value, plan.value, step.value, selectedCity.value),
);
