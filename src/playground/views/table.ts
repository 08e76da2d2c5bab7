// The selected city's DP table, and the explanation of the cell that the user chooses in it.
import { computed, effect, untracked } from '@preact/signals-core';
import { MAX_TABLE_CITIES, type Split, type TableCell } from '../../tables/dp-tables.js';
import { cityNumber, NO_CITY } from '../../task/tree.js';
import { subtreeOf } from '../../task/tree-shape.js';
import { byId, setText } from '../dom.js';
import { showAnswer } from '../state/answer.js';
import { chooseCell, closeTable, openTable, toggleCell } from '../state/selection.js';
import { chosenCell, selectedCity, stateField, tables, tree, update, updateOnClick } from '../store.js';
import { costElement, createCostRow, drawColumnHeadings, formatCost } from '../table/cost-rows.js';
import { ScrollFrame } from '../table/scroll-frame.js';
import { chooseInPlace, releaseTable } from '../table/steady-cell.js';
import type { Translations } from '../translations/english.js';
import { bindText, translations } from './language.js';
import { isPictureCovered } from './lesson.js';

/** How far each arrow key moves in the table. */
const MOVES: Record<string, TableCell> = {
  ArrowUp: { light: -1, raftings: 0 },
  ArrowDown: { light: 1, raftings: 0 },
  ArrowLeft: { light: 0, raftings: -1 },
  ArrowRight: { light: 0, raftings: 1 },
};

const section = byId<HTMLDetailsElement>('table-section');
const table = byId<HTMLTableElement>('table');
const [body] = table.tBodies;
const tableFrame = new ScrollFrame(byId('table-frame'));
const offersFrame = new ScrollFrame(byId('offers-frame'));

const isOpen = stateField('isTableOpen');
const isAnswerHidden = stateField('isAnswerHidden');
const subtreeSize = computed(() => subtreeOf(tree.value, selectedCity.value).length);
/** The table's rows, one for each light. They are computed only while the table is open. */
const rows = computed(() => {
  if (!isOpen.value || isAnswerHidden.value) return [];
  if (selectedCity.value === NO_CITY || subtreeSize.value > MAX_TABLE_CITIES) return [];
  return tables.value.tableOf(selectedCity.value).map((costs, light) => createCostRow(light, costs, createButton));
});

export function connectTable(): void {
  section.querySelector('summary')?.addEventListener('click', (event) => {
    // The effect below opens the section. If the browser opened it, it could show empty for a moment.
    event.preventDefault();
    update(isOpen.value ? closeTable : openTable);
  });
  // The browser's "find in page", or a script, may also open it.
  section.addEventListener('toggle', () => {
    if (section.open !== isOpen.value) update(section.open ? openTable : closeTable);
  });
  body.addEventListener('click', (event) => {
    const button = (event.target as Element).closest('button');
    if (!button) return;
    const choose = (): void => update((current) => toggleCell(current, cellOf(button)));
    chooseInPlace(tableFrame, button.parentElement as HTMLTableCellElement, choose);
  });
  body.addEventListener('keydown', moveWithArrows);

  updateOnClick('show-answer', showAnswer);

  bindText('table-note', describeTable);
  effect(() => {
    byId('show-answer').hidden = !isAnswerHidden.value;
  });
  effect(() => {
    section.open = isOpen.value;
    releaseTable();
    if (body.rows[0] !== rows.value[0]) drawTable(rows.value);
    drawExplanation(chosenCell.value);
    // An effect may return a function, which is called before the effect runs again.
    if (chosenCell.value) return pressButton(buttonOf(chosenCell.value));
  });
}

function describeTable(texts: Translations): string {
  const city = selectedCity.value;
  if (!isOpen.value) return '';
  if (isAnswerHidden.value) return texts.tableHidden;
  if (city === NO_CITY) return texts.tableNeedsCity;
  if (subtreeSize.value > MAX_TABLE_CITIES) return texts.tableTooLarge(MAX_TABLE_CITIES, subtreeSize.value);
  return texts.tableFacts(cityNumber(city), tables.value.levelsOf(city), tables.value.subtrees.price[city]);
}

