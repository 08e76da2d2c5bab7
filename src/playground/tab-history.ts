// Keeps the state in the tab's history, so that a reload loses nothing, and the browser's Back button works as undo.
//
// One step of the history either undoes a change to the boxes, or opens or closes the lesson. It never does both.
// Entries that only the lesson separates have the same `workId`. Going from one of them to another takes the input and
// the plan along, because a page can rewrite only its current entry, so the other may still hold an older plan.
import {
  followLessonLink,
  followLink,
  isStatementLink,
  openRewrittenPage,
  type Unlinked,
  unlinkedPartOf,
  withUnlinked,
  writeLink,
} from './state/link.js';
import type { State } from './state/state.js';
import { addUndoPoint } from './state/undo.js';

/** What the page stores with each entry of the browser's history, beside its address. */
export interface HistoryEntry extends Unlinked {
  /** The page's data when the entry was written. It differs after a reload if `view` has written the file again. */
  pageDataText: string;
  /** A random number, which is new at each undo point. An entry that an earlier release wrote has none. */
  workId?: number;
}

export interface BrowserHistory {
  /** The part of the address from "#" on, or ''. */
  fragment(): string;
  /** There is none for a link that the user has just opened or pasted. */
  entry(): HistoryEntry | undefined;
  /** Returns whether the browser allowed it. */
  write(entry: HistoryEntry, fragment: string, asNewEntry: boolean): boolean;
}

export class TabHistory {
  /** The state that the current entry describes. */
  private recorded: State;
  private workId: number = Math.random();

  /** `start` is the state that the page shows when its address holds no link. */
  constructor(
    private readonly browser: BrowserHistory,
    private readonly start: State,
    private readonly pageDataText: string,
  ) {
    this.recorded = start;
  }

  /**
   * Call this once the page has loaded, with the state that its address describes. A page that was reloaded, or that
   * Back returned to from another site, finds the entry that it wrote earlier.
   */
  resume(linked: State): State {
    const fragment = this.browser.fragment();
    const { pageDataText, workId, ...unlinked } = this.browser.entry() ?? { pageDataText: this.pageDataText };
    const state = withUnlinked(linked, unlinked);
    this.workId = workId ?? this.workId;
    this.rewriteEntry(state, fragment);
    return fragment !== '' && pageDataText !== this.pageDataText ? openRewrittenPage(state, this.start) : state;
  }

  /** Call this after each change of state. Returns whether the browser allowed the address to change. */
  record(state: State): boolean {
    const fragment = writeLink(state);
    // An unchanged address is not written again, so a second click on an example's button adds no history entry.
    if (fragment !== writeLink(this.recorded)) {
      const workId = state.undoPoints === this.recorded.undoPoints ? this.workId : Math.random();
      if (!this.browser.write(this.entryFor(state, workId), fragment, this.needsNewEntry(state))) return false;
      this.workId = workId;
    }
    this.recorded = state;
    return true;
  }

  /** Whether nothing but the step, if that, has changed since the address was last written. */
  differsOnlyInStep(state: State): boolean {
    const { recorded } = this;
    return !this.needsNewEntry(state) && writeLink({ ...state, step: recorded.step }) === writeLink(recorded);
  }

  /** Call this on Back, on Forward, and when the user pastes a link. */
  follow(current: State): State {
    const fragment = this.browser.fragment();
    const { pageDataText: _, workId, ...unlinked } = this.browser.entry() ?? this.entryForPastedLink(current, fragment);
    const follow = workId === this.workId ? followLessonLink : followLink;
    const next = follow(current, this.start, fragment, unlinked);
    this.workId = workId ?? Math.random();
    // The state may differ from the link, by a newer plan or a hidden answer. A broken link stays as it is.
    this.rewriteEntry(next, next.linkNotice ? fragment : writeLink(next));
    return next;
  }

  private entryForPastedLink(current: State, fragment: string): HistoryEntry {
    const { backPressesToWork } = addUndoPoint(current);
    const workId = isStatementLink(fragment) ? this.workId : undefined;
    return { pageDataText: this.pageDataText, workId, backPressesToWork };
  }

  private needsNewEntry({ undoPoints, lessonEntries }: State): boolean {
    return undoPoints !== this.recorded.undoPoints || lessonEntries !== this.recorded.lessonEntries;
  }

  private rewriteEntry(state: State, fragment: string): void {
    this.browser.write(this.entryFor(state, this.workId), fragment, false);
    this.recorded = state;
  }

  private entryFor(state: State, workId: number): HistoryEntry {
    return { pageDataText: this.pageDataText, workId, ...unlinkedPartOf(state) };
  }
}
