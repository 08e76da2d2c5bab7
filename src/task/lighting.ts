// Works out which cities a plan lights, in O(N).
//
// Every rafting that passes a city also passes its parent, so a lamp is at least as strong as any lamp below it. If a
// lamp lights a city, then so does the lamp at their lowest common ancestor, which is no weaker and no further away.
// To know whether a city is lit, it is therefore enough to look at its own lamp and those of its ancestors.
//
// `city` is an index from 0, and a parent's index is smaller than its children's (see tree.ts).
import type { Rafting } from './problem.js';
import { cityIndex, ROOT, type Tree } from './tree.js';

export class Lighting {
  /** The strength of each city's lamp. */
  readonly strength: Int32Array;
  /**
   * For each city, the greatest depth that its own lamp or an ancestor's lamp lights. It is -1 if all those are off.
   */
  readonly reach: Int32Array;

  constructor(readonly tree: Tree) {
    this.strength = new Int32Array(tree.size);
    this.reach = new Int32Array(tree.size);
  }

  /** Sets `strength` and `reach` for these raftings. The raftings of any earlier call are forgotten. */
  applyRaftings(raftings: readonly Rafting[]): this {
    this.strength.fill(0);
    for (const { end, count } of raftings) this.strength[cityIndex(end)] += count;
    this.accumulateStrength();
    this.computeReach();
    return this;
  }

  /**
   * How far the light falls short of the city. For a dark city, this is the number of roads to the nearest lit city,
   * or the city's depth plus 1 if no lamp is on. For a lit city, it is 0 or less.
   */
  shortfall(city: number): number {
    return this.tree.depth[city] - this.reach[city];
  }

  isLit(city: number): boolean {
    return this.shortfall(city) <= 0;
  }

  get lightsAll(): boolean {
    for (let city = this.tree.size - 1; city >= ROOT; city--) if (!this.isLit(city)) return false;
    return true;
  }

  /** Turns the count of raftings that end at each city into the count that pass through it. */
  private accumulateStrength(): void {
    const { strength } = this;
    const { size, parent } = this.tree;
    for (let city = size - 1; city > ROOT; city--) if (strength[city] > 0) strength[parent[city]] += strength[city];
  }

  private computeReach(): void {
    const { strength, reach } = this;
    const { size, parent, depth } = this.tree;
    reach[ROOT] = strength[ROOT] - 1;
    for (let city = 1; city < size; city++) {
      const above = reach[parent[city]];
      reach[city] = strength[city] > 0 ? Math.max(above, depth[city] + strength[city] - 1) : above;
    }
  }
}
