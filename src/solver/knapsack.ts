// The (min, +) sum of two fronts. Fronts are not convex, so every pair is tried: O(width × width).
import type { Entries } from './entries.js';
import { pushUndominated } from './prune.js';
import { NOTHING, type Witnesses } from './witnesses.js';

/** No real entry is free, as a front enters a merge only once it has something to light. */
const UNREACHED: number = 0;

/** The cheapest pair found so far for each total of raftings. */
export class Knapsack {
  private readonly cost: Float64Array;
  private readonly firstWitness: Int32Array;
  private readonly secondWitness: Int32Array;
  /** The totals reached, so that a sparse table need not be scanned. */
  private readonly totals: Int32Array;
  private totalCount: number = 0;
  private inOrder: boolean = true;

  constructor(widestFront: number) {
    this.cost = new Float64Array(widestFront);
    this.firstWitness = new Int32Array(widestFront);
    this.secondWitness = new Int32Array(widestFront);
    this.totals = new Int32Array(widestFront);
  }

  /** Pairs one entry of `first` with each of `second`, whose costs must rise, as far as the limits allow. */
  pair(first: Entries, entry: number, second: Entries, most: number, budget: number): void {
    const { raftings, cost, witness, length } = second;
    const ownRaftings = first.raftings[entry];
    const ownCost = first.cost[entry];
    const least = this.cost;
    for (let other = 0; other < length; other++) {
      const total = ownRaftings + raftings[other];
      const sum = ownCost + cost[other];
      if (total > most || sum >= budget) return;
      if (least[total] === UNREACHED) this.reach(total);
      else if (least[total] <= sum) continue;
      least[total] = sum;
      this.firstWitness[total] = first.witness[entry];
      this.secondWitness[total] = witness[other];
    }
  }

  /** Empties the table into `front`, pruned at `price` and by net cost. Only the survivors get a witness. */
  drainInto(front: Entries, price: number, witnesses: Witnesses, refund: number, limit: number): void {
    if (!this.inOrder) this.totals.subarray(0, this.totalCount).sort();
    front.length = 0;
    for (let index = 0; index < this.totalCount; index++) {
      const total = this.totals[index];
      if (this.cost[total] - refund * total < limit) pushUndominated(front, total, this.cost[total], NOTHING, price);
      this.cost[total] = UNREACHED;
    }
    for (let entry = 0; entry < front.length; entry++) {
      const total = front.raftings[entry];
      front.witness[entry] = witnesses.join(this.firstWitness[total], this.secondWitness[total]);
    }
    this.totalCount = 0;
    this.inOrder = true;
  }

  private reach(total: number): void {
    if (this.totalCount > 0 && this.totals[this.totalCount - 1] > total) this.inOrder = false;
    this.totals[this.totalCount++] = total;
  }
}
