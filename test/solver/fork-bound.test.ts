import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_CHAIN } from '../../src/solver/chain.js';
import { ForkBound } from '../../src/solver/fork-bound.js';
import { Fronts } from '../../src/solver/fronts.js';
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
  // The fork's share is base + slope × refund.
  base: fc.nat(35 * LEAST_PRICE),
  slope: fc.integer({ min: -5, max: 5 }),
});

function forkWithBranches(firstFronts, shareOf) {
  const store = new Fronts({ bottomCity: [FORK, ...BRANCHES], tree: { height: 20 } });
  const schedule = { firstBranch: [1], nextOpenBranch: (branch) => (branch < 3 ? branch + 1 : NO_CHAIN) };
  const bound = new ForkBound(store, schedule, LEAST_PRICE, shareOf);
  const current = [];
  const setFront = (branch, pairs) => {
    current[branch - 1] = pairs;
    const start = store.entries.length;
    for (const [raftings, cost] of pairs) store.entries.push(raftings, cost, 0);
    store.setFront(branch, start, store.entries.length, 0);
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
    const line = { base: 0, slope: 0 };
    const shareAt = (refund) => ({ amount: line.base + line.slope * refund, slope: line.slope });
    const { bound, current, setFront } = forkWithBranches(firstFronts, (_, refund) => shareAt(refund));
    let maxRaftings = 12;
    for (const { branch, front, fall, raftingsToCome, base, slope } of laterRounds) {
      setFront(branch, front);
      maxRaftings -= fall;
      Object.assign(line, { base, slope });
      const allowed = current.map((pairs) => pairs.filter(([raftings]) => raftings <= maxRaftings));
      const result = bound.search(FORK, maxRaftings, raftingsToCome);
      const slack = Math.max(0, result.slack);
      const slackAt = (refund) => Math.max(0, shareAt(refund).amount - plainBound(allowed, raftingsToCome, refund));

      expect(slack).toBe(slackAt(result.refund));
      expect(slack).toBeGreaterThanOrEqual(shareAt(result.refund).amount - cheapestPlan(allowed, raftingsToCome));
      const refunds = Array.from({ length: raftingsToCome === 0 ? 1 : LEAST_PRICE + 1 }, (_, refund) => refund);
      // Refunds are whole numbers, so rounding one may cost up to 1 for each rafting.
      expect(slack).toBeLessThanOrEqual(2 * (Math.min(...refunds.map(slackAt)) + raftingsToCome + Math.abs(slope)));
    }
  });
});

test.each([Number.POSITIVE_INFINITY, Number.NaN])('the search ends even if the share is %d', (amount) => {
  let calls = 0;
  const shareOf = () => {
    if (++calls > 100) throw new Error('The search does not end.');
    return { amount, slope: amount };
  };
  const front = [[1, LEAST_PRICE]];
  const { bound } = forkWithBranches([front, front, front], shareOf);
  expect(bound.search(FORK, 12, 5).slack).toBe(amount);
});
