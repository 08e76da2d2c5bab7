import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/generate/generate.js';
import { InputError, solve } from '../../src/index.js';
import { cheapestPlan } from '../../src/solver/passes.js';
import { ProgressMeter } from '../../src/solver/progress.js';
import { toTree } from '../../src/task/tree.js';
import { applyRules } from '../support/naive.js';
import { forAll, problems, SAMPLE_1, SAMPLE_2 } from '../support/problems.js';
import { cubicCost, naiveCost } from '../support/solutions.js';

describe('the answer', () => {
  test('is right for the samples', () => {
    const raftings = [2, 5].map((end) => ({ end, count: 1 }));
    expect(solve(SAMPLE_1)).toEqual({ cost: 9, raftings });
    expect(solve(SAMPLE_2).cost).toBe(90);
  });

  test('for a single city is its cost', () => {
    expect(solve({ parents: [], costs: [7] })).toEqual({ cost: 7, raftings: [{ end: 1, count: 1 }] });
  });

  test('equals that of trying every plan, and so does the cubic reference', () => {
    forAll(problems(9), 2000, (problem) => {
      const expected = naiveCost(problem);
      expect(solve(problem).cost).toBe(expected);
      expect(cubicCost(problem)).toBe(expected);
    });
  });

  test.each([
    [30, 4000],
    [150, 400],
  ])('equals the cubic reference on up to %i cities', (size, runs) => {
    forAll(problems(size), runs, (problem) => {
      expect(solve(problem).cost).toBe(cubicCost(problem));
    });
  });

  test.each([
    { width: 2, manyRounds: 1000 },
    { width: 1000, manyRounds: 0 },
    { width: 2, manyRounds: 1 },
  ])('stays exact however coarse the sketch: %o', (sketch) => {
    forAll(problems(70), 1000, (problem) => {
      expect(cheapestPlan(toTree(problem), new ProgressMeter(), sketch).cost).toBe(cubicCost(problem));
    });
  });

  test('does not change when the cities are renumbered', () => {
    forAll(fc.tuple(problems(300), fc.infiniteStream(fc.nat())), 300, ([problem, choices]) => {
      expect(solve(renumber(problem, choices)).cost).toBe(solve(problem).cost);
    });
  });

  test('is exact on a path a million cities deep', () => {
    // k raftings light at most k - 1 cities below the deepest end, so one to the last city is best.
    const size = 1_000_000;
    const parents = Int32Array.from({ length: size - 1 }, (_, index) => index + 1);
    const costs = new Int32Array(size).fill(999_999_999);
    expect(solve({ parents, costs })).toEqual({ cost: 999_999_999, raftings: [{ end: size, count: 1 }] });
  });

  test('is exact far beyond 32 bits', () => {
    // A spider with more legs than levels: no plan beats city 1's lamp, at one rafting a level.
    const [legs, length] = [400, 300];
    const parents = Array.from({ length: legs * length }, (_, index) => Math.max(1, index + 2 - legs));
    expect(solve({ parents, costs: new Array(legs * length + 1).fill(999_999_999) }).cost).toBe(301 * 999_999_999);
  });
});

describe('the plan', () => {
  test('lights every city, costs what is reported, and is sorted by end', () => {
    forAll(problems(120), 800, (problem) => {
      const { cost, raftings } = solve(problem);
      expect(applyRules(problem, raftings)).toMatchObject({ cost, dark: [] });
      expect(raftings.every(({ end, count }, at) => count > 0 && end > (raftings[at - 1]?.end ?? 0))).toBe(true);
    });
  });

  test('is the same for plain and typed arrays, which stay unchanged', () => {
    forAll(problems(60), 200, ({ parents, costs }) => {
      const typed = { parents: Uint16Array.from(parents), costs: Int32Array.from(costs) };
      expect(solve(typed)).toEqual(solve({ parents: Object.freeze(parents), costs: Object.freeze(costs) }));
      expect([[...typed.parents], [...typed.costs]]).toEqual([parents, costs]);
    });
  });
});

