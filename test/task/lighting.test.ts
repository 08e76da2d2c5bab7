import { expect, test } from 'vitest';
import { assess } from '../../src/task/assess.js';
import { lampRange } from '../../src/task/lamp-range.js';
import { lightSources } from '../../src/task/light-sources.js';
import { Lighting } from '../../src/task/lighting.js';
import { NO_CITY, toTree } from '../../src/task/tree.js';
import { applyRules } from '../support/naive.js';
import { forAll, problemsWithRaftings } from '../support/problems.js';

test('cost, strengths and dark cities are as the literal rules say', () => {
  forAll(problemsWithRaftings(25), 1000, ([problem, raftings]) => {
    const { cost, dark, lighting } = assess(toTree(problem), raftings);
    expect(applyRules(problem, raftings)).toMatchObject({ cost, dark, strengths: [...lighting.strength] });
  });
});

test("a city's shortfall is the number of roads from it to the nearest lit city", () => {
  forAll(problemsWithRaftings(25), 1000, ([problem, raftings]) => {
    const { dark, roads } = applyRules(problem, raftings);
    const { lighting } = assess(toTree(problem), raftings);
    const lit = problem.costs.map((_, city) => city + 1).filter((city) => !dark.includes(city));
    // With no lamp on, the light has yet to arrive at city 1.
    const toLight = (city) => Math.min(roads(1, city) + 1, ...lit.map((other) => roads(other, city)));
    expect(dark.map((city) => lighting.shortfall(city - 1))).toEqual(dark.map(toLight));
  });
});

test('the lamp named for a city does light it, and a dark city has none', () => {
  forAll(problemsWithRaftings(25), 1000, ([problem, raftings]) => {
    const { dark, lights } = applyRules(problem, raftings);
    for (const [city, lamp] of lightSources(assess(toTree(problem), raftings).lighting).entries()) {
      expect(dark.includes(city + 1) ? lamp === NO_CITY : lights(lamp + 1, city + 1)).toBe(true);
    }
  });
});

test("a lamp's range is every city that it lights", () => {
  forAll(problemsWithRaftings(25), 300, ([problem, raftings]) => {
    const { lights } = applyRules(problem, raftings);
    const { lighting } = assess(toTree(problem), raftings);
    const cities = [...problem.costs.keys()];
    for (const lamp of cities)
      expect(lampRange(lighting, lamp)).toEqual(cities.filter((city) => lights(lamp + 1, city + 1)));
  });
});

test('a city is given the lamp of its parent for as long as that reaches it', () => {
  // On this path the strengths are 3, 3, 3, 1, 1. City 1 lights cities 1 to 3, and city 3 lights the rest.
  const tree = toTree({ parents: [1, 2, 3, 4], costs: [1, 1, 1, 1, 1] });
  const lighting = new Lighting(tree).applyRaftings([
    { end: 3, count: 2 },
    { end: 5, count: 1 },
  ]);
  expect(Array.from(lightSources(lighting), (lamp) => lamp + 1)).toEqual([1, 1, 1, 3, 3]);
});

test('a Lighting that is used again forgets its earlier raftings', () => {
  const lighting = new Lighting(toTree({ parents: [], costs: [1] }));
  expect(lighting.applyRaftings([{ end: 1, count: 1 }]).lightsAll).toBe(true);
  expect(lighting.applyRaftings([]).lightsAll).toBe(false);
});

test("a tree's height is the greatest depth, wherever the deepest city is", () => {
  expect(toTree({ parents: [1, 2, 1], costs: [1, 1, 1, 1] }).height).toBe(2);
});
