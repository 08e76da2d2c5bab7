// In a folded tree "down the page" no longer means downstream, so arrowheads show the way. The unit is one pixel.
import { byId } from '../dom.js';
import type { Point } from './folding.js';
import type { Arrow } from './layout.js';

const LENGTH: number = 9;
/** In a smaller cell an arrowhead would touch the cities, so only a few show. */
const ROOMY_CELL: number = 48;

export function drawArrows(arrows: Arrow[], cell: Point): void {
  const shown = arrows.filter(({ isLandmark }: Arrow): boolean => isLandmark || Math.min(cell.x, cell.y) >= ROOMY_CELL);
  const heads = shown.map(({ place, heading }: Arrow): string => {
    const angle = Math.atan2(heading.y * cell.y, heading.x * cell.x);
    const corner = (turn: number): string =>
      `${place.x * cell.x + 0.7 * LENGTH * Math.cos(angle + turn)},${place.y * cell.y + 0.7 * LENGTH * Math.sin(angle + turn)}`;
    return `M${corner(0)}L${corner(2.3)}L${corner(-2.3)}Z`;
  });
  byId('arrows').setAttribute('d', heads.join(''));
}
