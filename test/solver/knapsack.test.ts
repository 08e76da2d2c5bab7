import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entries } from '../../src/solver/entries.js';
import { Knapsack } from '../../src/solver/knapsack.js';
import { Witnesses } from '../../src/solver/witnesses.js';
import { forAll } from '../support/problems.js';

const PRICE = 10;

/** Pruned fronts, as [raftings, cost] pairs: costs rise, by less than PRICE a rafting. Some are dense and some sparse. */
const prunedFronts = fc
  .tuple(
    fc.constantFrom(1, 3, 400),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 25, size: 'max' }),
  )
  .map(([longestStep, steps]) => {
    let [raftings, cost] = [0, 0];
    return steps.map(([first, second]) => {
      const step = 1 + (first % longestStep);
      raftings += step;
      cost += 1 + (second % (PRICE * step - 1));
      return [raftings, cost];
    });
  });

/** Each entry's witness is its raftings, all ending at `city`. */
function toEntries(pairs, witnesses, city) {
  const entries = new Entries();
  for (const [raftings, cost] of pairs) entries.push(raftings, cost, witnesses.topUp(0, city, raftings));
  return entries;
}

function toLimits({ maxRaftings, cost, netLimits: [first, second] }) {
  return {
    maxRaftings,
    cost,
    firstRefund: first.refund,
    firstNetCost: first.netCost,
    secondRefund: second.refund,
    secondNetCost: second.netCost,
  };
}

/** Tries every pair, and then compares every two results. */
function plainSum(left, right, { maxRaftings, cost: costLimit, netLimits }) {
  const cheapest = new Map();
  for (const [raftings, cost] of left.flatMap(([a, x]) => right.map(([b, y]) => [a + b, x + y]))) {
    if (raftings > maxRaftings || cost >= costLimit) continue;
    if (netLimits.every(({ refund, netCost }) => cost - refund * raftings >= netCost)) continue;
    cheapest.set(raftings, Math.min(cost, cheapest.get(raftings) ?? cost));
  }
  const sums = [...cheapest].sort(([a], [b]) => a - b);
  return sums.filter(([a, x]) => !sums.some(([b, y]) => b !== a && y + PRICE * Math.max(0, a - b) <= x));
}

test('the knapsack gives the undominated sums of all pairs within the limits, each with its own raftings', () => {
  const witnesses = new Witnesses();
  const knapsack = new Knapsack(20_001, witnesses);
  const limit = (most) => fc.oneof(fc.constant(1e6), fc.nat(most));
  const netLimit = fc.record({ refund: fc.nat(PRICE), netCost: limit(100) });
  const limits = fc.record({ maxRaftings: limit(100), cost: limit(600), netLimits: fc.tuple(netLimit, netLimit) });
  forAll(fc.noBias(fc.tuple(prunedFronts, prunedFronts, limits)), 1000, ([left, right, limits]) => {
    const sum = toEntries(left, witnesses, 1);
    knapsack.add(sum, toEntries(right, witnesses, 2), toLimits(limits), PRICE);
    const result = Array.from({ length: sum.length }, (_, entry) => [sum.raftings[entry], sum.cost[entry]]);
    expect(result).toEqual(plainSum(left, right, limits));

    const fromWitnesses = result.map((_, entry) => {
      const [fromLeft, fromRight] = witnesses.listRaftings(sum.witness[entry]).map(({ count }) => count);
      return [fromLeft + fromRight, new Map(left).get(fromLeft) + new Map(right).get(fromRight)];
    });
    expect(fromWitnesses).toEqual(result);
  });
});
