import { Lighting } from './lighting.js';
import type { Rafting } from './problem.js';
import { cityIndex, cityNumber, type Tree } from './tree.js';

/** What the rules make of some raftings. */
export interface Assessment {
  cost: number;
  /** The numbers of the cities left dark, in rising order. */
  dark: number[];
  lighting: Lighting;
}

export function assess(tree: Tree, raftings: readonly Rafting[]): Assessment {
  const lighting = new Lighting(tree).shine(raftings);
  const dark: number[] = [];
  for (let city = 0; city < tree.size; city++) if (!lighting.isLit(city)) dark.push(cityNumber(city));
  let cost = 0;
  for (const { end, count } of raftings) cost += count * tree.cost[cityIndex(end)];
  return { cost, dark, lighting };
}
