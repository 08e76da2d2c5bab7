// A badge is the small label with a lamp's strength, or with the number of raftings that end at a city. When cities
// stand too close for every label, this finds room for as many badges as it can. The unit is one pixel.
import { ROOT } from '../../task/tree.js';
import type { Point } from './point.js';

export const BADGE_HEIGHT = 15;
/** A badge that touches two cities could belong to either, so a side with this much room beyond it is preferred. */
const CLEARANCE = 10;

export interface Badge {
  city: number;
  width: number;
  /** The side of the city to try first: 1 for the right, and -1 for the left. */
  side: number;
}

/** A rectangle, given by its centre. */
export interface Area extends Point {
  halfWidth: number;
  halfHeight: number;
}

/**
 * Each badge's centre, measured from its city's, or undefined if it fits nowhere. Earlier badges choose first.
 * No badge covers a city, another badge, or one of `otherLabels`.
 */
export function placeBadges(
  cities: Point[],
  radius: number,
  badges: Badge[],
  otherLabels: Area[],
): (Point | undefined)[] {
  const occupied = new OccupiedAreas();
  // Cities are round, so only a smaller square inside each counts as occupied.
  const core = 0.75 * radius;
  for (const city of cities) occupied.add({ ...city, halfWidth: core, halfHeight: core });
  for (const label of otherLabels) occupied.add(label);
  // The label "City 1" stands above that city.
  occupied.add({ x: cities[ROOT].x, y: cities[ROOT].y - radius - 16, halfWidth: 20, halfHeight: 8 });

  return badges.map(({ city, width, side }) => {
    const halfWidth = width / 2;
    const halfHeight = BADGE_HEIGHT / 2;
    const beside = side * (radius + halfWidth);
    const above = -(radius + halfHeight);
    const corner = { x: side * (core + halfWidth + 0.1), y: -(core + halfHeight / 2) };
    const offsets = [
      { x: beside, y: 0 },
      { x: -beside, y: 0 },
      corner,
      { x: -corner.x, y: corner.y },
      { x: 0, y: above },
      { x: 0, y: -above },
    ];
    // The badge's area at an offset, moved `clearance` pixels further out.
    const areaAt = ({ x, y }: Point, clearance: number): Area => ({
      x: cities[city].x + x + Math.sign(x) * clearance,
      y: cities[city].y + y,
      halfWidth,
      halfHeight,
    });
    const fits = (offset: Point, clearance: number): boolean => !occupied.overlaps(areaAt(offset, clearance));
    const sides = offsets.slice(0, 2);
    const offset =
      sides.find((each) => fits(each, 0) && fits(each, CLEARANCE)) ?? offsets.find((each) => fits(each, 0));
    if (offset) occupied.add(areaAt(offset, 0));
    return offset;
  });
}

/** A spatial hash: each area is listed under the squares of a grid that it touches, so only near areas are compared. */
class OccupiedAreas {
  private readonly bySquare: Map<number, Area[]> = new Map();

  add(area: Area): void {
    for (const square of squaresOf(area)) this.bySquare.set(square, [...(this.bySquare.get(square) ?? []), area]);
  }

  overlaps(area: Area): boolean {
    return squaresOf(area).some((square) => this.bySquare.get(square)?.some((other) => overlap(area, other)));
  }
}

function overlap(a: Area, b: Area): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}

/** Larger than most badges, so that each touches few squares. */
const SQUARE_SIZE = 32;
const SQUARES_PER_COLUMN = 2 ** 14;

/** The squares that an area touches. Each square's column and row are packed into one number. */
function squaresOf({ x, y, halfWidth, halfHeight }: Area): number[] {
  const squares: number[] = [];
  for (let column = Math.floor((x - halfWidth) / SQUARE_SIZE); column * SQUARE_SIZE <= x + halfWidth; column++) {
    for (let row = Math.floor((y - halfHeight) / SQUARE_SIZE); row * SQUARE_SIZE <= y + halfHeight; row++) {
      squares.push(column * SQUARES_PER_COLUMN + row);
    }
  }
  return squares;
}
