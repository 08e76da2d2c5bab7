// Keeps one window's Recent list in step with the stored list, which all the playground's windows share.
//
// A window reads before it writes, and writes only what has changed in it since its last write. So it keeps what other
// windows wrote, and does not bring back what one of them forgot. The work in the boxes is stored as a draft at each
// change, which leaves nothing to do when the window closes.
import { type State, type StorageFault, showNotice } from './state/state.js';
import { entriesThatFit } from './state/stored-recent.js';
import { haveSameEntries, isSameWork, listHolds, replaceDraft, type Work, workIn } from './state/work.js';
import type { StorageItems } from './storage.js';
import { StoredList } from './stored-list.js';

export class RecentStorage {
  private readonly stored: StoredList;
  /** This window's list at the last read or write. It is longer than the stored list if some entries did not fit. */
  private synced: readonly Work[] = [];
  /** The work that was in the boxes at the last call of `sync`. */
  private work: Work | undefined;
  private isFirstSync: boolean = true;
  /** Whether the page has said that it cannot store the work in the boxes, and has stored none since. */
  private hasWarned: boolean = false;

  /**
   * `reloaded` is the state in which the window starts, if it has shown that state before. Its work was stored then,
   * and may have been forgotten since, so it is not stored again until it changes.
   */
  constructor(storage: StorageItems, reloaded?: State) {
    this.stored = new StoredList(storage);
    this.work = reloaded && workIn(reloaded);
  }

  /** Stores this window's changes, and takes in those of others. Returns the same state if it needs no change. */
  sync(state: State): State {
    const merged = this.mergeWithStored(state.recent);
    const work = workIn(state);
    const hasWorkChanged = !isSameWork(work, this.work);
    const recent = hasWorkChanged ? replaceDraft(merged, this.work, work) : merged;
    this.work = work;
    const isRefused = !haveSameEntries(recent, this.synced) && !this.stored.write(entriesThatFit(recent));
    if (!isRefused) this.synced = recent;

    const isAllStored = recent.every((entry) => this.stored.entries.includes(entry));
    const cause: StorageFault = isRefused ? 'browserRefused' : 'listFull';
    const storageFault = isAllStored ? undefined : cause;
    const isUnchanged = recent === state.recent && storageFault === state.storageFault;
    const next = this.correctNotice(isUnchanged ? state : { ...state, recent, storageFault });
    // The work that a page opens on is in its link or its file, so it needs no warning.
    const isNewWork = work && hasWorkChanged && !this.isFirstSync;
    this.isFirstSync = false;
    return isNewWork ? this.warnIfNotStored(next, work) : next;
  }

  /** If another window has written, applies this window's additions and removals to the stored list. */
  private mergeWithStored(recent: readonly Work[]): readonly Work[] {
    if (!this.stored.read()) return recent;
    const added = recent.filter((entry) => !this.synced.includes(entry));
    const removed = this.synced.filter((entry) => !recent.includes(entry));
    this.synced = this.stored.entries;
    const changed = [...added, ...removed];
    return [...added, ...this.synced.filter((entry) => !changed.some((other) => isSameWork(entry, other)))];
  }

  /** Why the storage does not have the work, if it does not. */
  private faultOf(state: State, work: Work): StorageFault | undefined {
    return listHolds(this.stored.entries, work) ? undefined : state.storageFault;
  }

  /** The page may say that work is kept only if the storage has it. */
  private correctNotice(state: State): State {
    const { notice } = state;
    if (notice?.kind !== 'workReplaced') return state;
    const fault = this.faultOf(state, notice.work);
    return fault === notice.fault ? state : showNotice(state, { ...notice, fault });
  }

  /** Warns once, and not at each key, because the warning covers a part of the picture. */
  private warnIfNotStored(state: State, work: Work): State {
    const fault = this.faultOf(state, work);
    if (!fault) this.hasWarned = false;
    if (!fault || this.hasWarned || state.notice) return state;
    this.hasWarned = true;
    return showNotice(state, { kind: 'workNotStored', fault });
  }
}
