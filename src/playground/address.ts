// Keeps the page's state in its address, so that a reload loses nothing and the Back button undoes.
import { type Link, writeLink } from './link.js';

/** Some browsers refuse to change the address for a while if that is done often. */
const RETRY_MS: number = 1000;

export class Address {
  private shown: string = '';
  private isNewStep: boolean = false;
  private retry: number | undefined;

  /** The address, as it stands, means this state. */
  settle(link: Link): void {
    clearTimeout(this.retry);
    this.shown = writeLink(link);
    this.isNewStep = false;
  }

  /** The next change overwrites something of the user's, so Back should return to before it. */
  beginStep(): void {
    this.isNewStep = true;
  }

  write(link: Link): void {
    const fragment = writeLink(link);
    try {
      // A second click on the same button changes nothing, and is no step.
      history[this.isNewStep && fragment !== this.shown ? 'pushState' : 'replaceState'](null, '', fragment);
      this.settle(link);
    } catch {
      clearTimeout(this.retry);
      // A sandboxed frame never allows it, so only a page that can have an address of its own tries again.
      if (window.top === window) this.retry = setTimeout((): void => this.write(link), RETRY_MS);
    }
  }
}
