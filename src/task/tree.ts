// The tree as the code works with it. Users know a city by its number, from 1: so do Problem, Rafting and Plan. A
// Tree's arrays are indexed from 0, and a variable named `city` that is used with them holds such an index.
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

/** Converts city numbers to indexes, and works out the depths. The problem must be valid. */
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
