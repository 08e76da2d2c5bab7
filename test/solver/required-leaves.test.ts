import { describe, expect, test } from 'vitest';
import { RequiredLeaves } from '../../src/solver/required-leaves.js';
import { Lighting } from '../../src/task/lighting.js';
import { toTree } from '../../src/task/tree.js';

const SPINE = 2000;

/** A spine from city 1 with a twig at each city, and then a plain leg of 9 cities from city 1. */
function combAndLeg() {
  const parents = Array.from({ length: SPINE }, (_, index) => index + 1);
  for (let city = 2; city < SPINE; city++) parents.push(city);
  for (let step = 0; step < 9; step++) parents.push(step === 0 ? 1 : parents.length + 1);
  return toTree({ parents, costs: new Array(parents.length + 1).fill(1) });
}

const tree = combAndLeg();
const legEnd = tree.size - 1;
const toSpineEnd = { end: SPINE + 1, count: 1 };
const toLegEnd = { end: tree.size, count: 1 };
const lightingOf = (...raftings) => new Lighting(tree).applyRaftings(raftings);
const twigDepths = ({ leaves }) =>
  leaves.filter((leaf) => leaf > SPINE && leaf < legEnd).map((leaf) => tree.depth[leaf]);

test('nothing more is required once every city is lit', () => {
  const required = new RequiredLeaves(tree);
  const before = [...required.leaves];
  expect(required.growIfDark(lightingOf({ end: 1, count: SPINE + 1 }))).toBe(false);
  expect(required.leaves).toEqual(before);
});

test('the end of a long dark path is required before most of the deeper twigs', () => {
  const required = new RequiredLeaves(tree);
  expect(required.growIfDark(lightingOf(toSpineEnd))).toBe(true);
  expect(required.leaves).toContain(legEnd);
  expect(twigDepths(required).length).toBeLessThan(SPINE / 10);
});

test('dark twigs are required from the deepest on, and evenly spread', () => {
  const required = new RequiredLeaves(tree);
  while (twigDepths(required).length < 20) required.growIfDark(lightingOf(toSpineEnd, toLegEnd));
  // The twigs are at depths 2 to SPINE - 1.
  const depths = twigDepths(required);
  expect(depths[0]).toBe(SPINE - 1);
  const gaps = depths.map((depth, index) => depth - (depths[index + 1] ?? 2));
  expect(Math.max(...gaps)).toBeLessThanOrEqual((3 * SPINE) / depths.length);
});

describe('hedges', () => {
  /** The leaves that are added when every leaf is lit but the deepest twig, and all the raftings pass one lamp. */
  function addedDepths(lampDepth, lampStrength) {
    const strength = tree.depth.map((depth, city) => (city <= SPINE && depth <= lampDepth ? lampStrength : 0));
    const reach = tree.depth.map((depth) => Math.min(depth, lampDepth) + lampStrength - 1);
    const required = new RequiredLeaves(tree);
    required.growIfDark({ strength, reach, shortfall: (leaf) => Number(tree.depth[leaf] === SPINE - 1) });
    return twigDepths(required);
  }

  test('are the lit leaves that the lamp would not reach with an eighth fewer raftings', () => {
    // The lamp reaches depth SPINE - 3. With 7 raftings in place of 8, it would reach SPINE - 4.
    expect(addedDepths(SPINE - 10, 8)).toEqual([SPINE - 1, SPINE - 2, SPINE - 3]);
  });

  test('are left out if there are more than two for each required leaf', () => {
    expect(addedDepths(SPINE - 11, 8)).toEqual([SPINE - 1]);
  });
});

test('every leaf is required after O(log N) passes, even if each pass leaves only one dark', () => {
  const size = 5000;
  const required = new RequiredLeaves(toTree({ parents: new Array(size).fill(1), costs: new Array(size + 1).fill(1) }));
  let passes = 0;
  for (; required.leaves.length < size; passes++) {
    const taken = new Set(required.leaves);
    const dark = Array.from({ length: size }, (_, index) => index + 1).find((leaf) => !taken.has(leaf));
    required.growIfDark({ lightsAll: false, strength: [2], reach: [2], shortfall: (leaf) => Number(leaf === dark) });
  }
  expect(passes).toBeLessThan(3 * Math.log2(size));
  expect(new Set(required.leaves).size).toBe(size);
});
