// The reader's place in the lesson. It is kept by paragraph, because a distance in pixels means another paragraph once
// the language or the width has changed. Every language has the same blocks in the same order.
import { isShown } from '../dom.js';

/** The statement's credits are one block, `div.hint`, because a translation has one more paragraph there. */
const BLOCKS = ':is(h2, h3, h4, p, li, pre, summary, figure, tr, .buttons, div.hint):not(div.hint *)';

export class ReadingPlace {
  /** The index of the block at the top edge, and how much of its height has been scrolled past that edge. */
  private place: { block: number; fraction: number } | undefined;
  /** The text's width and scroll position as `restore` last left them. */
  private restored: { width: number; scrollTop?: number } = { width: 0 };

  constructor(private readonly text: HTMLElement) {
    text.addEventListener('scroll', () => this.note());
    new ResizeObserver(() => this.restore()).observe(text);
  }

  /** Scrolls back to the place. Call it after the text has been redrawn, or shown again. */
  restore(): void {
    const { text, place } = this;
    if (place) {
      // If the block has been folded away, the last one that shows before it is the fold's summary.
      const block = this.blocks().findLast((each, index) => index <= place.block && isShown(each));
      const { top = 0, height = 0 } = block?.getBoundingClientRect() ?? {};
      text.scrollTop += Math.round(top + place.fraction * height - text.getBoundingClientRect().top);
    }
    this.restored = { width: text.offsetWidth, scrollTop: text.scrollTop };
  }

  private note(): void {
    const { text, restored } = this;
    // Only the reader's own scrolling moves the place, and not that of `restore`, or of a change of width.
    if (text.offsetWidth !== restored.width || text.scrollTop === restored.scrollTop) return;
    restored.scrollTop = undefined;
    const edge = text.getBoundingClientRect().top;
    const blocks = this.blocks();
    const block = blocks.findIndex((each) => isShown(each) && each.getBoundingClientRect().bottom > edge);
    if (block === -1) return;
    const { top, height } = blocks[block].getBoundingClientRect();
    this.place = { block, fraction: (edge - top) / height };
  }

  private blocks(): Element[] {
    return Array.from(this.text.querySelectorAll(BLOCKS));
  }
}
