import { expect, test } from 'vitest';
import { generate, needlesFor } from '../../src/generate/generate.js';
import { drawNeedle, NEEDLES } from '../../src/generate/needles/needles.js';
import { solve } from '../../src/index.js';
import { SUBTASKS, subtasksOf } from '../../src/task/subtasks.js';
import { applyRules } from '../support/naive.js';
import { cubicCost } from '../support/solutions.js';

test.each(Object.keys(NEEDLES))('a %s needle lights every city, and no plan is cheaper or as cheap', (name) => {
  for (let size = 20; size <= 100; size += 2) {
    const { problem, raftings } = drawNeedle(name, size, size);
    const least = cubicCost(problem);
    expect(problem.costs).toHaveLength(size);
    expect(applyRules(problem, raftings)).toMatchObject({ cost: least, dark: [] });
    // Raise the cost of the plan's first end by a tiny amount. If an equally cheap plan had fewer raftings to that
    // city, the least cost would rise by less than `count` times that amount.
    const [{ end, count }] = raftings;
    const surcharged = problem.costs.map((cost, index) => 1000 * cost + (index + 1 === end ? 1 : 0));
    expect(cubicCost({ ...problem, costs: surcharged })).toBe(1000 * least + count);
  }
});

test.each(Object.keys(NEEDLES))('the solver finds a %s needle among 700 cities', (name) => {
  for (let seed = 0; seed < 8; seed++) {
    const { problem, raftings } = drawNeedle(name, 700, seed);
    expect(solve(problem).raftings).toEqual(raftings);
  }
});

test('a needle fits the subtask that it is made for', () => {
  expect(SUBTASKS.map((subtask) => needlesFor(subtask).length)).toEqual([0, 10, 0, 1, 9, 10]);
  for (const subtask of SUBTASKS) {
    for (const needle of needlesFor(subtask)) {
      expect(subtasksOf(generate({ subtask, needle }))).toContain(subtask.number);
    }
  }
});
