// Adds two fronts: for each total of raftings, finds the cheapest pair of one entry from each. This is a (min, +)
// convolution. Fronts are not convex, so it costs O(width × width) at worst, but dominated-run.ts skips most pairs of
// two wide fronts. The words are defined in docs/algorithm.md#words.
import { lastOfDominatedRun } from './dominated-run.js';
import type { Entries } from './entries.js';
import { pushUndominated } from './prune.js';
import { NO_RAFTINGS, type Witnesses } from './witnesses.js';

/** Which entries of a sum are wanted. */
export interface SumLimits {
  maxRaftings: number;
  /** The price of a top-up, which decides whether an entry is dominated. */
  price: number;
  /** An entry's net cost is its cost, less this much for each of its raftings. It is at most `price`. */
  refund: number;
  /** An entry must cost less than this. */
  cost: number;
  /** An entry's net cost must be less than this. */
  netCost: number;
}

/** In place of a cost. No real pair is free, because a front enters a merge only once it has something to light. */
const UNREACHED = 0;

/** Totals that fill at least this share of their range are put in order by a scan, which is then faster than a sort. */
const DENSE_SHARE = 1 / 16;

export class Knapsack {
  /** By total of raftings: the cost of the cheapest pair so far, and its two witnesses. Empty between calls. */
  private readonly leastCost: Float64Array;
  private readonly addendWitness: Int32Array;
  private readonly sumWitness: Int32Array;
  /** The totals that some pair has reached, so that a table with few of them need not be scanned. */
  private readonly totals: Int32Array;
  private totalCount: number = 0;
  private areTotalsSorted: boolean = true;

  constructor(widestFront: number) {
    this.leastCost = new Float64Array(widestFront);
    this.addendWitness = new Int32Array(widestFront);
    this.sumWitness = new Int32Array(widestFront);
    this.totals = new Int32Array(widestFront);
  }

  /** Replaces `sum` with its sum with `addend`. Both must be pruned at `limits.price`, and so is the result. */
  add(sum: Entries, addend: Entries, limits: SumLimits, witnesses: Witnesses): void {
    if (addend.length === 1) {
      addOneEntry(sum, addend, limits, witnesses);
      return;
    }
    for (let entry = 0; entry < addend.length; entry++) this.pairWithAll(addend, entry, sum, limits);
    if (!this.areTotalsSorted) this.sortTotals();
    this.moveTableInto(sum, limits, witnesses);
  }

  /** Pairs one entry of `addend` with the entries of `sum`, and notes in the table each pair that is cheapest so far. */
  private pairWithAll(addend: Entries, entry: number, sum: Entries, limits: SumLimits): void {
    const { raftings, cost, witness, length } = sum;
    const { maxRaftings, price, cost: costLimit } = limits;
    const { leastCost, addendWitness, sumWitness } = this;
    const ownRaftings = addend.raftings[entry];
    const ownCost = addend.cost[entry];
    const ownWitness = addend.witness[entry];
    for (let other = 0; other < length; other++) {
      const total = ownRaftings + raftings[other];
      const pairCost = ownCost + cost[other];
      // Raftings and costs both rise along a pruned front, so the later pairs are beyond the limit too.
      if (total > maxRaftings || pairCost >= costLimit) return;
      if (leastCost[total] === UNREACHED) {
        this.noteTotal(total);
      } else if (leastCost[total] <= pairCost) {
        other = lastOfDominatedRun(sum, other, pairCost - leastCost[total], price);
        continue;
      }
      leastCost[total] = pairCost;
      addendWitness[total] = ownWitness;
      sumWitness[total] = witness[other];
    }
  }

  private noteTotal(total: number): void {
    if (this.totalCount > 0 && this.totals[this.totalCount - 1] > total) this.areTotalsSorted = false;
    this.totals[this.totalCount++] = total;
  }

  private sortTotals(): void {
    const { totals, totalCount, leastCost } = this;
    // The first pair joins the two first entries, so no total is lower.
    const lowest = totals[0];
    let highest = lowest;
    for (let index = 1; index < totalCount; index++) highest = Math.max(highest, totals[index]);
    if (totalCount < DENSE_SHARE * (highest - lowest)) {
      totals.subarray(0, totalCount).sort();
      return;
    }
    for (let total = lowest, index = 0; total <= highest; total++) {
      if (leastCost[total] !== UNREACHED) totals[index++] = total;
    }
  }

  /** Empties the table into `front`. Witnesses are made last, so that pruned entries get none. */
  private moveTableInto(front: Entries, { price, refund, netCost }: SumLimits, witnesses: Witnesses): void {
    const { leastCost, totals, totalCount } = this;
    front.length = 0;
    for (let index = 0; index < totalCount; index++) {
      const total = totals[index];
      if (leastCost[total] - refund * total < netCost) {
        pushUndominated(front, total, leastCost[total], NO_RAFTINGS, price);
      }
      leastCost[total] = UNREACHED;
    }
    for (let entry = 0; entry < front.length; entry++) {
      const total = front.raftings[entry];
      front.witness[entry] = witnesses.join(this.addendWitness[total], this.sumWitness[total]);
    }
    this.totalCount = 0;
    this.areTotalsSorted = true;
  }
}

/** An addend of one entry, as most finished twigs are, only shifts the sum. That needs no table and no pruning. */
function addOneEntry(sum: Entries, addend: Entries, limits: SumLimits, witnesses: Witnesses): void {
  const { raftings, cost, witness, length } = sum;
  const { maxRaftings, refund, cost: costLimit, netCost } = limits;
  let kept = 0;
  for (let entry = 0; entry < length; entry++) {
    const total = addend.raftings[0] + raftings[entry];
    const pairCost = addend.cost[0] + cost[entry];
    if (total > maxRaftings || pairCost >= costLimit) break;
    if (pairCost - refund * total >= netCost) continue;
    raftings[kept] = total;
    cost[kept] = pairCost;
    witness[kept++] = witnesses.join(addend.witness[0], witness[entry]);
  }
  sum.length = kept;
}
