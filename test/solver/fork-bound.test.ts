import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entries } from '../../src/solver/entries.js';
import { ForkBound } from '../../src/solver/fork-bound.js';
import { NO_CHAIN } from '../../src/solver/skeleton.js';
import { forAll } from '../support/problems.js';

const LEAST_PRICE = 1000;
const FORK = 0;
const BRANCHES = [1, 2, 3];

/** Fronts as [raftings, cost] pairs, in which no rafting costs less than LEAST_PRICE. */
const fronts = fc.array(fc.nat(4 * LEAST_PRICE), { minLength: 1, maxLength: 6 }).map((extras) => {
  return extras.map((extra, index) => [1 + 2 * index, LEAST_PRICE * (1 + 2 * index) + extra]);
});

/** Each round gives one branch a new front, and may lower the limit on raftings. */
const rounds = fc.record({
  branch: fc.constantFrom(...BRANCHES),
  front: fronts,
  fall: fc.nat(2),
  raftingsToCome: fc.nat(25),
  budget: fc.nat(35 * LEAST_PRICE),
});

function forkWithBranches(firstFronts) {
  const store = { entries: new Entries(), start: [0, 0, 0, 0], end: [0, 0, 0, 0] };
  const schedule = { firstBranch: [1], nextOpenBranch: (branch) => (branch < 3 ? branch + 1 : NO_CHAIN) };
  const wholeBudget = { at: (_fork, _refund, budget) => ({ amount: budget, slope: 0 }) };
  const bound = new ForkBound(store, schedule, wholeBudget, LEAST_PRICE);
  const current = [];
  const setFront = (branch, pairs) => {
    current[branch - 1] = pairs;
    store.start[branch] = store.entries.length;
    for (const [raftings, cost] of pairs) store.entries.push(raftings, cost, 0);
    store.end[branch] = store.entries.length;
    bound.forget(branch);
  };
  for (const branch of BRANCHES) setFront(branch, firstFronts[branch - 1]);
  return { bound, current, setFront };
}

/** The bound by its definition, with nothing remembered. */
function plainBound(branchFronts, raftingsToCome, refund) {
  const leastNetCost = (pairs) => Math.min(...pairs.map(([raftings, cost]) => cost - refund * raftings));
  return branchFronts.reduce((total, pairs) => total + leastNetCost(pairs), refund * raftingsToCome);
}

/** Tries every choice of one entry from each branch, topped up at the least price. */
function cheapestPlan(branchFronts, raftingsToCome) {
  const sums = branchFronts.reduce((left, right) => left.flatMap(([a, x]) => right.map(([b, y]) => [a + b, x + y])));
  return Math.min(...sums.map(([raftings, cost]) => cost + LEAST_PRICE * Math.max(0, raftingsToCome - raftings)));
}

test('round after round, the bound never exceeds a real plan, and is close to the best of all refunds', () => {
  const games = fc.tuple(fc.tuple(fronts, fronts, fronts), fc.array(rounds, { minLength: 5, maxLength: 5 }));
  forAll(fc.noBias(games), 150, ([firstFronts, laterRounds]) => {
    const { bound, current, setFront } = forkWithBranches(firstFronts);
    let maxRaftings = 12;
    for (const { branch, front, fall, raftingsToCome, budget } of laterRounds) {
      setFront(branch, front);
      maxRaftings -= fall;
      const allowed = current.map((pairs) => pairs.filter(([raftings]) => raftings <= maxRaftings));
      const slack = bound.slack(FORK, maxRaftings, raftingsToCome, budget);
      const slackAt = (refund) => Math.max(0, budget - plainBound(allowed, raftingsToCome, refund));

      expect(slack).toBe(slackAt(bound.refund[FORK]));
      expect(slack).toBeGreaterThanOrEqual(budget - cheapestPlan(allowed, raftingsToCome));
      const leastSlack = Math.min(...Array.from({ length: LEAST_PRICE + 1 }, (_, refund) => slackAt(refund)));
      // Refunds are whole numbers, so rounding one may cost up to 1 for each rafting.
      expect(slack).toBeLessThanOrEqual(2 * (leastSlack + raftingsToCome));
    }
  });
});
