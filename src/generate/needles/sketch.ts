// Building blocks for the designs in designs.ts. A design describes its tree as nested City objects, which are easier
// to put together than a list of parents. `toNeedle` then numbers the cities.
import { MAX_COST } from '../../task/limits.js';
import type { Problem, Rafting } from '../../task/problem.js';

export interface City {
  readonly cost: number;
  /** How many raftings of the cheapest plan end here. */
  readonly raftings: number;
  readonly children: City[];
}

/** A problem, and its only cheapest plan. */
export interface Needle {
  problem: Problem;
  raftings: Rafting[];
}

/** A city of the greatest cost. The designs keep their prices so low that no cheapest plan ends at such a city. */
export function expensiveCity(...children: City[]): City {
  return { cost: MAX_COST, raftings: 0, children };
}

/** Puts a path of `length` expensive cities above `city`, and returns the top of the result. */
export function withStem(length: number, city: City): City {
  let top = city;
  for (let added = 0; added < length; added++) top = expensiveCity(top);
  return top;
}

/** A path of `length` expensive cities. Returns its top. */
export function expensivePath(length: number): City {
  return withStem(length - 1, expensiveCity());
}

/** The number of cities on the shortest path from this city down to a leaf, including both ends. */
export function levelsToNearestLeaf({ children }: City): number {
  return children.length === 0 ? 1 : 1 + Math.min(...children.map(levelsToNearestLeaf));
}

/** All the cities of the tree, in breadth-first order. */
export function citiesOf(root: City): City[] {
  const cities = [root];
  for (const city of cities) cities.push(...city.children);
  return cities;
}

/** Numbers the cities in breadth-first order, so that every parent comes before its children. */
export function toNeedle(root: City): Needle {
  const cities = citiesOf(root);
  return {
    problem: {
      parents: cities.flatMap(({ children }, index) => children.map(() => index + 1)),
      costs: cities.map(({ cost }) => cost),
    },
    raftings: cities.flatMap(({ raftings }, index) => (raftings > 0 ? [{ end: index + 1, count: raftings }] : [])),
  };
}
