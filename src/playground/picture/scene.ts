// A scene is what the picture shows: some raftings, their effect by the task's rules, and the cities to highlight.
// Cities are indices from 0. A field holds NO_CITY when there is no such city.

import type { DpTables, TableCell } from '../../tables/dp-tables.js';
import { type Assessment, assess } from '../../task/assess.js';
import { lampRange } from '../../task/lamp-range.js';
import { lightSources } from '../../task/light-sources.js';
import type { Rafting } from '../../task/problem.js';
import { cityIndex, NO_CITY, type Tree } from '../../task/tree.js';
import { subtreeOf } from '../../task/tree-shape.js';
import { firstRaftings } from '../state/raftings.js';

export interface Scene extends Assessment {
  raftings: readonly Rafting[];
  selected: number;
  /**
   * The shaded cities. In a plan's scene, these are the cities that the selected city's lamp lights. In the scene of a
   * DP table's cell, they are the first `light` levels of the subtree, which the cell assumes are lit from above.
   */
  reached: number[];
  /** The city whose lamp lights the selected city. */
  lightSource: number;
  /** Where the latest rafting ended, while the user steps through the plan. */
  latestEnd: number;
  /** Set only in a cell's scene: the selected city's subtree. The rest of the tree is faded. */
  subtree?: Set<number>;
}

/** The scene of a whole plan, or of its first `step` raftings. */
export function planScene(tree: Tree, plan: readonly Rafting[], step: number | undefined, selected: number): Scene {
  const raftings = step === undefined ? plan : firstRaftings(plan, step);
  const assessment = assess(tree, raftings);
  const latest = raftings.at(-1);
  return {
    ...assessment,
    raftings,
    selected,
    reached: selected === NO_CITY ? [] : lampRange(assessment.lighting, selected),
    lightSource: selected === NO_CITY ? NO_CITY : lightSources(assessment.lighting)[selected],
    latestEnd: step !== undefined && latest ? cityIndex(latest.end) : NO_CITY,
  };
}

/** The scene for one cell of the selected city's DP table: raftings that achieve the cell's cost. */
export function cellScene(tables: DpTables, selected: number, cell: TableCell): Scene {
  const { tree } = tables;
  const raftings = tables.raftingsOf(selected, cell);
  const subtree = subtreeOf(tree, selected);
  return {
    ...assess(tree, raftings),
    raftings,
    selected,
    reached: subtree.filter((city) => tree.depth[city] - tree.depth[selected] < cell.light),
    lightSource: NO_CITY,
    latestEnd: NO_CITY,
    subtree: new Set(subtree),
  };
}
