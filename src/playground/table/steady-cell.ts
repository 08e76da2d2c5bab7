// Keeps a tapped cell under the finger. Choosing a cell shows its explanation, which takes room from the table's frame
// and is scrolled into sight. Either would move the table, and the next tap at that spot would choose another cell.
import { byId } from '../dom.js';
import type { ScrollFrame } from './scroll-frame.js';

const panel = byId('table-body');
const tableAndCell = byId('table-and-cell');
const frameElement = byId('table-frame');

/** Calls `choose`, and then undoes whatever has moved `cell`. The explanation gets the room that is left below it. */
export function chooseInPlace(frame: ScrollFrame, cell: HTMLTableCellElement, choose: () => void): void {
  // A cell that is partly hidden moves just enough to show, which leaves the tapped part of the screen inside it.
  frame.reveal(cell);
  const { min, max } = frame.heightsThatHold(cell);
  const [frameTop, panelTop, pageTop] = [frameElement.scrollTop, panel.scrollTop, window.scrollY];

  releaseTable();
  choose();
  frameElement.style.height = `${Math.max(min, Math.min(max, frameElement.offsetHeight))}px`;
  tableAndCell.classList.add('held');
  // A shorter explanation must leave the panel enough to scroll.
  if (panelTop > 0) tableAndCell.style.minHeight = `${panelTop + panel.clientHeight}px`;
  frameElement.scrollTop = frameTop;
  panel.scrollTop = panelTop;
  window.scrollTo({ top: pageTop });
}

/** Lets the style sheet share the room between the table and the explanation again. */
export function releaseTable(): void {
  frameElement.style.height = '';
  tableAndCell.style.minHeight = '';
  tableAndCell.classList.remove('held');
}
