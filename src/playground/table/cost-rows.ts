// Builds the rows of page.html's two tables of costs, which have a column for each number of raftings.
import type { Row } from '../../tables/dp-tables.js';

export function formatCost(cost: number): string {
  return cost === Infinity ? '∞' : String(cost);
}

/** Writes the headings 0 to `maxRaftings` after the table's corner cell. */
export function drawColumnHeadings(table: HTMLTableElement, maxRaftings: number): void {
  const [row] = table.rows;
  const headings = Array.from({ length: maxRaftings + 1 }, (_, raftings) => createHeading('col', raftings));
  row.replaceChildren(row.cells[0], ...headings);
}

export function createCostRow(
  heading: number,
  costs: Row,
  content: (cost: number) => Node | string,
): HTMLTableRowElement {
  const row = document.createElement('tr');
  row.append(createHeading('row', heading));
  for (const cost of costs) row.insertCell().append(content(cost));
  return row;
}

/** The element that holds a row's cost for that many raftings. The row's heading comes before it. */
export function costElement(row: HTMLTableRowElement, raftings: number): HTMLTableCellElement {
  return row.cells[1 + raftings];
}

function createHeading(scope: 'col' | 'row', number: number): HTMLTableCellElement {
  return Object.assign(document.createElement('th'), { scope, textContent: String(number) });
}
