import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entries } from '../../src/solver/entries.js';
import { pushUndominated, thinOut } from '../../src/solver/prune.js';
import { NO_RAFTINGS, Witnesses } from '../../src/solver/witnesses.js';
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
  for (const [raftings, cost] of pairs) pushUndominated(front, raftings, cost, NO_RAFTINGS, PRICE);
  return front;
}

test('pruning keeps exactly the entries that some number of raftings needs', () => {
  forAll(costLists.map(numbered), 500, (pairs) => {
    const kept = listed(pruned(pairs));
    expect(offers(kept)).toEqual(offers(pairs));
    for (const index of kept.keys()) expect(offers(kept.toSpliced(index, 1))).not.toEqual(offers(pairs));
  });
});

test('thinning keeps the ends and evenly spaced entries between them', () => {
  const front = pruned(numbered([1, 2, 3, 4, 5, 6, 7]));
  thinOut(front, 3);
  expect(listed(front).map(([, cost]) => cost)).toEqual([1, 4, 7]);
});

test('collecting garbage drops unused witnesses, and those that are held still list the same raftings', () => {
  const witnesses = new Witnesses();
  const unused = witnesses.topUp(NO_RAFTINGS, 7, 1);
  const left = witnesses.topUp(NO_RAFTINGS, 4, 2);
  witnesses.join(unused, left);
  const held = Int32Array.of(witnesses.topUp(witnesses.join(left, witnesses.topUp(NO_RAFTINGS, 1, 1)), 4, 3));
  witnesses.collectGarbage(held);
  expect(witnesses.length).toBe(5);
  expect(witnesses.listRaftings(held[0])).toEqual([
    { end: 2, count: 1 },
    { end: 5, count: 5 },
  ]);
});
