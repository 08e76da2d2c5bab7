import { expect, test } from 'vitest';
import { DpTables } from '../../src/tables/dp-tables.js';
import { toTree } from '../../src/task/tree.js';
import { applyRules } from '../support/naive.js';
import { forAll, problems } from '../support/problems.js';
import { referenceTables } from '../support/solutions.js';

test('every cell of every city is that of solutions/subtask2.ts', () => {
  forAll(problems(24), 200, (problem) => {
    const tables = new DpTables(toTree(problem));
    for (const [city, expected] of referenceTables(problem).entries()) {
      const table = tables.tableOf(city);
      expect(table).toEqual(table.map((_, light) => Array.from(expected[light].slice(0, light + 1))));
    }
  });
});

test("a cell's raftings have its count and its cost, end in the subtree, and light every city there that is not lit from above", () => {
  forAll(problems(14), 150, (problem) => {
    const tables = new DpTables(toTree(problem));
    const { roads } = applyRules(problem, []);
    for (let top = 1; top <= problem.costs.length; top++) {
      const isBelow = (city) => roads(1, top) + roads(top, city) === roads(1, city);
      const cells = tables.tableOf(top - 1).flatMap((row, light) => row.map((cost, count) => ({ light, count, cost })));
      for (const { light, count, cost } of cells.filter((cell) => Number.isFinite(cell.cost))) {
        const raftings = tables.raftingsOf(top - 1, { light, raftings: count });
        const result = applyRules(problem, raftings);
        expect([result.cost, result.strengths[top - 1], result.strengths[0]]).toEqual([cost, count, count]);
        expect(result.dark.filter((city) => isBelow(city) && roads(top, city) >= light)).toEqual([]);
      }
    }
  });
});
