import type { Lighting } from './lighting.js';
import { NO_CITY, type Tree } from './tree.js';

/** The indexes, in ascending order, of all the cities that the lamp at city index `lamp` lights. O(N). */
export function lampRange({ tree, strength }: Lighting, lamp: number): number[] {
  const roads = roadsFrom(tree, lamp);
  return Array.from(roads.keys()).filter((city) => roads[city] < strength[lamp]);
}

/** For each city, the number of roads between it and `start`. */
function roadsFrom({ size, parent, depth }: Tree, start: number): Int32Array {
  const roads = new Int32Array(size).fill(-1);
  // First the path from `start` up to the root. Any other city is one road further away than its parent.
  for (let city = start; city !== NO_CITY; city = parent[city]) roads[city] = depth[start] - depth[city];
  for (let city = 1; city < size; city++) if (roads[city] < 0) roads[city] = roads[parent[city]] + 1;
  return roads;
}
