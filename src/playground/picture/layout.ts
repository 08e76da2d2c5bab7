// Computes where the cities and rivers lie. grid.ts gives each city a row and a column, and folding.ts folds a deep
// tree into bands that stand side by side. The unit is one slot: the room for a city and its labels.
import { ROOT, type Tree } from '../../task/tree.js';
import { bestFolding, type Folding } from './folding.js';
import { type GridPlace, placeOnGrid } from './grid.js';
import type { Point } from './point.js';

/** Stacked leaves (see grid.ts) share one vertical river, their channel, which runs this far beside them. */
const CHANNEL_OFFSET = 0.5;

/** A point on a river, and the direction in which the river flows there. */
export interface Arrow {
  place: Point;
  heading: Point;
  /** Whether the arrow is at a turn or halfway along a band. Such an arrow is drawn at every zoom. */
  isLandmark: boolean;
}

export interface Bounds extends Point {
  width: number;
  height: number;
}

export interface Layout {
  cities: Point[];
  /** For each city, the river from its parent, as an SVG path. */
  rivers: string[];
  /** Empty unless the tree is folded. */
  arrows: Arrow[];
  bounds: Bounds;
  isFolded: boolean;
  hasStacks: boolean;
}

/** `aspect` is the viewport's width divided by its height. */
export function layOut(tree: Tree, aspect: number): Layout {
  const places = placeOnGrid(tree, aspect);
  const folding = bestFolding(places, aspect);
  const { isFolded, width, rowsPerBand } = folding;
  // A folded tree needs room above and below for its turns.
  const margin = isFolded ? 1.2 : 0.5;
  return {
    cities: places.map(({ column, row }) => folding.place(column, row)),
    rivers: places.map((place, city) => (city === ROOT ? '' : riverPath(places[tree.parent[city]], place, folding))),
    arrows: places.flatMap((place, city) =>
      isFolded && city !== ROOT && !place.isStacked ? [arrowBetween(places[tree.parent[city]], place, folding)] : [],
    ),
    bounds: { x: -0.5, y: -margin, width, height: rowsPerBand - 1 + 2 * margin },
    isFolded,
    hasStacks: places.some(({ isStacked }) => isStacked),
  };
}

/** The SVG path from a parent to its child. It spans several rows if the child is a stacked leaf. */
function riverPath(from: GridPlace, to: GridPlace, folding: Folding): string {
  let at = folding.place(from.column, from.row);
  let path = `M${at.x},${at.y}`;
  for (let row = from.row + 1; row <= to.row; row++) {
    const direction = folding.direction(row);
    const isTurn = direction !== folding.direction(row - 1);
    const next = folding.place(to.isStacked ? to.column - CHANNEL_OFFSET : to.column, row);
    // A channel stops short of each row, to leave room for the bend into that row's leaf.
    if (to.isStacked) next.y -= 0.3 * direction;
    path += isTurn ? turnPath(at, next, -direction) : bendPath(at, next);
    at = next;
  }
  const end = folding.place(to.column, to.row);
  return to.isStacked ? `${path}Q${at.x},${end.y} ${end.x},${end.y}` : path;
}

/** The arrow at the middle of the curve that `bendPath` or `turnPath` draws. */
function arrowBetween(upper: GridPlace, lower: GridPlace, folding: Folding): Arrow {
  const from = folding.place(upper.column, upper.row);
  const to = folding.place(lower.column, lower.row);
  const direction = folding.direction(upper.row);
  const isTurn = direction !== folding.direction(lower.row);
  // The middle of a cubic Bézier curve lies three quarters of the way out to its two control points.
  const y = (from.y + to.y) / 2 + (isTurn ? 0.75 * swingOf(from, to, direction) : 0);
  const isMidBand = lower.row % folding.rowsPerBand === Math.floor(folding.rowsPerBand / 2);
  return {
    place: { x: (from.x + to.x) / 2, y },
    // The curve's tangent at its middle.
    heading: { x: 2 * (to.x - from.x), y: to.y - from.y },
    isLandmark: isTurn || isMidBand,
  };
}

/** An S-shaped curve from one row to the next. */
function bendPath(from: Point, to: Point): string {
  if (from.x === to.x) return `L${to.x},${to.y}`;
  const middle = (from.y + to.y) / 2;
  return `C${from.x},${middle} ${to.x},${middle} ${to.x},${to.y}`;
}

/** A U-shaped curve from the end of one band to the start of the next. */
function turnPath(from: Point, to: Point, direction: number): string {
  const swing = swingOf(from, to, direction);
  return `C${from.x},${from.y + swing} ${to.x},${to.y + swing} ${to.x},${to.y}`;
}

/**
 * How far a turn's control points lie beyond the band's last row. A wider turn swings further, so that turns nest and
 * do not cross.
 */
function swingOf(from: Point, to: Point, direction: number): number {
  return direction * (1.6 - 1.8 / (1 + Math.abs(to.x - from.x)));
}