describe('a bad problem', () => {
  test.each([
    [undefined, 'a problem is { parents, costs }'],
    [{ parents: '1', costs: [1, 1] }, 'must be arrays'],
    [{ parents: [], costs: [] }, 'at least 1 city'],
    [{ parents: [1, 1], costs: [1, 1] }, 'parents must hold 1'],
    [{ parents: [0], costs: [1, 1] }, 'P_1 is 0'],
    [{ parents: [1, 3], costs: [1, 1, 1] }, 'P_2 is 3, but may be at most 2'],
    [{ parents: [1], costs: [1, 1.5] }, 'C_2 is 1.5, not a whole number'],
    [{ parents: [1], costs: [1, '2'] }, 'C_2 is "2", not a number'],
    [{ parents: [1], costs: [1, 2n] }, 'C_2 is the BigInt 2'],
    [{ parents: [1], costs: new Array(2) }, 'C_1 is undefined'],
    [{ parents: [1], costs: [Number.NaN, 1] }, 'C_1 is NaN'],
    [{ parents: [1], costs: [1e9 + 1, 1] }, 'from 1 to 1000000000'],
    [{ parents: [], costs: new Int8Array(1_000_001) }, 'limit of 1000000 cities'],
  ])('throws an InputError that names the cause (%#)', (problem, cause) => {
    expect(() => solve(problem)).toThrow(InputError);
    expect(() => solve(problem)).toThrow(cause);
  });
});

describe('the progress callback', () => {
  const hard = generate({ size: 40_000, shape: 'rivers', costs: 'shelf' });

  test('hears of every pass and of the rounds within, in order', () => {
    const reports = [];
    expect(solve(hard, { onProgress: (progress) => reports.push(progress) })).toEqual(solve(hard));
    expect(reports[0]).toEqual({ pass: 1, round: 1, rounds: 1 });
    expect(reports.length).toBeGreaterThan(reports.at(-1).pass);
    expect(reports).toEqual(reports.toSorted((a, b) => a.pass - b.pass || a.round - b.round));
    expect(reports.filter(({ round, rounds }) => round > rounds)).toEqual([]);
  });

  test('hears a later round of the same pass when a pass is long', () => {
    const reports = [];
    solve(generate({ size: 100_000, shape: 'thicket', costs: 'tied' }), {
      onProgress: (report) => reports.push(report),
    });
    const advances = reports
      .slice(1)
      .filter(({ pass, round }, index) => pass === reports[index].pass && round > reports[index].round);
    expect(advances.length).toBeGreaterThan(0);
  });

  test.each([5, 'log', true, false, {}, []])('is refused if it is %o, even for a single city', (onProgress) => {
    for (const problem of [SAMPLE_1, { parents: [], costs: [7] }]) {
      expect(() => solve(problem, { onProgress })).toThrow(InputError);
      expect(() => solve(problem, { onProgress })).toThrow(/^onProgress is .+\. Expected a function\.$/);
    }
  });

  test('may be left out in any way, as it is by `map`', () => {
    for (const options of [null, {}, { onProgress: undefined }, { onProgress: null }]) {
      expect(solve(SAMPLE_1, options).cost).toBe(9);
    }
    expect([SAMPLE_1, SAMPLE_2].map(solve).map(({ cost }) => cost)).toEqual([9, 90]);
  });

  test('stops the solve by throwing', () => {
    const stop = new Error('enough');
    let calls = 0;
    const onProgress = () => {
      if (++calls === 2) throw stop;
    };
    expect(() => solve(hard, { onProgress })).toThrow(stop);
    expect(calls).toBe(2);
  });
});

/** The same tree, numbered in another order in which parents come first. */
function renumber({ parents, costs }, choices) {
  const children = costs.map(() => []);
  for (const [index, parent] of parents.entries()) children[parent - 1].push(index + 1);
  const renumbered = { parents: [], costs: [] };
  const ready = [{ city: 0 }];
  while (ready.length > 0) {
    const [{ city, parent }] = ready.splice(choices.next().value % ready.length, 1);
    if (parent) renumbered.parents.push(parent);
    const number = renumbered.costs.push(costs[city]);
    ready.push(...children[city].map((child) => ({ city: child, parent: number })));
  }
  return renumbered;
}
