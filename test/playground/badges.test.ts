import { expect, test } from 'vitest';
import { placeBadges } from '../../src/playground/picture/badges.js';

const RADIUS = 12;
const BADGE = { city: 1, width: 15, side: 1 };
/** The side of the middle city that its badge takes, given how far its neighbours stand to the left and right. */
function sideBetween(left, right) {
  const cities = [-left, 0, right].map((x) => ({ x, y: 0 }));
  const [{ x, y }] = placeBadges(cities, RADIUS, [BADGE], []);
  expect(y).toBe(0);
  return x > 0 ? 'right' : 'left';
}

test('a badge avoids a gap that it would fill, where it could belong to either city, unless both gaps are so', () => {
  const justFits = 2 * RADIUS + BADGE.width;
  expect(sideBetween(500, 500)).toBe('right');
  expect(sideBetween(500, justFits)).toBe('left');
  expect(sideBetween(justFits, justFits)).toBe('right');
});
