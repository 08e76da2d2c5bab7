// An *entry* says: "this many raftings, at this cost, light the required leaves of a subtree". Its *witness* says which
// raftings those are (see witnesses.ts). A *front* is a list of entries in strictly rising order of raftings.
import { doubleCapacity } from './double-capacity.js';

/** A growing list of entries. An entry is an index into three typed arrays, which is far faster than an object each. */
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

  pushAll(source: Entries): void {
    for (let entry = 0; entry < source.length; entry++) this.pushFrom(source, entry);
  }

  /** Overwrites the entry at index `to` with the one at index `from`. */
  copy(from: number, to: number): void {
    this.raftings[to] = this.raftings[from];
    this.cost[to] = this.cost[from];
    this.witness[to] = this.witness[from];
  }

  /** What an entry costs once extra raftings, at `price` each, bring it up to at least `wanted` raftings. */
  toppedUpCost(entry: number, wanted: number, price: number): number {
    return this.cost[entry] + Math.max(0, wanted - this.raftings[entry]) * price;
  }

  /** The least cost among the entries from `start` to the end of the list, or Infinity if there are none. */
  leastCostFrom(start: number): number {
    let least = Number.POSITIVE_INFINITY;
    for (let entry = start; entry < this.length; entry++) if (this.cost[entry] < least) least = this.cost[entry];
    return least;
  }

  private grow(): void {
    this.raftings = doubleCapacity(this.raftings);
    this.cost = doubleCapacity(this.cost);
    this.witness = doubleCapacity(this.witness);
  }
}
