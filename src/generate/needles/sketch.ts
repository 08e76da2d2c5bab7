// A tree as nested cities, which is easier to design than a list of parents.
import { MAX_COST } from '../../task/limits.js';
import type { Problem, Rafting } from '../../task/problem.js';
import type { Random } from '../random.js';

export interface City {
  readonly cost: number;
  /** How many raftings of the needle end here. */
  readonly raftings: number;
  readonly children: City[];
}

/** A problem with just one cheapest plan. */
export interface Needle {
  problem: Problem;
  raftings: Rafting[];
}

/** One rafting to a dear city costs more than it can save, so no needle ends there. */
export function dearCity(...children: City[]): City {
  return { cost: MAX_COST, raftings: 0, children };
}

/** Puts a line of dear cities above a city, and returns the first of them. */
export function below(length: number, city: City): City {
  let top = city;
  for (let added = 0; added < length; added++) top = dearCity(top);
  return top;
}

export function dearRiver(length: number): City {
  return below(length - 1, dearCity());
}

export function levelsToNearestLeaf({ children }: City): number {
  return children.length === 0 ? 1 : 1 + Math.min(...children.map(levelsToNearestLeaf));
}

export function citiesOf(root: City): City[] {
  const cities = [root];
  for (const city of cities) cities.push(...city.children);
  return cities;
}

/** Numbers the cities level by level. */
export function toNeedle(root: City): Needle {
  const cities = citiesOf(root);
  return {
    problem: {
      parents: cities.flatMap(({ children }: City, index: number): number[] => children.map((): number => index + 1)),
      costs: cities.map(({ cost }: City): number => cost),
    },
    raftings: cities.flatMap(({ raftings }: City, index: number): Rafting[] =>
      raftings > 0 ? [{ end: index + 1, count: raftings }] : [],
    ),
  };
}

/** Cuts `total` into counts of at least 1, in about these proportions. */
export function apportion(total: number, shares: number[]): number[] {
  const whole = shares.reduce((sum: number, share: number): number => sum + share);
  const spare = Math.max(0, total - shares.length);
  let [sharesSoFar, given] = [0, 0];
  return shares.map((share: number): number => {
    sharesSoFar += share;
    const count = Math.round((spare * sharesSoFar) / whole) - given;
    given += count;
    return 1 + count;
  });
}

export function drawShares(count: number, random: Random): number[] {
  return Array.from({ length: count }, (): number => random.between(1, 100));
}
