import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_CHAIN } from '../../src/solver/chain.js';
import { NetFloors, SAMPLES } from '../../src/solver/net-floors.js';
import { forAll } from '../support/problems.js';

const LEAST_PRICE = 1000;
const BUDGET = 12 * LEAST_PRICE;
/** By chain: its branches. Chain 0 is the root, and each chain is a stretch of its own. */
const BRANCHES = [[1, 2], [3, 4, 5], [], [6, 7], [], [], [], []];
const CHAINS = [...BRANCHES.keys()];
const chainAbove = (chain) => BRANCHES.findIndex((branches) => branches.includes(chain));

/** A front as [raftings, cost] pairs, in which no rafting costs less than LEAST_PRICE. It may be empty. */
const front = fc
  .array(fc.nat(6 * LEAST_PRICE), { maxLength: 4 })
  .map((extras) => extras.map((extra, index) => [1 + 3 * index, LEAST_PRICE * (1 + 3 * index) + extra]));
const frontForEachChain = fc.array(front, { minLength: CHAINS.length, maxLength: CHAINS.length });

const leastNetCost = (pairs, refund) => Math.min(...pairs.map(([raftings, cost]) => cost - refund * raftings));

/** The floor by its definition, with nothing remembered. */
function plainFloor(fronts, chain, refund) {
  const below = BRANCHES[chain].map((branch) => plainFloor(fronts, branch, refund));
  const withoutOwnLamp = below.length === 0 ? Number.POSITIVE_INFINITY : below.reduce((sum, floor) => sum + floor);
  return Math.min(BUDGET, leastNetCost(fronts[chain], refund), withoutOwnLamp);
}

function netFloorsOf(fronts, version) {
  const skeleton = { bottomCity: CHAINS, topDepth: () => 0 };
  const store = {
    start: CHAINS,
    end: CHAINS,
    version,
    leastNetCost: (chain, _, refund) => leastNetCost(fronts[chain], refund),
  };
  const schedule = {
    firstBranch: BRANCHES.map((branches) => branches[0] ?? NO_CHAIN),
    nextOpenBranch: (branch) => (BRANCHES[chainAbove(branch)].includes(branch + 1) ? branch + 1 : NO_CHAIN),
    bottomOfStretch: (top) => top,
  };
  return new NetFloors(skeleton, store, schedule, LEAST_PRICE);
}

test('after each round has renewed the fronts above one leaf, an update gives the floors of the definition', () => {
  const rounds = fc.array(fc.tuple(fc.constantFrom(2, 4, 5, 6, 7), frontForEachChain), { minLength: 3, maxLength: 3 });
  forAll(fc.noBias(fc.tuple(frontForEachChain, rounds)), 50, ([firstFronts, laterRounds]) => {
    const fronts = [...firstFronts];
    const version = CHAINS.map(() => 1);
    const netFloors = netFloorsOf(fronts, version);
    expect([netFloors.refunds[0], netFloors.refunds[SAMPLES - 1]]).toEqual([0, LEAST_PRICE]);
    const tabulate = (floorOf) => CHAINS.slice(1).map((chain) => Array.from(netFloors.refunds, floorOf(chain)));
    for (const [leaf, newFronts] of laterRounds) {
      for (let chain = leaf; chain > 0; chain = chainAbove(chain)) {
        fronts[chain] = newFronts[chain];
        version[chain]++;
      }
      netFloors.update(100, BUDGET);
      expect(tabulate((chain) => (_, sample) => netFloors.floor(chain, sample))).toEqual(
        tabulate((chain) => (refund) => plainFloor(fronts, chain, refund)),
      );
    }
  });
});
