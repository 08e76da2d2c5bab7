// A *witness* records which raftings an entry stands for, so that the best entry can be turned into a plan.
// It takes O(1) space, because it is one step from earlier witnesses:
// - a *top-up* is an earlier witness plus some raftings that end at one city;
// - a *join* is two earlier witnesses together.
// A witness is an index into three arrays. Invariant: a witness refers only to witnesses with lower indices.
import type { Rafting } from '../task/problem.js';
import { cityNumber } from '../task/tree.js';
import { doubleCapacity } from './double-capacity.js';

/** The witness of the empty plan. */
export const NO_RAFTINGS: number = 0;
/** In place of a count of raftings: the witness is a join. A top-up always adds at least one. */
const JOIN = 0;

export class Witnesses {
  length: number = 1;
  /** The earlier witness that a top-up adds to, or the first witness of a join. */
  private base: Int32Array = new Int32Array(256);
  /** The city where a top-up's raftings end, or the second witness of a join. */
  private cityOrWitness: Int32Array = new Int32Array(256);
  /** How many raftings a top-up adds, or JOIN. */
  private count: Int32Array = new Int32Array(256);

  /** The witness with `count` more raftings, which end at `city`. If `count` is not positive, the witness itself. */
  topUp(witness: number, city: number, count: number): number {
    return count > 0 ? this.push(witness, city, count) : witness;
  }

  join(first: number, second: number): number {
    return this.push(first, second, JOIN);
  }

  /** The raftings that a witness stands for, sorted by the city where they end. */
  listRaftings(witness: number): Rafting[] {
    const countByCity = new Map<number, number>();
    const pending = [witness];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next === NO_RAFTINGS) continue;
      pending.push(this.base[next]);
      if (this.count[next] === JOIN) {
        pending.push(this.cityOrWitness[next]);
      } else {
        const city = this.cityOrWitness[next];
        countByCity.set(city, (countByCity.get(city) ?? 0) + this.count[next]);
      }
    }
    const raftings = Array.from(countByCity, ([city, count]) => ({ end: cityNumber(city), count }));
    return raftings.sort((a, b) => a.end - b.end);
  }

  /** Frees every witness that those in `roots` do not refer to, and renumbers `roots` in place. O(length). */
  collectGarbage(roots: Int32Array): void {
    const isLive = this.markLive(roots);
    const newIndex = new Int32Array(this.length);
    this.length = 1;
    for (let old = 1; old < isLive.length; old++) {
      if (!isLive[old]) continue;
      const cityOrWitness = this.count[old] === JOIN ? newIndex[this.cityOrWitness[old]] : this.cityOrWitness[old];
      newIndex[old] = this.push(newIndex[this.base[old]], cityOrWitness, this.count[old]);
    }
    for (let index = 0; index < roots.length; index++) roots[index] = newIndex[roots[index]];
  }

  private markLive(roots: Int32Array): Uint8Array {
    const isLive = new Uint8Array(this.length);
    for (let index = 0; index < roots.length; index++) isLive[roots[index]] = 1;
    for (let witness = this.length - 1; witness > NO_RAFTINGS; witness--) {
      if (!isLive[witness]) continue;
      isLive[this.base[witness]] = 1;
      if (this.count[witness] === JOIN) isLive[this.cityOrWitness[witness]] = 1;
    }
    return isLive;
  }

  private push(base: number, cityOrWitness: number, count: number): number {
    if (this.length === this.count.length) this.grow();
    this.base[this.length] = base;
    this.cityOrWitness[this.length] = cityOrWitness;
    this.count[this.length] = count;
    return this.length++;
  }

  private grow(): void {
    this.base = doubleCapacity(this.base);
    this.cityOrWitness = doubleCapacity(this.cityOrWitness);
    this.count = doubleCapacity(this.count);
  }
}
