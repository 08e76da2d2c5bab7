import { expect, test } from 'vitest';
import { COST_PATTERNS } from '../../src/generate/cost-patterns.js';
import { generate, shapesFor } from '../../src/generate/generate.js';
import { checkProblem } from '../../src/task/check-problem.js';
import { SUBTASKS, subtasksOf } from '../../src/task/subtasks.js';
import { SAMPLE_1, SAMPLE_2 } from '../support/problems.js';

test('the samples fit the subtasks that the task names', () => {
  expect([subtasksOf(SAMPLE_1), subtasksOf(SAMPLE_2)]).toEqual([
    [1, 2, 5, 6],
    [2, 6],
  ]);
});

test.each(SUBTASKS)('every recipe for subtask $number is valid, fits, and has the size asked for', (subtask) => {
  for (const shape of shapesFor(subtask)) {
    for (const costs of Object.keys(COST_PATTERNS)) {
      for (const size of [2, 3, 4, 5, 7, subtask.maxCities]) {
        const problem = generate({ subtask, shape, costs, size, seed: size });
        checkProblem(problem);
        expect(problem.costs).toHaveLength(size);
        expect(subtasksOf(problem)).toContain(subtask.number);
      }
    }
  }
});

test.each([
  ['path', [1, 2, 3, 4, 5, 6]],
  ['star', [1, 1, 1, 1, 1, 1]],
  ['binary', [1, 1, 2, 2, 3, 3]],
  ['fork', [1, 1, 2, 3, 4, 5]],
  ['broom', [1, 2, 3, 4, 4, 4]],
  ['fan', [1, 1, 3, 1, 5, 6]],
  ['caterpillar', [1, 1, 3, 3, 5, 5]],
])('a %s is what its name says', (shape, parents) => {
  expect(generate({ shape, size: 7 }).parents).toEqual(parents);
});
