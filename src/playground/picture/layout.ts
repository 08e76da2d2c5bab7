// Where cities and rivers lie. The unit is one cell: the room for a city and its labels.
import { ROOT, type Tree } from '../../task/tree.js';
import { bestFolding, type Folding, type Point } from './folding.js';
import { type Cell, placeOnGrid } from './grid.js';

/** How far beside a stack of leaves its channel runs. */
const CHANNEL: number = 0.5;

/** A point on a river, and the way that it flows there. */
export interface Arrow {
  place: Point;
  heading: Point;
  /** It is at a turn, or halfway along a band, and so shows however small the tree is drawn. */
  isLandmark: boolean;
}

export interface Layout {
  cities: Point[];
  /** By city: the river from its parent, as an SVG path. */
  rivers: string[];
  /** None unless the tree is folded. */
  arrows: Arrow[];
  bounds: Point & { width: number; height: number };
  isFolded: boolean;
  hasStacks: boolean;
}

export function layOut(tree: Tree, aspect: number): Layout {
  const cells = placeOnGrid(tree, aspect);
  const folding = bestFolding(cells, aspect);
  const { isFolded, width, rowsPerBand } = folding;
  const margin = isFolded ? 1.2 : 0.5;
  return {
    cities: cells.map(({ column, row }: Cell): Point => folding.place(column, row)),
    rivers: cells.map((cell: Cell, city: number): string =>
      city === ROOT ? '' : river(cells[tree.parent[city]], cell, folding),
    ),
    arrows: cells.flatMap((cell: Cell, city: number): Arrow[] =>
      isFolded && city !== ROOT && !cell.isStacked ? [arrow(cells[tree.parent[city]], cell, folding)] : [],
    ),
    bounds: { x: -0.5, y: -margin, width, height: rowsPerBand - 1 + 2 * margin },
    isFolded,
    hasStacks: cells.some(({ isStacked }: Cell): boolean => isStacked),
  };
}

function river(from: Cell, to: Cell, folding: Folding): string {
  let at = folding.place(from.column, from.row);
  let path = `M${at.x},${at.y}`;
  for (let row = from.row + 1; row <= to.row; row++) {
    const direction = folding.direction(row);
    const isTurn = direction !== folding.direction(row - 1);
    const next = folding.place(to.isStacked ? to.column - CHANNEL : to.column, row);
    // A channel stops short of each row, to leave room for the bend into that row's leaf.
    if (to.isStacked) next.y -= 0.3 * direction;
    path += isTurn ? turn(at, next, -direction) : bend(at, next);
    at = next;
  }
  const end = folding.place(to.column, to.row);
  return to.isStacked ? `${path}Q${at.x},${end.y} ${end.x},${end.y}` : path;
}

/** At the middle of the curve that `bend` or `turn` draws. */
function arrow(upper: Cell, lower: Cell, folding: Folding): Arrow {
  const [from, to] = [folding.place(upper.column, upper.row), folding.place(lower.column, lower.row)];
  const direction = folding.direction(upper.row);
  const isTurn = direction !== folding.direction(lower.row);
  const y = (from.y + to.y) / 2 + (isTurn ? 0.75 * swingOf(from, to, direction) : 0);
  const isLandmark = isTurn || lower.row % folding.rowsPerBand === folding.rowsPerBand >> 1;
  return { place: { x: (from.x + to.x) / 2, y }, heading: { x: 2 * (to.x - from.x), y: to.y - from.y }, isLandmark };
}

function bend(from: Point, to: Point): string {
  if (from.x === to.x) return `L${to.x},${to.y}`;
  const middle = (from.y + to.y) / 2;
  return `C${from.x},${middle} ${to.x},${middle} ${to.x},${to.y}`;
}

function turn(from: Point, to: Point, direction: number): string {
  const swing = swingOf(from, to, direction);
  return `C${from.x},${from.y + swing} ${to.x},${to.y + swing} ${to.x},${to.y}`;
}

/** A wider turn swings further out, so that turns nest. */
function swingOf(from: Point, to: Point, direction: number): number {
  return direction * (1.6 - 1.8 / (1 + Math.abs(to.x - from.x)));
}
