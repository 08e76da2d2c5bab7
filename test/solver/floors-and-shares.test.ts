// Checks what docs/algorithm.md promises of floors and shares, against every best plan, after every round of a pass.
// A floor that is too high or a share that is too low rarely changes an answer, so comparing answers can miss it.
import { expect, test } from 'vitest';
import { Random } from '../../src/generate/random.js';
import { describeTree, listBestPlans } from './best-plans.js';
import { prepareFullPass } from './full-pass.js';

const TREE_COUNT = 1500;

/** A tree of long paths that fork now and then, with costs so close that many plans tie or nearly tie. */
function randomProblem(random) {
  const size = random.between(8, 22);
  const pathChance = random.pick([0.4, 0.6, 0.8]);
  const parents = Array.from({ length: size - 1 }, (_, index) =>
    random.fraction() < pathChance ? index + 1 : random.between(1, index + 1),
  );
  // With the last range, some refunds lie between two samples of an allowance.
  const [least, greatest] = random.pick([
    [9, 11],
    [2, 6],
    [4, 12],
    [30, 60],
  ]);
  return { parents, costs: Array.from({ length: size }, () => random.between(least, greatest)) };
}

/**
 * Calls `atMost(quantity, lower, upper)` for each promise that the floors and shares of one chain make about one best
 * plan, after the round at `leafDepth`. Costs are whole numbers, so "less than a share" is "at most the share − 1".
 */
function checkChain({ rounds, skeleton, tree, budget, leafDepth }, chain, plan, atMost) {
  const { fronts, allowances } = rounds;
  const { depth, pathUp, price } = tree;
  const netCost = (city, refund) => plan.cost[city] - refund * plan.strength[city];
  const depthReachedBy = (lamps) => Math.max(...lamps.map((lamp) => depth[lamp] + plan.strength[lamp] - 1));
  const fork = skeleton.bottomCity[chain];
  const ownChain = pathUp[fork].filter((city) => depth[city] >= skeleton.topDepth(chain));
  const furtherUp = pathUp[fork].slice(ownChain.length);

  // Floors hold if no lamp above the branch reaches the round's depth.
  if (depthReachedBy(furtherUp) >= leafDepth) return;
  const branchTop = ownChain.at(-1);
  atMost('cost floor', fronts.costFloor[chain], plan.cost[branchTop]);
  for (const [sample, refund] of allowances.netFloors.refunds.entries()) {
    atMost('net floor', allowances.netFloors.floor(chain, sample), netCost(branchTop, refund));
  }

  // Shares hold if no lamp of the fork's own chain reaches that depth either.
  if (depthReachedBy(ownChain) >= leafDepth) return;
  const costLimit = allowances.costLimit(chain, budget).amount;
  atMost('cost limit', plan.cost[fork], costLimit - 1);
  for (let refund = 0; refund <= price[0]; refund++) {
    const spentWith = (lamps) => netCost(fork, refund) + refund * (depthReachedBy(lamps) + 1 - depth[fork]);
    atMost('cost limit', spentWith(ownChain), costLimit - 1);
    if (furtherUp.length === 0) continue;
    atMost('allowance', spentWith(furtherUp), allowances.allowance(chain, refund, budget).amount - 1);
  }
}

/**
 * Runs a pass one round at a time, with new shares in every round. The promises last only while the best plans cost less
 * than the budget.
 */
function checkPass(problem, plans, firstBudget, atMost) {
  const tree = describeTree(problem);
  const { rounds, skeleton, leafDepths } = prepareFullPass(problem, firstBudget, { pairsPerUpdateStep: 0 });
  let budget = firstBudget;
  for (const leafDepth of leafDepths) {
    const offer = rounds.run([leafDepth]);
    for (const chain of skeleton.bottomCity.keys()) {
      for (const plan of plans) checkChain({ rounds, skeleton, tree, budget, leafDepth }, chain, plan, atMost);
    }
    budget = offer?.cost ?? budget;
    if (budget <= plans[0].cost[0]) return;
  }
}

/** Fails on the first promise that is broken. Returns the quantities that some best plan met exactly. */
function checkProblem(problem) {
  const plans = listBestPlans(problem);
  const leastCost = plans[0].cost[0];
  const metExactly = new Set();
  for (const budget of [leastCost + 1, 2 * leastCost]) {
    checkPass(problem, plans, budget, (quantity, lower, upper) => {
      if (lower === upper && lower > 0) metExactly.add(quantity);
      if (lower <= upper) return;
      expect.fail(`The ${quantity} is off by ${lower - upper}, at budget ${budget}, on ${JSON.stringify(problem)}`);
    });
  }
  return [...metExactly];
}

test('on random trees, the parts of every best plan cost at least their floors and less than their shares', () => {
  const random = new Random(2026);
  const metExactly = Array.from({ length: TREE_COUNT }, () => checkProblem(randomProblem(random))).flat();
  // Some plan meets each kind of bound exactly, so these trees are able to show an error of 1.
  expect(new Set(metExactly)).toEqual(new Set(['cost floor', 'net floor', 'cost limit', 'allowance']));
});

// Only about one random tree in 6,000 has such a branch.
test('a net floor holds for a branch whose merge has dropped the entry of least net cost', () => {
  checkProblem({
    parents: [1, 2, 1, 4, 4, 3, 7, 5, 9, 10, 11, 7, 13, 2, 15, 16, 17],
    costs: [6, 2, 3, 2, 5, 2, 5, 4, 6, 3, 5, 4, 4, 2, 4, 5, 6, 2],
  });
});

// One best plan sends two raftings to city 19, for 20. The branch's front keeps only (1, 11), which covers that part at
// the fork's price of 9, but not at the branch's own price of 10.
test("a net floor holds for a finished branch whose front covers its part only at the fork's price", () => {
  checkProblem({
    parents: [1, 1, 3, 2, 5, 3, 7, 8, 9, 5, 11, 12, 10, 14, 15, 7, 17, 18, 19],
    costs: [11, 10, 9, 11, 10, 10, 11, 11, 9, 10, 11, 9, 9, 11, 10, 11, 11, 11, 10, 11],
  });
});
