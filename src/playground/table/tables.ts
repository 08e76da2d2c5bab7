// The editorial's tables for one subtree, kept whole so that a cell can be traced back to its raftings. O(N³).
import { type Subtrees, surveySubtrees } from '../../solver/subtrees.js';
import type { Rafting } from '../../task/problem.js';
import { cityNumber, type Tree } from '../../task/tree.js';
import { childrenOf } from '../picture/grid.js';

/** A cost for each number of raftings: 0, 1, 2, … */
export type Row = number[];
export const NEVER: number = Number.POSITIVE_INFINITY;

/** How a cell gets its cost. */
export interface Split {
  /** By child: how many raftings it takes. */
  shares: number[];
  topUps: number;
}

/** Nothing is worked out until it is asked for. */
export class Tables {
  readonly children: number[][];
  readonly subtrees: Subtrees;
  private readonly known: Map<number, Row[]> = new Map();

  constructor(tree: Tree) {
    this.children = childrenOf(tree);
    this.subtrees = surveySubtrees(tree);
  }

  citiesBelow(top: number): number[] {
    const cities = [top];
    for (const city of cities) cities.push(...this.children[city]);
    return cities;
  }

  /** [light][raftings], for raftings ≤ light ≤ the subtree's levels. It recurses, so the subtree must be small. */
  of(city: number): Row[] {
    const table = this.known.get(city) ?? this.fill(city);
    this.known.set(city, table);
    return table;
  }

  levels(city: number): number {
    return this.of(city).length - 1;
  }

  /** `light` is the parent's. */
  offer(child: number, light: number): Row {
    const table = this.of(child);
    return light > this.levels(child) ? [0] : [...table[light - 1], table[light][light]];
  }

  /** What the first 0, 1, 2, … children cost together. */
  merges(city: number, light: number): Row[] {
    const rows = [[0]];
    for (const child of this.children[city]) rows.push(merge(rows[rows.length - 1], this.offer(child, light), light));
    return rows;
  }

  /** The cell's cost must be finite. */
  split(city: number, light: number, raftings: number): Split {
    const children = this.children[city];
    const merges = this.merges(city, light);
    const cost = this.of(city)[light][raftings];
    let left = raftings;
    while (merges[children.length][left] + (raftings - left) * this.subtrees.price[city] !== cost) left--;
    const split: Split = { shares: [], topUps: raftings - left };
    for (let index = children.length - 1; index >= 0; index--) {
      const fits = (offered: number, share: number): boolean =>
        merges[index][left - share] + offered === merges[index + 1][left];
      split.shares[index] = this.offer(children[index], light).findIndex(fits);
      left -= split.shares[index];
    }
    return split;
  }

  raftings(city: number, light: number, count: number): Rafting[] {
    if (count === 0) return [];
    const { shares, topUps } = this.split(city, light, count);
    const below = this.children[city].flatMap((child: number, index: number): Rafting[] =>
      this.raftings(child, Math.max(light - 1, shares[index]), shares[index]),
    );
    return topUps > 0 ? [...below, { end: cityNumber(this.subtrees.cheapest[city]), count: topUps }] : below;
  }

  private fill(city: number): Row[] {
    const levels = 1 + Math.max(0, ...this.children[city].map((child: number): number => this.levels(child)));
    const table = [[NEVER]];
    for (let light = 1; light <= levels; light++) {
      const row = this.merges(city, light)[this.children[city].length];
      for (let raftings = 1; raftings <= light; raftings++)
        row[raftings] = Math.min(row[raftings] ?? NEVER, row[raftings - 1] + this.subtrees.price[city]);
      table.push(row);
    }
    return table;
  }
}

function merge(first: Row, second: Row, most: number): Row {
  const merged: Row = new Array(Math.min(most + 1, first.length + second.length - 1)).fill(NEVER);
  for (let a = 0; a < first.length; a++) {
    for (let b = 0; b < second.length && a + b <= most; b++)
      merged[a + b] = Math.min(merged[a + b], first[a] + second[b]);
  }
  return merged;
}
