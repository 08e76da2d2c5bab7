import { Lighting } from './lighting.js';
import type { Rafting } from './problem.js';
import { cityIndex, cityNumber, type Tree } from './tree.js';

/** What a plan costs and lights, by the rules of the task. */
export interface Assessment {
  cost: number;
  /** The numbers of the cities left dark, in rising order. */
  dark: number[];
  lighting: Lighting;
}

/** Applies the raftings to the tree, in O(N). Their ends and counts must be valid. */
export function assess(tree: Tree, raftings: readonly Rafting[]): Assessment {
  const lighting = new Lighting(tree).applyRaftings(raftings);
  const dark: number[] = [];
  for (let city = 0; city < tree.size; city++) if (!lighting.isLit(city)) dark.push(cityNumber(city));
  let cost = 0;
  for (const { end, count } of raftings) cost += count * tree.cost[cityIndex(end)];
  return { cost, dark, lighting };
}
