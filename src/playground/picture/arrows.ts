// In a folded tree "down the page" no longer means downstream, so arrowheads show the way. The unit is one pixel.
import { byId } from '../dom.js';
import type { Arrow } from './layout.js';
import type { Point } from './point.js';

/** An arrowhead is a triangle whose corners lie on a circle: one straight ahead, and two at this angle from it. */
const RADIUS = 6.3;
const REAR_ANGLE = 2.3;
/** In a smaller slot an arrowhead would touch the cities, so only the arrows marked `isLandmark` are drawn. */
const MIN_SLOT_FOR_ALL_ARROWS = 48;

export function drawArrows(arrows: Arrow[], slot: Point): void {
  const hasRoomForAll = Math.min(slot.x, slot.y) >= MIN_SLOT_FOR_ALL_ARROWS;
  const shown = arrows.filter(({ isLandmark }) => isLandmark || hasRoomForAll);
  byId('arrows').setAttribute('d', shown.map((arrow) => arrowhead(arrow, slot)).join(''));
}

function arrowhead({ place, heading }: Arrow, slot: Point): string {
  const forward = Math.atan2(heading.y * slot.y, heading.x * slot.x);
  const corners = [forward, forward + REAR_ANGLE, forward - REAR_ANGLE].map(
    (angle) => `${place.x * slot.x + RADIUS * Math.cos(angle)},${place.y * slot.y + RADIUS * Math.sin(angle)}`,
  );
  return `M${corners.join('L')}Z`;
}
