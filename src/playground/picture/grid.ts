// Gives each city a position on a grid, with d3's tidy tree layout. Rows are whole numbers, but columns need not be.
import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { ROOT, type Tree } from '../../task/tree.js';
import { childrenOf } from '../../task/tree-shape.js';

/**
 * If more of a city's children than this are leaves, they are stacked in columns. In one row they would be too small.
 */
const MAX_LEAVES_IN_A_ROW = 16;

export interface GridPlace {
  column: number;
  row: number;
  /** The city is one of a stack of leaves, so its river runs beside the column and not from straight above. */
  isStacked: boolean;
}

/** `aspect` is the viewport's width divided by its height. */
export function placeOnGrid(tree: Tree, aspect: number): GridPlace[] {
  const children = childrenOf(tree);
  // The tree that d3 lays out. In it, each stacked leaf is the child of the leaf above it in the stack.
  const drawnBelow = children.map((list) => [...list]);
  const stacked = new Set<number>();
  for (const [city, list] of children.entries()) {
    const leaves = list.filter((child) => children[child].length === 0);
    if (leaves.length <= MAX_LEAVES_IN_A_ROW) continue;
    const rows = Math.ceil(Math.sqrt(leaves.length / aspect));
    drawnBelow[city] = list.filter((child) => children[child].length > 0);
    for (const [index, leaf] of leaves.entries()) {
      drawnBelow[index % rows === 0 ? city : leaves[index - 1]].push(leaf);
      stacked.add(leaf);
    }
  }

  const layOut = tidyTree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent || stacked.has(a.data) ? 1 : 1.2));
  const places: GridPlace[] = new Array(tree.size);
  for (const { data: city, x, depth } of layOut(hierarchy(ROOT, (city) => drawnBelow[city]))) {
    places[city] = { column: x, row: depth, isStacked: stacked.has(city) };
  }
  return places;
}
