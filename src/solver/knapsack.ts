// Adds two fronts: for each total of raftings, finds the cheapest pair of one entry from each. This is a (min, +)
// convolution. Fronts are not convex, so it tries every pair, in O(width × width).
// The words are defined in docs/algorithm.md#words.
import type { Entries } from './entries.js';
import { pushUndominated } from './prune.js';
import { NO_RAFTINGS, type Witnesses } from './witnesses.js';

/** Which entries are kept: those within the limits on raftings and on cost, and within at least one limit on net cost. */
export class Limits {
  maxRaftings: number = 0;
  /** An entry must cost less than this. */
  cost: number = Number.POSITIVE_INFINITY;
  /** The first limit on net cost: cost - firstRefund × raftings must be less than firstNetCost. */
  firstRefund: number = 0;
  firstNetCost: number = Number.POSITIVE_INFINITY;
  secondRefund: number = 0;
  secondNetCost: number = Number.POSITIVE_INFINITY;
}

/** In place of a cost. No real pair is free, because a front enters a merge only once it has something to light. */
const UNREACHED = 0;

export class Knapsack {
  /** By total of raftings: the cost of the cheapest pair so far, and its two witnesses. Empty between calls. */
  private readonly leastCost: Float64Array;
  private readonly addendWitness: Int32Array;
  private readonly sumWitness: Int32Array;
  /** A bit set of the totals that some pair has reached. It lists them in order without a scan of the whole table. */
  private readonly reached: Int32Array;

  constructor(
    widestFront: number,
    private readonly witnesses: Witnesses,
  ) {
    this.leastCost = new Float64Array(widestFront);
    this.addendWitness = new Int32Array(widestFront);
    this.sumWitness = new Int32Array(widestFront);
    this.reached = new Int32Array(Math.ceil(widestFront / 32));
  }

  /** Replaces `sum` with its sum with `addend`. Both must be pruned at `price`, and so is the result. */
  add(sum: Entries, addend: Entries, limits: Limits, price: number): void {
    const lowestTotal = sum.raftings[0] + addend.raftings[0];
    let highestTotal = 0;
    for (let entry = 0; entry < addend.length; entry++) {
      highestTotal = Math.max(highestTotal, this.pairWithAll(addend, entry, sum, limits));
    }
    this.moveTableInto(sum, lowestTotal, highestTotal, price);
  }

  /**
   * Pairs one entry of `addend` with the entries of `sum`, and notes in the table each pair that is cheapest so far.
   * Returns the highest total that it noted, or 0.
   */
  private pairWithAll(addend: Entries, entry: number, sum: Entries, limits: Limits): number {
    const { raftings, cost, witness, length } = sum;
    const { leastCost, addendWitness, sumWitness, reached } = this;
    // This is the solver's innermost loop. It is measurably faster with the limits in local variables.
    const { maxRaftings, cost: costLimit, firstRefund, firstNetCost, secondRefund, secondNetCost } = limits;
    const ownRaftings = addend.raftings[entry];
    const ownCost = addend.cost[entry];
    const ownWitness = addend.witness[entry];
    let highestTotal = 0;
    for (let other = 0; other < length; other++) {
      const total = ownRaftings + raftings[other];
      const pairCost = ownCost + cost[other];
      // Raftings and costs both rise along a pruned front, so the later pairs are beyond the limit too.
      if (total > maxRaftings || pairCost >= costLimit) break;
      if (pairCost - firstRefund * total >= firstNetCost && pairCost - secondRefund * total >= secondNetCost) continue;
      if (leastCost[total] !== UNREACHED && leastCost[total] <= pairCost) continue;
      leastCost[total] = pairCost;
      addendWitness[total] = ownWitness;
      sumWitness[total] = witness[other];
      reached[total >> 5] |= 1 << (total & 31);
      highestTotal = total;
    }
    return highestTotal;
  }

  /** Empties the table into `front`. Witnesses are made last, so that pruned entries get none. */
  private moveTableInto(front: Entries, lowestTotal: number, highestTotal: number, price: number): void {
    const { leastCost, reached } = this;
    front.length = 0;
    for (let word = lowestTotal >> 5; word <= highestTotal >> 5; word++) {
      // Each step clears the lowest bit that is set.
      for (let bits = reached[word]; bits !== 0; bits &= bits - 1) {
        const total = 32 * word + lowestSetBit(bits);
        pushUndominated(front, total, leastCost[total], NO_RAFTINGS, price);
        leastCost[total] = UNREACHED;
      }
      reached[word] = 0;
    }
    for (let entry = 0; entry < front.length; entry++) {
      const total = front.raftings[entry];
      front.witness[entry] = this.witnesses.join(this.addendWitness[total], this.sumWitness[total]);
    }
  }
}

/** The position of the lowest bit that is 1, from 0 to 31. */
function lowestSetBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
