// Moving the selection with the arrow keys.
import { NO_CITY, ROOT, type Tree } from '../task/tree.js';
import { childrenOf } from './picture/grid.js';

export type Way = 'upstream' | 'downstream' | 'previous' | 'next';

/** Sideways goes through the cities of one depth. Where there is no way, the city stays. */
export function walker(tree: Tree): (city: number, way: Way) => number {
  const children = childrenOf(tree);
  const byLevel = [ROOT];
  for (const city of byLevel) byLevel.push(...children[city]);
  return (city: number, way: Way): number => {
    if (city === NO_CITY) return ROOT;
    if (way === 'upstream') return city === ROOT ? city : tree.parent[city];
    if (way === 'downstream') return children[city][0] ?? city;
    const beside = byLevel[byLevel.indexOf(city) + (way === 'next' ? 1 : -1)];
    return tree.depth[beside] === tree.depth[city] ? beside : city;
  };
}
