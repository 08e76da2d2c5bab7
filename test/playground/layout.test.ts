import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../src/playground/picture/layout.js';
import { toTree } from '../../src/task/tree.js';
import { forAll, problems } from '../support/problems.js';

test('every city has a slot to itself, inside the bounds, in any window', () => {
  forAll(fc.tuple(problems(300), fc.constantFrom(0.5, 1, 2.5)), 300, ([problem, aspect]) => {
    const { cities, bounds, rivers } = layOut(toTree(problem), aspect);
    const crowded = cities.filter((a) => cities.some((b) => a !== b && a.y === b.y && Math.abs(a.x - b.x) < 0.999));
    const outside = cities.filter(
      ({ x, y }) => !(x > bounds.x && x < bounds.x + bounds.width && y > bounds.y && y < bounds.y + bounds.height),
    );
    expect([crowded, outside]).toEqual([[], []]);
    for (const [index, parent] of problem.parents.entries()) {
      const [from, to] = [cities[parent - 1], cities[index + 1]];
      const numbers = rivers[index + 1]
        .split(/[A-Z, ]/)
        .slice(1)
        .map(Number);
      expect([...numbers.slice(0, 2), ...numbers.slice(-2)]).toEqual([from.x, from.y, to.x, to.y]);
    }
  });
});

test('each arrow of a folded tree points from a city towards its child', () => {
  const size = 200;
  const path = { parents: Array.from({ length: size - 1 }, (_, index) => index + 1), costs: new Array(size).fill(1) };
  const { cities, arrows } = layOut(toTree(path), 1.5);
  // Adding 0 turns -0 into 0.
  const direction = ({ x, y }) => [Math.sign(x) + 0, Math.sign(y) + 0];
  expect(arrows.map(({ heading }) => direction(heading))).toEqual(
    cities.slice(1).map(({ x, y }, parent) => direction({ x: x - cities[parent].x, y: y - cities[parent].y })),
  );
});
