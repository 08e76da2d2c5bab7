// The facts that explain a sample. They are computed, so that the statement cannot disagree with the rules.
// Cities are numbered from 1 in everything that this file returns, except for `tree`, which is indexed from 0.
import { solve } from '../../solver/solve.js';
import { lampRange } from '../../task/lamp-range.js';
import { Lighting } from '../../task/lighting.js';
import type { Problem, Rafting } from '../../task/problem.js';
import { cityIndex, cityNumber, NO_CITY, type Tree, toTree } from '../../task/tree.js';

export interface WorkedSample {
  tree: Tree;
  answer: number;
  /** A cheapest plan. */
  raftings: PlannedRafting[];
  /** The lamps that the plan turns on. */
  lamps: Lamp[];
}

export interface PlannedRafting extends Rafting {
  /** The cost of making the rafting once. */
  cost: number;
  /** The cities that it visits, from city 1 down. */
  route: number[];
}

export interface Lamp {
  city: number;
  strength: number;
  litCities: number[];
}

export function workSample(problem: Problem): WorkedSample {
  const tree = toTree(problem);
  const plan = solve(problem);
  const raftings = plan.raftings.map(({ end, count }) => ({
    end,
    count,
    cost: tree.cost[cityIndex(end)],
    route: routeTo(tree, end),
  }));
  const lighting = new Lighting(tree).applyRaftings(raftings);
  const lamps = Array.from(lighting.strength, (strength, city) => ({
    city: cityNumber(city),
    strength,
    litCities: lampRange(lighting, city).map(cityNumber),
  }));
  return { tree, answer: plan.cost, raftings, lamps: lamps.filter(({ strength }) => strength > 0) };
}

function routeTo(tree: Tree, end: number): number[] {
  const route: number[] = [];
  for (let city = cityIndex(end); city !== NO_CITY; city = tree.parent[city]) route.unshift(cityNumber(city));
  return route;
}
