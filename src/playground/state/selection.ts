// Selecting a city, opening its table, and choosing a cell there.

import { hasTableCell, type TableCell } from '../../tables/dp-tables.js';
import { isWholeWithin } from '../../task/text/number.js';
import { cityIndex, cityNumber, NO_CITY, ROOT, type Tree, toTree } from '../../task/tree.js';
import { childrenOf, subtreeOf } from '../../task/tree-shape.js';
import type { State } from './state.js';

/** Where an arrow key moves the selection. */
export type Direction = 'upstream' | 'downstream' | 'previous' | 'next';

/** `city` is an index, or NO_CITY to select none. */
export function selectCity(state: State, city: number): State {
  return {
    ...state,
    selectedCity: city,
    cityText: city === NO_CITY ? '' : String(cityNumber(city)),
    cell: city === state.selectedCity ? state.cell : undefined,
  };
}

/** A text that is not a city selects none, so that no button acts on a city other than the one in the field. */
export function typeCity(state: State, text: string): State {
  const number = Number(text);
  const city = isWholeWithin(number, 1, state.problem.costs.length) ? cityIndex(number) : NO_CITY;
  return { ...selectCity(state, city), cityText: text };
}

export function hasCityError({ cityText, selectedCity }: State): boolean {
  return cityText !== '' && selectedCity === NO_CITY;
}

/** With no city selected, any direction selects city 1. */
export function moveSelection(state: State, direction: Direction): State {
  const { problem, selectedCity } = state;
  return selectCity(state, selectedCity === NO_CITY ? ROOT : neighbourOf(toTree(problem), selectedCity, direction));
}

/** The city one step away, or the same city if there is none. 'previous' and 'next' stay at the same depth. */
function neighbourOf(tree: Tree, city: number, direction: Direction): number {
  if (direction === 'upstream') return city === ROOT ? city : tree.parent[city];
  if (direction === 'downstream') return childrenOf(tree)[city][0] ?? city;
  const level = subtreeOf(tree, ROOT).filter((other) => tree.depth[other] === tree.depth[city]);
  return level[level.indexOf(city) + (direction === 'next' ? 1 : -1)] ?? city;
}

/** With no city selected, this selects city 1, so that there is a table to see. */
export function openTable(state: State): State {
  return { ...(state.selectedCity === NO_CITY ? selectCity(state, ROOT) : state), isTableOpen: true };
}

export function closeTable(state: State): State {
  return { ...state, isTableOpen: false, cell: undefined };
}

/** Changes nothing unless the open table has that cell. */
export function chooseCell(state: State, cell: TableCell): State {
  const { isTableOpen, isAnswerHidden, selectedCity, problem } = state;
  if (!isTableOpen || isAnswerHidden || selectedCity === NO_CITY) return state;
  if (!hasTableCell(toTree(problem), selectedCity, cell)) return state;
  return { ...state, cell, isPlaying: false };
}

/** The Escape key returns from a cell to the plan. If no cell is chosen, it selects no city. */
export function stepOut(state: State): State {
  return state.cell ? returnToPlan(state) : selectCity(state, NO_CITY);
}

export function returnToPlan(state: State): State {
  return { ...state, cell: undefined };
}

/** Choosing the chosen cell again returns to the plan. */
export function toggleCell(state: State, cell: TableCell): State {
  const isChosen = state.cell?.light === cell.light && state.cell.raftings === cell.raftings;
  return isChosen ? returnToPlan(state) : chooseCell(state, cell);
}
