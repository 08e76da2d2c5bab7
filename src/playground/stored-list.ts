// The Recent list as items of the browser's storage, which all the playground's windows share.
//
// A browser has no lock on its storage, and a window sees another window's write only after a delay. Two windows that
// rewrote one item at the same moment would lose each other's entries. So each new entry gets an item of its own, whose
// key is "river-rafting-recent:<rank>:<random>". A higher rank is nearer the top of the list.
//
// Earlier releases stored the whole list in the item "river-rafting-recent". It is read like any other, at rank 0.
import { parseRecent } from './state/stored-recent.js';
import { isSameWork, type Work } from './state/work.js';
import type { StorageItems } from './storage.js';

const KEY_PREFIX = 'river-rafting-recent';

interface Item {
  readonly key: string;
  readonly text: string;
  readonly entries: readonly Work[];
}

export class StoredList {
  /** The items as they were at the last read or write. An unchanged item keeps the very same `Work` objects. */
  private items: Map<string, Item> = new Map();
  /** The entries of those items, newest first. */
  entries: readonly Work[] = [];

  constructor(private readonly storage: StorageItems) {}

  /** Reads the storage again. Returns whether it has changed since the last read or write. */
  read(): boolean {
    const known = this.items;
    this.items = new Map();
    for (const key of this.storage.keys().filter((each) => each.startsWith(KEY_PREFIX))) {
      const text = this.storage.read(key) ?? '';
      const item = known.get(key);
      this.items.set(key, item?.text === text ? item : { key, text, entries: parseRecent(text) });
    }
    const items = [...this.items.values()];
    if (items.length === known.size && items.every((item) => item === known.get(item.key))) return false;

    items.sort((first, second) => rankOf(second.key) - rankOf(first.key) || (first.key < second.key ? -1 : 1));
    // Two windows may have stored the same work at the same moment.
    this.entries = items
      .flatMap(({ entries }) => entries)
      .filter((entry, index, all) => all.findIndex((other) => isSameWork(entry, other)) === index);
    return true;
  }

  /** Returns whether the browser allowed it all. If it refuses a new entry, no old one is removed. */
  write(entries: readonly Work[]): boolean {
    const refused = this.addMissing(entries);
    if (refused.length > 0) {
      const added = entries.filter((entry) => !refused.includes(entry) && !this.entries.includes(entry));
      this.entries = [...added, ...this.entries];
      return false;
    }
    this.removeAllBut(new Set(entries));
    this.entries = entries;
    return true;
  }

  /** Ranks each new entry above all that follow it in the list. Returns those that the browser refused. */
  private addMissing(entries: readonly Work[]): Work[] {
    const ranks = new Map<Work, number>();
    for (const item of this.items.values()) {
      const rank = rankOf(item.key);
      for (const entry of item.entries) ranks.set(entry, rank);
    }
    const refused: Work[] = [];
    let topRank = 0;
    for (const entry of entries.toReversed()) {
      topRank = Math.max(topRank, ranks.get(entry) ?? topRank + 1);
      if (ranks.has(entry)) continue;
      const key = `${KEY_PREFIX}:${topRank}:${Math.random().toString(36).slice(2)}`;
      if (!this.writeItem(key, [entry])) refused.push(entry);
    }
    return refused;
  }

  private removeAllBut(kept: ReadonlySet<Work>): void {
    for (const { key, entries } of this.items.values()) {
      const rest = entries.filter((entry) => kept.has(entry));
      if (rest.length === 0) {
        this.storage.remove(key);
        this.items.delete(key);
      } else if (rest.length < entries.length) this.writeItem(key, rest);
    }
  }

  private writeItem(key: string, entries: readonly Work[]): boolean {
    const text = JSON.stringify(entries);
    const isWritten = this.storage.write(key, text);
    if (isWritten) this.items.set(key, { key, text, entries });
    return isWritten;
  }
}

function rankOf(key: string): number {
  return Number.parseInt(key.slice(KEY_PREFIX.length + 1), 10) || 0;
}
