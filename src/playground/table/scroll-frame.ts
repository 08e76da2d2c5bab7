// A frame in which a table scrolls under its fixed headings. It shows that there are more rows below, and it never
// shows a part of a number, which would read as another number.

/** A column may lose this many pixels, which are padding, and still show all its digits. */
const SPARE_PIXELS = 3;

export class ScrollFrame {
  private readonly table: HTMLTableElement;
  /** The cell to keep in sight when the frame changes its size. */
  private revealed: HTMLTableCellElement | undefined;

  constructor(private readonly element: HTMLElement) {
    this.table = element.querySelector('table') as HTMLTableElement;
    element.addEventListener('scroll', () => this.markEdges());
    const observer = new ResizeObserver(() => (this.revealed ? this.reveal(this.revealed) : this.markEdges()));
    observer.observe(element);
    observer.observe(this.table);
  }

  scrollToStart(): void {
    this.revealed = undefined;
    this.element.scrollTo(0, 0);
    this.markEdges();
  }

  /** Scrolls no further than is needed to show the whole cell. */
  reveal(cell: HTMLTableCellElement): void {
    this.revealed = cell;
    const view = this.viewOfCosts();
    const { left, right, top, bottom } = cell.getBoundingClientRect();
    const below = bottom + this.stripHeight();
    this.element.scrollBy(
      Math.min(left - view.left, Math.max(0, right - view.right)),
      Math.min(top - view.top, Math.max(0, below - view.bottom)),
    );
    this.markEdges();
  }

  /** The heights that the frame can take without scrolling, and with a cell that is in sight still in sight. */
  heightsThatHold(cell: HTMLTableCellElement): { min: number; max: number } {
    const { element, table } = this;
    const scrollBar = element.offsetHeight - element.clientHeight;
    const heightDownTo = (bottom: number): number =>
      Math.round(bottom - element.getBoundingClientRect().top) + scrollBar;
    const max = heightDownTo(table.getBoundingClientRect().bottom);
    return { min: Math.min(max, heightDownTo(cell.getBoundingClientRect().bottom + this.stripHeight())), max };
  }

  /** The strip that says "more rows below" must not lie over the revealed cell. table.css makes it 1em high. */
  private stripHeight(): number {
    return Number.parseFloat(getComputedStyle(this.element).fontSize);
  }

  /** The part of the screen in which costs can be seen: the frame, without its headings and scroll bars. */
  private viewOfCosts(): Record<'left' | 'right' | 'top' | 'bottom', number> {
    const { element, table } = this;
    const frame = element.getBoundingClientRect();
    const corner = table.rows[0].cells[0].getBoundingClientRect();
    return {
      left: corner.right,
      top: corner.bottom,
      right: frame.left + element.clientWidth,
      bottom: frame.top + element.clientHeight,
    };
  }

  /** table.css draws the classes that this sets. */
  private markEdges(): void {
    const { element, table } = this;
    const view = this.viewOfCosts();
    const columns = Array.from(table.rows[0].cells, (heading) => heading.getBoundingClientRect());
    const cutOnLeft = columns.findIndex(({ left, right }) => left + SPARE_PIXELS < view.left && view.left < right);
    const cutOnRight = columns.findIndex(({ left, right }) => left < view.right && view.right < right - SPARE_PIXELS);
    element.classList.toggle('more-below', element.scrollHeight - element.scrollTop - element.clientHeight > 2);
    element.classList.toggle('more-right', element.scrollWidth - element.scrollLeft - element.clientWidth > 2);
    this.markColumn(cutOnLeft, 'cut-left');
    this.markColumn(cutOnRight, 'cut-right');
  }

  /** Gives the class to the cells of one column, and to no others. `column` is -1 for none. */
  private markColumn(column: number, className: string): void {
    for (const cell of this.table.querySelectorAll(`.${className}`)) cell.classList.remove(className);
    for (const row of this.table.rows) row.cells[column]?.classList.add(className);
  }
}
