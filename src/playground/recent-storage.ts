// Keeps one window's Recent list in step with the stored list, which all the playground's windows share.
//
// A window reads before it writes, and writes only what has changed in it since its last write. So it keeps what other
// windows wrote, and does not bring back what one of them forgot. The work in the boxes is stored as a draft at each
// change, which leaves nothing to do when the window closes.
import type { State } from './state/state.js';
import { entriesThatFit, parseRecent } from './state/stored-recent.js';
import { haveSameEntries, isSameWork, listHolds, replaceDraft, type Work, workIn } from './state/work.js';

/** One item of the browser's storage. `write` returns whether the browser allowed it. */
export interface StoredText {
  read(): string | undefined;
  write(text: string): boolean;
}

export class RecentStorage {
  /** What the storage held at the last read or write, as text and as entries. */
  private text: string | undefined;
  private stored: readonly Work[] = [];
  /** This window's list at that time. It is longer than `stored` if some entries did not fit. */
  private synced: readonly Work[] = [];
  /** The work that was in the boxes at the last call of `sync`. */
  private work: Work | undefined;

  /**
   * `reloaded` is the state in which the window starts, if it has shown that state before. Its work was stored then,
   * and may have been forgotten since, so it is not stored again until it changes.
   */
  constructor(
    private readonly item: StoredText,
    reloaded?: State,
  ) {
    this.work = reloaded && workIn(reloaded);
  }

  /** Stores this window's changes, and takes in those of others. Returns the same state if it needs no change. */
  sync(state: State): State {
    const merged = this.mergeWithStored(state.recent);
    const work = workIn(state);
    const recent = isSameWork(work, this.work) ? merged : replaceDraft(merged, this.work, work);
    this.work = work;
    if (!haveSameEntries(recent, this.synced)) this.write(recent);

    const isRecentStored = recent.every((entry) => this.stored.includes(entry));
    const isUnchanged = recent === state.recent && isRecentStored === state.isRecentStored;
    return this.correctNotice(isUnchanged ? state : { ...state, recent, isRecentStored });
  }

  /** If another window has written, applies this window's additions and removals to that window's list. */
  private mergeWithStored(recent: readonly Work[]): readonly Work[] {
    const text = this.item.read();
    if (text === this.text) return recent;
    const added = recent.filter((entry) => !this.synced.includes(entry));
    const removed = this.synced.filter((entry) => !recent.includes(entry));
    this.text = text;
    this.stored = parseRecent(text ?? '');
    this.synced = this.stored;
    const changed = [...added, ...removed];
    return [...added, ...this.stored.filter((entry) => !changed.some((other) => isSameWork(entry, other)))];
  }

  private write(recent: readonly Work[]): void {
    const fitting = entriesThatFit(recent);
    const text = JSON.stringify(fitting);
    if (!this.item.write(text)) return;
    this.text = text;
    this.stored = fitting;
    this.synced = recent;
  }

  /** The page may say that work is kept only if the storage has it. */
  private correctNotice(state: State): State {
    const { notice } = state;
    if (notice?.kind !== 'workKept' || listHolds(this.stored, notice.work)) return state;
    return { ...state, notice: { ...notice, kind: 'workNotStored' } };
  }
}
