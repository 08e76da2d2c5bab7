import type { Lighting } from './lighting.js';
import { NO_CITY, ROOT } from './tree.js';

/**
 * By city: one lamp that lights it, or NO_CITY. To name few lamps, a city shares its parent's while
 * that still reaches, and otherwise takes the one on its way from the root that reaches deepest. O(N).
 */
export function lightSources(lighting: Lighting): Int32Array {
  const { strength, reach } = lighting;
  const { size, parent, depth } = lighting.tree;
  const source = new Int32Array(size).fill(NO_CITY);
  const farthest = new Int32Array(size);
  if (lighting.isLit(ROOT)) source[ROOT] = ROOT;
  for (let city = 1; city < size; city++) {
    const above = parent[city];
    farthest[city] = reach[city] > reach[above] ? city : farthest[above];
    if (!lighting.isLit(city)) continue;
    const shared = source[above];
    source[city] = depth[city] - depth[shared] < strength[shared] ? shared : farthest[city];
  }
  return source;
}
