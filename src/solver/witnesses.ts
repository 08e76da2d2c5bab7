// A witness is a set of raftings, stored in O(1) as one step from earlier witnesses: a top-up adds
// raftings to one, and a join unites two. Invariant: a witness points only to smaller indices.
import type { Rafting } from '../task/problem.js';
import { cityNumber } from '../task/tree.js';
import { doubled } from './doubled.js';

/** The witness of no raftings at all. */
export const NOTHING: number = 0;

export class Witnesses {
  length: number = 1;
  private earlier: Int32Array = new Int32Array(256);
  /** The city where a top-up's raftings end, or a join's second witness. */
  private added: Int32Array = new Int32Array(256);
  /** How many raftings a top-up adds; 0 marks a join. */
  private count: Int32Array = new Int32Array(256);

  /** Adds `count` raftings that end at `city`, if `count` is positive. */
  topUp(witness: number, city: number, count: number): number {
    return count > 0 ? this.push(witness, city, count) : witness;
  }

  join(first: number, second: number): number {
    return this.push(first, second, 0);
  }

  /** Spells a witness out, sorted by end city. */
  raftings(witness: number): Rafting[] {
    const counts = new Map<number, number>();
    const pending = [witness];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next === NOTHING) continue;
      const added = this.added[next];
      pending.push(this.earlier[next]);
      if (this.count[next] === 0) pending.push(added);
      else counts.set(added, (counts.get(added) ?? 0) + this.count[next]);
    }
    const raftings = Array.from(counts, ([city, count]): Rafting => ({ end: cityNumber(city), count }));
    return raftings.sort((a: Rafting, b: Rafting): number => a.end - b.end);
  }

  /** Drops what `held` does not lead to, and renumbers `held`. Linear in the size of the store. */
  sweep(held: Int32Array): void {
    const live = this.markLive(held);
    const renumbered = new Int32Array(this.length);
    this.length = 1;
    for (let old = 1; old < live.length; old++) {
      if (!live[old]) continue;
      const added = this.count[old] === 0 ? renumbered[this.added[old]] : this.added[old];
      renumbered[old] = this.push(renumbered[this.earlier[old]], added, this.count[old]);
    }
    for (let index = 0; index < held.length; index++) held[index] = renumbered[held[index]];
  }

  private markLive(held: Int32Array): Uint8Array {
    const live = new Uint8Array(this.length);
    for (let index = 0; index < held.length; index++) live[held[index]] = 1;
    for (let witness = this.length - 1; witness > NOTHING; witness--) {
      if (!live[witness]) continue;
      live[this.earlier[witness]] = 1;
      if (this.count[witness] === 0) live[this.added[witness]] = 1;
    }
    return live;
  }

  private push(earlier: number, added: number, count: number): number {
    if (this.length === this.count.length) {
      this.earlier = doubled(this.earlier);
      this.added = doubled(this.added);
      this.count = doubled(this.count);
    }
    this.earlier[this.length] = earlier;
    this.added[this.length] = added;
    this.count[this.length] = count;
    return this.length++;
  }
}
