// Users number cities from 1, and the code from 0. This file converts between the two.
import type { Problem } from './problem.js';

export const ROOT: number = 0;
export const NO_CITY: number = -1;

/** A city's parent comes before it, so a forward loop runs downstream and a backward loop upstream. */
export interface Tree {
  readonly size: number;
  /** The greatest depth. The root has depth 0. */
  readonly height: number;
  readonly parent: Int32Array;
  readonly depth: Int32Array;
  readonly cost: Int32Array;
}

export function cityNumber(city: number): number {
  return city + 1;
}

export function cityIndex(number: number): number {
  return number - 1;
}

/** The problem must be valid. */
export function toTree({ parents, costs }: Problem): Tree {
  const size = costs.length;
  const parent = new Int32Array(size);
  const depth = new Int32Array(size);
  let height = 0;
  parent[ROOT] = NO_CITY;
  for (let city = 1; city < size; city++) {
    parent[city] = cityIndex(parents[city - 1]);
    depth[city] = depth[parent[city]] + 1;
    if (depth[city] > height) height = depth[city];
  }
  return { size, height, parent, depth, cost: new Int32Array(costs) };
}
