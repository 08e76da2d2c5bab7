import { expect, test } from 'vitest';
import { RequiredLeaves } from '../../src/solver/required-leaves.js';
import { Lighting } from '../../src/task/lighting.js';
import { toTree } from '../../src/task/tree.js';

/** A spine from city 1 with a twig at each city, and then a plain leg from city 1. */
function combAndLeg(spine, leg) {
  const parents = Array.from({ length: spine }, (_, index) => index + 1);
  for (let city = 2; city < spine; city++) parents.push(city);
  for (let step = 0; step < leg; step++) parents.push(step === 0 ? 1 : parents.length + 1);
  return toTree({ parents, costs: new Array(parents.length + 1).fill(1) });
}

test("a long branch's end is required before deeper twigs, which are spread evenly", () => {
  const tree = combAndLeg(160, 9);
  const required = new RequiredLeaves(tree);
  expect(required.growIfDark(new Lighting(tree).shine([{ end: 161, count: 1 }]))).toBe(true);
  expect(required.leaves).toContain(tree.size - 1);
  required.growIfDark(new Lighting(tree).shine([161, tree.size].map((end) => ({ end, count: 1 }))));
  const twigs = required.leaves.filter((leaf) => leaf > 160 && leaf < tree.size - 1).map((leaf) => tree.depth[leaf]);
  // The twigs are at depths 2 to 159. The two passes had 4 and 16 places.
  expect([twigs.length, twigs[0]]).toEqual([3 + 16, 159]);
  expect(Math.max(...twigs.map((depth, index) => depth - (twigs[index + 1] ?? 2)))).toBeLessThanOrEqual(12);
});

test('every leaf is required after O(log N) passes, even if each leaves only one dark', () => {
  const size = 5000;
  const required = new RequiredLeaves(toTree({ parents: new Array(size).fill(1), costs: new Array(size + 1).fill(1) }));
  let passes = 0;
  for (; required.leaves.length < size; passes++) {
    const taken = new Set(required.leaves);
    const dark = Array.from({ length: size }, (_, index) => index + 1).find((leaf) => !taken.has(leaf));
    required.growIfDark({ lightsAll: false, shortfall: (leaf) => Number(leaf === dark) });
  }
  expect(passes).toBeLessThan(20);
  expect(new Set(required.leaves).size).toBe(size);
});
