// Lists every best plan of a small tree by brute force. It shares no code with src/. Cities are indices from 0.
import { cubicCost } from '../support/solutions.js';

/**
 * Every cheapest plan that has the most raftings. A plan is given by its parts: for each city, the number of raftings
 * that end in its subtree (`strength`) and their `cost`.
 */
export function listBestPlans(problem) {
  const { costs } = problem;
  const tree = describeTree(problem);
  // A cheapest plan never ends a rafting above a cheaper city, as floating on to that city weakens no lamp.
  const usefulEnds = [...costs.keys()].filter((city) => costs[city] === tree.price[city]);
  const cheapestPlans = [];
  const ends = [];
  const spendExactly = (amount, firstIndex) => {
    if (amount === 0) {
      const plan = partsOf(ends, tree, costs);
      if (lightsAll(plan, tree)) cheapestPlans.push(plan);
    }
    for (let index = firstIndex; index < usefulEnds.length; index++) {
      const end = usefulEnds[index];
      if (costs[end] > amount) continue;
      ends.push(end);
      spendExactly(amount - costs[end], index);
      ends.pop();
    }
  };
  spendExactly(cubicCost(problem), 0);
  const mostRaftings = Math.max(...cheapestPlans.map(({ strength }) => strength[0]));
  return cheapestPlans.filter(({ strength }) => strength[0] === mostRaftings);
}

/** By city: its `depth`, its `price`, and its `pathUp`, which lists the city itself and then all the cities above it. */
export function describeTree({ parents, costs }) {
  const pathUp = [[0]];
  for (const [index, parent] of parents.entries()) pathUp.push([index + 1, ...pathUp[parent - 1]]);
  const price = [...costs];
  for (const [city, path] of pathUp.entries()) {
    for (const above of path) price[above] = Math.min(price[above], costs[city]);
  }
  return { pathUp, price, depth: pathUp.map((path) => path.length - 1) };
}

function partsOf(ends, { pathUp }, costs) {
  const plan = { strength: costs.map(() => 0), cost: costs.map(() => 0) };
  for (const end of ends) {
    for (const city of pathUp[end]) {
      plan.strength[city]++;
      plan.cost[city] += costs[end];
    }
  }
  return plan;
}

/** A lamp beside or below a city is never needed to light it: the lamp where their paths meet is nearer, and as strong. */
function lightsAll({ strength }, { pathUp }) {
  return pathUp.every((path) => path.some((lamp, roads) => roads < strength[lamp]));
}
