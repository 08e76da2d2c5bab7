// Walks over a small tree, for the DP tables and the playground. Cities are indices from 0.
import type { Tree } from './tree.js';

/** The children of each city, in increasing order. */
export function childrenOf({ size, parent }: Tree): number[][] {
  const children = Array.from({ length: size }, (): number[] => []);
  for (let city = 1; city < size; city++) children[parent[city]].push(city);
  return children;
}

/** The cities of a subtree, level by level, starting with `top`. */
export function subtreeOf(tree: Tree, top: number): number[] {
  const children = childrenOf(tree);
  const cities = [top];
  for (const city of cities) cities.push(...children[city]);
  return cities;
}
