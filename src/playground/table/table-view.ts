// The selected city's table, and what lies behind the cell that the user chooses in it.
import type { Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY, type Tree } from '../../task/tree.js';
import { byId } from '../dom.js';
import type { Words } from '../words/english.js';
import { say } from '../words/language.js';
import { costRow, formatCost, writeColumnHeadings } from './cost-table.js';
import { NEVER, type Row, Tables } from './tables.js';

/** In a subtree. A path of this many has 5,151 cells. */
const MOST_CITIES: number = 100;

const MOVES: Record<string, [lights: number, raftings: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** What the picture needs of a cell. */
export interface Cell {
  subtree: number[];
  light: number;
  raftings: Rafting[];
}

export class TableView {
  chosen: Cell | undefined;
  private tree!: Tree;
  private tables!: Tables;
  /** The city whose table shows, while the section is open. */
  private shown: number | undefined;
  private readonly section: HTMLDetailsElement = byId('table-section');
  private readonly body: HTMLTableSectionElement = byId('table tbody');

  constructor(private readonly onChange: () => void) {
    this.section.addEventListener('toggle', onChange);
    this.body.addEventListener('click', (event: MouseEvent): void => {
      const button = (event.target as Element).closest('button');
      if (button) this.choose(button.matches('[aria-pressed="true"]') ? undefined : button);
    });
    this.body.addEventListener('keydown', (event: KeyboardEvent): void => this.move(event));
  }

  show(tree: Tree, selected: number): void {
    const city = this.section.open ? selected : undefined;
    if (city === this.shown && tree === this.tree) return;
    this.dropChoice();
    if (city !== undefined && (this.shown === undefined || tree !== this.tree)) this.tables = new Tables(tree);
    this.tree = tree;
    this.shown = city;
    this.body.replaceChildren();
    byId('table-frame').hidden = true;
    if (city === undefined) return;
    const size = city === NO_CITY ? 0 : this.tables.citiesBelow(city).length;
    if (size === 0) say('table-note', (words: Words): string => words.tableNeedsCity);
    else if (size > MOST_CITIES) say('table-note', (words: Words): string => words.tableTooLarge(MOST_CITIES, size));
    else this.writeTable(city);
  }

  dropChoice(): void {
    this.chosen = undefined;
    this.body.querySelector('[aria-pressed="true"]')?.setAttribute('aria-pressed', 'false');
    byId('cell').hidden = true;
  }

  private writeTable(city: number): void {
    const [levels, price] = [this.tables.levels(city), this.tables.subtrees.price[city]];
    say('table-note', (words: Words): string => words.tableHint(cityNumber(city), levels, price));
    writeColumnHeadings('table', levels);
    this.body.append(
      ...this.tables.of(city).map((row: Row, light: number): Element => costRow(light, row, cellButton)),
    );
    byId('table button').tabIndex = 0;
    byId('table-frame').hidden = false;
  }

  /** The table is one stop for the Tab key, and the arrows move within it. */
  private move(event: KeyboardEvent): void {
    if (!Object.hasOwn(MOVES, event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const [light, count] = placeOf(event.target as Element);
    const [down, right] = MOVES[event.key];
    const next = this.body.rows[light + down]?.cells[1 + count + right]?.querySelector('button');
    next?.focus();
    if (next) this.choose(next);
  }

  private choose(button: HTMLButtonElement | undefined): void {
    this.dropChoice();
    if (button && this.shown !== undefined) {
      byId('table [tabindex="0"]').tabIndex = -1;
      button.tabIndex = 0;
      button.setAttribute('aria-pressed', 'true');
      this.chosen = this.explain(this.shown, ...placeOf(button));
    }
    this.onChange();
  }

  private explain(city: number, light: number, count: number): Cell {
    const { tables } = this;
    const cost = tables.of(city)[light][count];
    const split = cost === NEVER ? undefined : tables.split(city, light, count);
    const [price, end] = [tables.subtrees.price[city], cityNumber(tables.subtrees.cheapest[city])];
    say('cell-sum', (words: Words): string => {
      const reason = split ? words.cellSum(cost - split.topUps * price, split.topUps, price, end) : words.cellNever;
      return `table[${light}][${count}] = ${formatCost(cost)}${reason}`;
    });
    // With no light the city itself is dark, whatever its children do.
    const children = light === 0 ? [] : tables.children[city];
    const offers = children.map((child: number, index: number): Element => {
      const row = costRow(cityNumber(child), tables.offer(child, light), formatCost);
      if (split) row.cells[1 + split.shares[index]].className = 'taken';
      return row;
    });
    writeColumnHeadings('offers', light);
    byId('offers tbody').replaceChildren(...offers);
    byId('offers-frame').hidden = offers.length === 0;
    byId('cell').hidden = false;
    return { subtree: tables.citiesBelow(city), light, raftings: split ? tables.raftings(city, light, count) : [] };
  }
}

function cellButton(cost: number): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { tabIndex: -1, textContent: formatCost(cost) });
  button.setAttribute('aria-pressed', 'false');
  return button;
}

function placeOf(button: Element): [light: number, raftings: number] {
  const cell = button.parentElement as HTMLTableCellElement;
  return [(cell.parentElement as HTMLTableRowElement).sectionRowIndex, cell.cellIndex - 1];
}
