import { expect, test } from 'vitest';
import {
  DEFAULT_PARAMETERS,
  formatParameters,
  generateNested,
  parseParameters,
  varyParameters,
} from '../../bench/nested-family.js';
import { Random } from '../../src/generate/random.js';
import { generate, solve } from '../../src/index.js';
import { cubicCost } from '../support/solutions.js';

/** A random walk through the parameters. */
function walk(steps) {
  const random = new Random(1);
  let parameters = DEFAULT_PARAMETERS;
  return Array.from({ length: steps }, (_, seed) => {
    parameters = varyParameters({ ...parameters, seed }, random);
    return parameters;
  });
}

test('the default parameters give the family nested-plateau', () => {
  expect(generateNested(DEFAULT_PARAMETERS, 900)).toEqual(generate({ shape: 'nested', costs: 'plateau', size: 900 }));
});

test('the search varies every parameter, and prints a list that gives the same parameters back', () => {
  const visited = walk(200);
  for (const name of Object.keys(DEFAULT_PARAMETERS)) {
    expect(new Set(visited.map((parameters) => parameters[name])).size, name).toBeGreaterThan(2);
  }
  for (const parameters of visited) expect(parseParameters(formatParameters(parameters))).toEqual(parameters);
});

test('any parameters give an input of the right size, on which the solver equals the cubic reference', () => {
  for (const [index, parameters] of walk(250).entries()) {
    const problem = generateNested(parameters, index + 1);
    expect(problem.costs).toHaveLength(index + 1);
    expect(solve(problem).cost, formatParameters(parameters)).toBe(cubicCost(problem));
  }
});

test.each([
  ['hub=2', 'NAME is one of stem, hubs,'],
  ['hubs=1.5', 'hubs to be a whole number from 1 to 6'],
  ['stem=', 'stem to be a number from 0 to 0.1'],
])('the list %s is refused', (list, cause) => {
  expect(() => parseParameters(list)).toThrow(cause);
});
