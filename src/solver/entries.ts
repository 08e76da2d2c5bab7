// An entry says: "this many raftings, at this cost, light what a subtree requires", and its witness
// says which raftings. A front is a range of entries, in strictly rising order of raftings.
import { doubled } from './doubled.js';

/** A growing list of entries, one typed array for each field. */
export class Entries {
  length: number = 0;
  raftings: Int32Array = new Int32Array(64);
  cost: Float64Array = new Float64Array(64);
  witness: Int32Array = new Int32Array(64);

  push(raftings: number, cost: number, witness: number): void {
    if (this.length === this.cost.length) this.grow();
    this.raftings[this.length] = raftings;
    this.cost[this.length] = cost;
    this.witness[this.length] = witness;
    this.length++;
  }

  pushFrom(source: Entries, entry: number): void {
    this.push(source.raftings[entry], source.cost[entry], source.witness[entry]);
  }

  move(from: number, to: number): void {
    this.raftings[to] = this.raftings[from];
    this.cost[to] = this.cost[from];
    this.witness[to] = this.witness[from];
  }

  /** What an entry costs once extra raftings, at `price` each, bring it up to at least `wanted`. */
  toppedUpCost(entry: number, wanted: number, price: number): number {
    return this.cost[entry] + Math.max(0, wanted - this.raftings[entry]) * price;
  }

  private grow(): void {
    this.raftings = doubled(this.raftings);
    this.cost = doubled(this.cost);
    this.witness = doubled(this.witness);
  }
}
