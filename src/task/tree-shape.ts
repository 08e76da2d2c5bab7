// Walks over a small tree, for the DP tables and the playground. Cities are indices from 0.
import { ROOT, type Tree } from './tree.js';

export type Direction = 'upstream' | 'downstream' | 'previous' | 'next';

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

/** The city one step away, or the same city if there is none. 'previous' and 'next' stay at the same depth. */
export function neighbourOf(tree: Tree, city: number, direction: Direction): number {
  if (direction === 'upstream') return city === ROOT ? city : tree.parent[city];
  if (direction === 'downstream') return childrenOf(tree)[city][0] ?? city;
  const level = subtreeOf(tree, ROOT).filter((other) => tree.depth[other] === tree.depth[city]);
  return level[level.indexOf(city) + (direction === 'next' ? 1 : -1)] ?? city;
}
