// What a plan lights, in O(N). Strength never grows downstream, so whatever a lamp lights is also
// lit by the lamp where the two ways from the root part: only a city's ancestors need be asked.
import type { Rafting } from './problem.js';
import { cityIndex, ROOT, type Tree } from './tree.js';

export class Lighting {
  /** The strength of each city's lamp. */
  readonly strength: Int32Array;
  /** The greatest depth that a lamp at the city, or upstream of it, lights. */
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

  /** How many roads short of the city the light stops. At most 0 for a lit city. */
  shortfall(city: number): number {
    return this.tree.depth[city] - this.reach[city];
  }

  isLit(city: number): boolean {
    return this.shortfall(city) <= 0;
  }

  private sumUpstream(): void {
    const { strength } = this;
    const { size, parent } = this.tree;
    for (let city = size - 1; city > ROOT; city--) strength[parent[city]] += strength[city];
  }

  private spreadDownstream(): void {
    const { strength, reach } = this;
    const { size, parent, depth } = this.tree;
    reach[ROOT] = strength[ROOT] - 1;
    for (let city = 1; city < size; city++) {
      reach[city] = Math.max(reach[parent[city]], depth[city] + strength[city] - 1);
    }
  }
}
