import type { Lighting } from './lighting.js';
import { NO_CITY, type Tree } from './tree.js';

/** The cities that one lamp lights, up and down the tree, in rising order. O(N). */
export function lampRange({ tree, strength }: Lighting, lamp: number): number[] {
  const roads = roadsFrom(tree, lamp);
  return Array.from(roads.keys()).filter((city: number): boolean => roads[city] < strength[lamp]);
}

/** By city: how many roads lie between it and `start`. */
function roadsFrom({ size, parent, depth }: Tree, start: number): Int32Array {
  const roads = new Int32Array(size).fill(-1);
  for (let city = start; city !== NO_CITY; city = parent[city]) roads[city] = depth[start] - depth[city];
  for (let city = 1; city < size; city++) if (roads[city] < 0) roads[city] = roads[parent[city]] + 1;
  return roads;
}
