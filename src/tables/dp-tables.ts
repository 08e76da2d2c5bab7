// The DP tables of docs/editorial.md. A city's table[light][raftings] is the least cost of exactly that many raftings
// into its subtree that light all of the subtree, if its first `light` levels (depths) are already lit from above.
// - A child's *offer* is its row of costs for a given `light` of its parent.
// - A *top-up* is an extra rafting to the subtree's cheapest city, and a city's *price* is the cost of one top-up.
//
// Unlike solutions/full.ts, this keeps every table, so that a cell can be traced back to its raftings. It takes O(N³).
import type { Rafting } from '../task/problem.js';
import { type Subtrees, surveySubtrees } from '../task/subtrees.js';
import { isWholeWithin } from '../task/text/number.js';
import { cityNumber, type Tree } from '../task/tree.js';
import { childrenOf, subtreeOf } from '../task/tree-shape.js';

/** The largest subtree whose table the page or the command shows. The top of a path this long has 5,151 cells. */
export const MAX_TABLE_CITIES = 100;

/** A cost for each number of raftings: 0, 1, 2, … It is Infinity where there is no way to light the subtree. */
export type Row = number[];

/** The cell table[light][raftings]. */
export interface TableCell {
  readonly light: number;
  readonly raftings: number;
}

/** How a cell's raftings are divided between the children and the top-ups. */
export interface Split {
  /** How many raftings each child takes. */
  shares: number[];
  topUps: number;
}

/** Whether the page shows a table for the city, and that table has the cell. */
export function hasTableCell(tree: Tree, city: number, { light, raftings }: TableCell): boolean {
  const subtree = subtreeOf(tree, city);
  // `subtreeOf` lists the cities level by level, so the last one is the deepest.
  const levels = tree.depth[subtree[subtree.length - 1]] - tree.depth[city] + 1;
  return subtree.length <= MAX_TABLE_CITIES && isWholeWithin(light, 0, levels) && isWholeWithin(raftings, 0, light);
}

/** Fills each city's table when it is first asked for. Filling is recursive, so ask only for small subtrees. */
export class DpTables {
  readonly children: number[][];
  readonly subtrees: Subtrees;
  private readonly filled: Map<number, Row[]> = new Map();

  constructor(readonly tree: Tree) {
    this.children = childrenOf(tree);
    this.subtrees = surveySubtrees(tree);
  }

  /** table[light][raftings], for raftings ≤ light ≤ the subtree's levels. */
  tableOf(city: number): Row[] {
    const table = this.filled.get(city) ?? this.fill(city);
    this.filled.set(city, table);
    return table;
  }

  levelsOf(city: number): number {
    return this.tableOf(city).length - 1;
  }

  /** The row that a child offers when `light` levels of its parent's subtree are lit. */
  offerOf(child: number, light: number): Row {
    const table = this.tableOf(child);
    // A subtree that is wholly lit from above needs no rafting. Otherwise `light - 1` of its levels are lit, except
    // that with `light` raftings the child's own lamp lights one level more.
    return light > this.levelsOf(child) ? [0] : [...table[light - 1], table[light][light]];
  }

  /** One split of the cell's raftings that achieves its cost, or undefined if that cost is infinite. */
  splitOf(city: number, { light, raftings }: TableCell): Split | undefined {
    const cost = this.tableOf(city)[light][raftings];
    if (cost === Infinity) return undefined;
    const children = this.children[city];
    const merged = this.mergeChildren(city, light);
    const allMerged = merged[children.length];
    const price = this.subtrees.price[city];
    // Find the fewest top-ups that give the cell's cost. The children share the remaining raftings.
    let remaining = raftings;
    while (allMerged[remaining] + (raftings - remaining) * price !== cost) remaining--;
    const split: Split = { shares: [], topUps: raftings - remaining };
    // Undo the merges from the last child to the first, finding a share that explains each merged cost.
    for (let index = children.length - 1; index >= 0; index--) {
      split.shares[index] = this.offerOf(children[index], light).findIndex(
        (offered, share) => merged[index][remaining - share] + offered === merged[index + 1][remaining],
      );
      remaining -= split.shares[index];
    }
    return split;
  }

  /** Raftings that achieve the cell's cost. There are none if that cost is infinite. */
  raftingsOf(city: number, cell: TableCell): Rafting[] {
    const split = cell.raftings > 0 ? this.splitOf(city, cell) : undefined;
    if (!split) return [];
    const { shares, topUps } = split;
    // As in `offerOf`, a child's light is one less than its parent's, unless its own lamp reaches further.
    const below = this.children[city].flatMap((child, index) =>
      this.raftingsOf(child, { light: Math.max(cell.light - 1, shares[index]), raftings: shares[index] }),
    );
    return topUps > 0 ? [...below, { end: cityNumber(this.subtrees.cheapest[city]), count: topUps }] : below;
  }

  /** Element k of the result is the merge of the rows that the city's first k children offer. */
  private mergeChildren(city: number, light: number): Row[] {
    const rows = [[0]];
    for (const child of this.children[city]) rows.push(merge(rows[rows.length - 1], this.offerOf(child, light), light));
    return rows;
  }

  private fill(city: number): Row[] {
    const levels = 1 + Math.max(0, ...this.children[city].map((child) => this.levelsOf(child)));
    // Row 0 has one cell: with no light and no rafting, the city stays dark.
    const table = [[Infinity]];
    for (let light = 1; light <= levels; light++) {
      const row = this.mergeChildren(city, light)[this.children[city].length];
      for (let raftings = 1; raftings <= light; raftings++) {
        row[raftings] = Math.min(row[raftings] ?? Infinity, row[raftings - 1] + this.subtrees.price[city]);
      }
      table.push(row);
    }
    return table;
  }
}

/** The cheapest way to split each total, up to `maxTotal`, between two rows. */
function merge(first: Row, second: Row, maxTotal: number): Row {
  const merged: Row = new Array(Math.min(maxTotal + 1, first.length + second.length - 1)).fill(Infinity);
  for (let a = 0; a < first.length; a++) {
    for (let b = 0; b < second.length && a + b <= maxTotal; b++) {
      merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
    }
  }
  return merged;
}