function drawTable(newRows: HTMLTableRowElement[]): void {
  body.replaceChildren(...newRows);
  drawColumnHeadings(table, newRows.length - 1);
  byId('table-frame').hidden = newRows.length === 0;
  byId('table-hint').hidden = newRows.length === 0;
  tableFrame.scrollToStart();
  if (newRows.length > 0) makeTabStop(buttonOf({ light: 0, raftings: 0 }));
}

/** Marks the chosen cell's button, and returns the function that unmarks it. */
function pressButton(button: HTMLButtonElement): () => void {
  button.setAttribute('aria-pressed', 'true');
  makeTabStop(button);
  tableFrame.reveal(button.parentElement as HTMLTableCellElement);
  // On a short phone, the cell's explanation is at first below the screen.
  if (!untracked(isPictureCovered)) byId('table-and-cell').scrollIntoView({ block: 'nearest' });
  return () => button.setAttribute('aria-pressed', 'false');
}

/** The whole table is one stop for the Tab key, and the arrow keys move within it. */
function makeTabStop(button: HTMLButtonElement): void {
  body.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
  button.tabIndex = 0;
}

function moveWithArrows(event: KeyboardEvent): void {
  if (!Object.hasOwn(MOVES, event.key) || event.altKey || event.metaKey) return;
  event.preventDefault();
  // Stop the event from reaching keyboard.ts, where an arrow key selects another city.
  event.stopPropagation();
  const from = cellOf(event.target as Element);
  const move = MOVES[event.key];
  update((current) => chooseCell(current, { light: from.light + move.light, raftings: from.raftings + move.raftings }));
  if (chosenCell.value) buttonOf(chosenCell.value).focus({ preventScroll: true });
}

function drawExplanation(chosen: TableCell | undefined): void {
  byId('cell').hidden = !chosen;
  byId('cell-hint').hidden = !chosen;
  if (!chosen) return;
  const split = tables.value.splitOf(selectedCity.value, chosen);
  setText('cell-sum', describeCell(chosen, split, translations.value));
  setText('cell-hint', split ? translations.value.cellPicture : translations.value.impossibleCellPicture);
  drawOffers(chosen.light, split);
}

function describeCell({ light, raftings }: TableCell, split: Split | undefined, texts: Translations): string {
  const city = selectedCity.value;
  const cost = tables.value.tableOf(city)[light][raftings];
  const equation = `table[${light}][${raftings}] = ${formatCost(cost)}`;
  if (!split) return equation + texts.cellImpossible;
  const { price, cheapest } = tables.value.subtrees;
  const fromChildren = cost - split.topUps * price[city];
  return equation + texts.cellSum(fromChildren, split.topUps, price[city], cityNumber(cheapest[city]));
}

/** Lists the row that each child offers, and marks the cost that the chosen cell takes from it. */
function drawOffers(light: number, split: Split | undefined): void {
  // With no light the city itself is dark, whatever its children do.
  const children = light === 0 ? [] : tables.value.children[selectedCity.value];
  const offerRows = children.map((child, index) => {
    const row = createCostRow(cityNumber(child), tables.value.offerOf(child, light), formatCost);
    if (split) costElement(row, split.shares[index]).className = 'taken';
    return row;
  });
  const offers = byId<HTMLTableElement>('offers');
  drawColumnHeadings(offers, light);
  offers.tBodies[0].replaceChildren(...offerRows);
  byId('offers-frame').hidden = offerRows.length === 0;
  byId('offers-caption').hidden = offerRows.length === 0;
  offersFrame.scrollToStart();
  if (!split || offerRows.length === 0) return;
  // Not every taken offer may fit in the frame. That of the child with the most raftings tells the most.
  const largestShare = Math.max(...split.shares);
  offersFrame.reveal(costElement(offerRows[split.shares.indexOf(largestShare)], largestShare));
}

function createButton(cost: number): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { tabIndex: -1, textContent: formatCost(cost) });
  button.setAttribute('aria-pressed', 'false');
  return button;
}

function buttonOf({ light, raftings }: TableCell): HTMLButtonElement {
  return costElement(body.rows[light], raftings).firstElementChild as HTMLButtonElement;
}

function cellOf(button: Element): TableCell {
  const element = button.parentElement as HTMLTableCellElement;
  return { light: (element.parentElement as HTMLTableRowElement).sectionRowIndex, raftings: element.cellIndex - 1 };
}
