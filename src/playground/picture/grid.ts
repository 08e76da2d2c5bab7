// Gives each city a row and a column, in cells, so that no two share a cell.
import { type HierarchyPointNode, hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { ROOT, type Tree } from '../../task/tree.js';

/** More leaves than this below one city are stacked in columns. Side by side, they would be a smear. */
const MOST_LEAVES_ABREAST: number = 16;

export interface Cell {
  column: number;
  row: number;
  /** It is reached by a channel beside its column, and not from straight above. */
  isStacked: boolean;
}

export function childrenOf({ size, parent }: Tree): number[][] {
  const children = Array.from({ length: size }, (): number[] => []);
  for (let city = 1; city < size; city++) children[parent[city]].push(city);
  return children;
}

/** `aspect` is the window's width over its height. */
export function placeOnGrid(tree: Tree, aspect: number): Cell[] {
  const children = childrenOf(tree);
  const drawnBelow = children.map((list: number[]): number[] => [...list]);
  const stacked = new Set<number>();
  for (const [city, list] of children.entries()) {
    const leaves = list.filter((child: number): boolean => children[child].length === 0);
    if (leaves.length <= MOST_LEAVES_ABREAST) continue;
    const rows = Math.ceil(Math.sqrt(leaves.length / aspect));
    drawnBelow[city] = list.filter((child: number): boolean => children[child].length > 0);
    for (const [index, leaf] of leaves.entries()) {
      drawnBelow[index % rows === 0 ? city : leaves[index - 1]].push(leaf);
      stacked.add(leaf);
    }
  }

  const layOut = tidyTree<number>()
    .nodeSize([1, 1])
    .separation((a: HierarchyPointNode<number>, b: HierarchyPointNode<number>): number =>
      a.parent === b.parent || stacked.has(a.data) ? 1 : 1.2,
    );
  const cells: Cell[] = new Array(tree.size);
  for (const { data, x, depth } of layOut(hierarchy(ROOT, (city: number): number[] => drawnBelow[city]))) {
    cells[data] = { column: x, row: depth, isStacked: stacked.has(data) };
  }
  return cells;
}
