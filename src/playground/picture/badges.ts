// Finds room for badges between cities that stand too close for all their labels. The unit is one pixel.
import type { Point } from './folding.js';

export const BADGE_HEIGHT: number = 15;

export interface Badge {
  city: number;
  width: number;
  /** The side to try first: 1 for the right, and -1 for the left. */
  side: number;
}

interface Area extends Point {
  halfWidth: number;
  halfHeight: number;
}

/** Larger than most badges, so that each meets few squares. */
const SQUARE: number = 32;

/** By badge: its middle, measured from its city's, or undefined if it fits nowhere. Earlier badges choose first. */
export function placeBadges(cities: Point[], radius: number, badges: Badge[]): (Point | undefined)[] {
  const taken = new Map<number, Area[]>();
  const take = (area: Area): void => {
    for (const square of squaresOf(area)) taken.set(square, [...(taken.get(square) ?? []), area]);
  };
  const isFree = (area: Area): boolean =>
    squaresOf(area).every(
      (square: number): boolean => !taken.get(square)?.some((other: Area): boolean => overlap(area, other)),
    );
  // Cities are round, so a badge may cut the corner of one's square.
  const core = 0.75 * radius;
  for (const city of cities) take({ ...city, halfWidth: core, halfHeight: core });
  // The flag of city 1 stands above it.
  take({ x: cities[0].x, y: cities[0].y - radius - 16, halfWidth: 20, halfHeight: 8 });

  return badges.map(({ city, width, side }: Badge): Point | undefined => {
    const [halfWidth, halfHeight] = [width / 2, BADGE_HEIGHT / 2];
    const [beside, above] = [side * (radius + halfWidth), -(radius + halfHeight)];
    const [corner, cornerAbove] = [side * (core + halfWidth + 0.1), -(core + halfHeight / 2)];
    const offsets = [
      [beside, 0],
      [-beside, 0],
      [corner, cornerAbove],
      [-corner, cornerAbove],
      [0, above],
      [0, -above],
    ];
    for (const [x, y] of offsets) {
      const area = { x: cities[city].x + x, y: cities[city].y + y, halfWidth, halfHeight };
      if (!isFree(area)) continue;
      take(area);
      return { x, y };
    }
    return undefined;
  });
}

function overlap(a: Area, b: Area): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}

/** The squares of a grid that an area touches, each as one number. */
function squaresOf({ x, y, halfWidth, halfHeight }: Area): number[] {
  const squares: number[] = [];
  for (let column = Math.floor((x - halfWidth) / SQUARE); column * SQUARE <= x + halfWidth; column++) {
    for (let row = Math.floor((y - halfHeight) / SQUARE); row * SQUARE <= y + halfHeight; row++)
      squares.push(column * 2 ** 14 + row);
  }
  return squares;
}
