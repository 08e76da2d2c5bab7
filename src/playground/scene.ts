// Everything that the picture and the panel show, worked out once for both by the task's own rules.
import { type Assessment, assess } from '../task/assess.js';
import { lampRange } from '../task/lamp-range.js';
import { lightSources } from '../task/light-sources.js';
import type { Rafting } from '../task/problem.js';
import { cityIndex, NO_CITY, type Tree } from '../task/tree.js';
import type { Draft } from './draft.js';
import type { Cell } from './table/table-view.js';

/** A city that does not apply is NO_CITY. */
export interface Scene extends Assessment {
  raftings: Rafting[];
  selected: number;
  /** The cities that the selected city's lamp lights, in rising order. */
  reached: number[];
  /** The lamp that lights the selected city. */
  lightSource: number;
  /** Where the latest rafting ended, while the user steps through the plan. */
  latestEnd: number;
  /** If the scene is a cell of the selected city's table: its subtree. `reached` is then lit from above. */
  subtree?: Set<number>;
}

export function composeScene(tree: Tree, draft: Draft, selected: number, isStepping: boolean): Scene {
  const raftings = draft.madeSoFar();
  const assessment = assess(tree, raftings);
  const latest = raftings.at(-1);
  return {
    ...assessment,
    raftings,
    selected,
    reached: selected === NO_CITY ? [] : lampRange(assessment.lighting, selected),
    lightSource: selected === NO_CITY ? NO_CITY : lightSources(assessment.lighting)[selected],
    latestEnd: isStepping && latest ? cityIndex(latest.end) : NO_CITY,
  };
}

export function composeCellScene(tree: Tree, selected: number, { subtree, light, raftings }: Cell): Scene {
  return {
    ...assess(tree, raftings),
    raftings,
    selected,
    reached: subtree.filter((city: number): boolean => tree.depth[city] - tree.depth[selected] < light),
    lightSource: NO_CITY,
    latestEnd: NO_CITY,
    subtree: new Set(subtree),
  };
}
