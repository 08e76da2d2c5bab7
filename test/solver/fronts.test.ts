import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entries } from '../../src/solver/entries.js';
import { Knapsack } from '../../src/solver/knapsack.js';
import { pushUndominated, thinOut } from '../../src/solver/prune.js';
import { NOTHING, Witnesses } from '../../src/solver/witnesses.js';
import { forAll } from '../support/problems.js';

const PRICE = 10;
const costLists = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 10 });

const listed = (front) => Array.from({ length: front.length }, (_, at) => [front.raftings[at], front.cost[at]]);
const numbered = (costs) => costs.map((cost, index) => [2 * index + 1, cost]);

/** What the pairs can do: the least cost of at least 0, 1, 2, … raftings. */
const offers = (pairs) =>
  Array.from({ length: 45 }, (_, wanted) =>
    Math.min(...pairs.map(([raftings, cost]) => cost + Math.max(0, wanted - raftings) * PRICE)),
  );

function pruned(pairs) {
  const front = new Entries();
  for (const [raftings, cost] of pairs) pushUndominated(front, raftings, cost, NOTHING, PRICE);
  return front;
}

test('pruning keeps exactly the entries that some number of raftings needs', () => {
  forAll(costLists.map(numbered), 500, (pairs) => {
    const kept = listed(pruned(pairs));
    expect(offers(kept)).toEqual(offers(pairs));
    for (const index of kept.keys()) expect(offers(kept.toSpliced(index, 1))).not.toEqual(offers(pairs));
  });
});

test('the knapsack offers what the sums of all pairs offer', () => {
  const knapsack = new Knapsack(50);
  forAll(fc.tuple(costLists.map(numbered), costLists.map(numbered)), 500, ([left, right]) => {
    const [first, second, sum] = [pruned(left), pruned(right), new Entries()];
    for (let entry = 0; entry < first.length; entry++)
      knapsack.pair(first, entry, second, 49, Number.POSITIVE_INFINITY);
    knapsack.drainInto(sum, PRICE, new Witnesses(), 0, Number.POSITIVE_INFINITY);
    expect(offers(listed(sum))).toEqual(offers(left.flatMap(([a, x]) => right.map(([b, y]) => [a + b, x + y]))));
  });
});

test('thinning keeps the ends and evenly spaced entries between them', () => {
  const front = pruned(numbered([1, 2, 3, 4, 5, 6, 7]));
  thinOut(front, 3);
  expect(listed(front).map(([, cost]) => cost)).toEqual([1, 4, 7]);
});

test('a sweep drops unused witnesses, and those that are held still spell the same raftings', () => {
  const witnesses = new Witnesses();
  const unused = witnesses.topUp(NOTHING, 7, 1);
  const left = witnesses.topUp(NOTHING, 4, 2);
  witnesses.join(unused, left);
  const held = Int32Array.of(witnesses.topUp(witnesses.join(left, witnesses.topUp(NOTHING, 1, 1)), 4, 3));
  witnesses.sweep(held);
  expect(witnesses.length).toBe(5);
  expect(witnesses.raftings(held[0])).toEqual([
    { end: 2, count: 1 },
    { end: 5, count: 5 },
  ]);
});
