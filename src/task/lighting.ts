// What a plan lights, in O(N). Strength never grows downstream, so whatever a lamp lights is also
// lit by the lamp where the two ways from the root part: only a city's ancestors need be asked.
import type { Rafting } from './problem.js';
import { cityIndex, ROOT, type Tree } from './tree.js';

export class Lighting {
  /** The strength of each city's lamp. */
  readonly strength: Int32Array;
  /** The greatest depth that a lamp at the city, or upstream of it, lights. A lamp that is off lights none. */
  readonly reach: Int32Array;

  constructor(readonly tree: Tree) {
    this.strength = new Int32Array(tree.size);
    this.reach = new Int32Array(tree.size);
  }

  /** Replaces the light with that of these raftings. */
  shine(raftings: readonly Rafting[]): this {
    this.strength.fill(0);
    for (const { end, count } of raftings) this.strength[cityIndex(end)] += count;
    this.sumUpstream();
    this.spreadDownstream();
    return this;
  }

  /** How many roads short of the city the light stops. At most 0 for a lit city. With no lamp on, it stops above city 1. */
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

  private sumUpstream(): void {
    const { strength } = this;
    const { size, parent } = this.tree;
    for (let city = size - 1; city > ROOT; city--) if (strength[city] > 0) strength[parent[city]] += strength[city];
  }

  private spreadDownstream(): void {
    const { strength, reach } = this;
    const { size, parent, depth } = this.tree;
    reach[ROOT] = strength[ROOT] - 1;
    for (let city = 1; city < size; city++) {
      const above = reach[parent[city]];
      reach[city] = strength[city] > 0 ? Math.max(above, depth[city] + strength[city] - 1) : above;
    }
  }
}
