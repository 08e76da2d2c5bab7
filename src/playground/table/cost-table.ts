// Writes rows of costs into a <table> of page.html, below a heading for each number of raftings.
import { byId } from '../dom.js';
import { NEVER, type Row } from './tables.js';

export function formatCost(cost: number): string {
  return cost === NEVER ? '∞' : String(cost);
}

export function writeColumnHeadings(id: string, mostRaftings: number): void {
  const row = byId<HTMLTableElement>(id).rows[0];
  const counts = Array.from(
    { length: mostRaftings + 1 },
    (_: unknown, count: number): Element => heading('col', count),
  );
  row.replaceChildren(row.cells[0], ...counts);
}

export function costRow(name: number, costs: Row, content: (cost: number) => Node | string): HTMLTableRowElement {
  const row = document.createElement('tr');
  row.append(heading('row', name));
  for (const cost of costs) row.insertCell().append(content(cost));
  return row;
}

function heading(scope: string, name: number): Element {
  return Object.assign(document.createElement('th'), { scope, textContent: String(name) });
}
