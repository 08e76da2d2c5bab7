// Compares the solver with the plain rounds of solutions/rounds.ts, on trees that are too large for the cubic reference.
import { expect, test } from 'vitest';
import { generate } from '../../src/generate/generate.js';
import { solve } from '../../src/index.js';
import { solution } from '../support/solutions.js';

const roundsCost = solution('rounds');

test.each(['thicket', 'rivers', 'bushy', 'nested'])('the answer for a %s equals that of the plain rounds', (shape) => {
  for (const [seed, costs] of ['gentle', 'tied', 'bargains', 'small', 'huge', 'shelf', 'plateau'].entries()) {
    const problem = generate({ shape, costs, seed, size: 2500 });
    expect(solve(problem).cost, costs).toBe(roundsCost(problem));
  }
});
