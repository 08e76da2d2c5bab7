import type { Lighting } from './lighting.js';
import { NO_CITY, ROOT } from './tree.js';

/**
 * For each city, one lamp that lights it, or NO_CITY if the city is dark. O(N).
 *
 * The result explains a plan to the user, so it should name few lamps. A city gets the same lamp as its parent if that
 * lamp reaches it. Otherwise it gets the lamp, on the path from the root to the city, whose light reaches deepest.
 */
export function lightSources(lighting: Lighting): Int32Array {
  const { strength, reach } = lighting;
  const { size, parent, depth } = lighting.tree;
  const source = new Int32Array(size).fill(NO_CITY);
  const deepestReachingLamp = new Int32Array(size);
  if (lighting.isLit(ROOT)) source[ROOT] = ROOT;
  for (let city = 1; city < size; city++) {
    const above = parent[city];
    deepestReachingLamp[city] = reach[city] > reach[above] ? city : deepestReachingLamp[above];
    if (!lighting.isLit(city)) continue;
    const parentsLamp = source[above];
    source[city] = depth[city] - depth[parentsLamp] < strength[parentsLamp] ? parentsLamp : deepestReachingLamp[city];
  }
  return source;
}
