// Runs the programs in solutions/ inside the tests' own process, just as they are written.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { formatProblem } from '../../src/task/format.js';

/**
 * Turns solutions/NAME.ts into a function from a problem to the number that it prints. `changes` replaces the program's
 * functions by name. A replacement is called with the original function, followed by the arguments of the call.
 */
export function solution(name, changes = {}) {
  const source = readFileSync(new URL(`../../solutions/${name}.ts`, import.meta.url), 'utf8');
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  // Function declarations are hoisted, so they can be replaced before the program's first line.
  const replacements = Object.keys(changes).map((key) => `${key} = changes.${key}.bind(null, ${key});`);
  const program = new Function('require', 'console', 'changes', `${replacements.join('')}\n${code}`);
  return (problem) => {
    let printed = 'nothing';
    const log = (text) => {
      printed = text;
    };
    program(() => ({ readFileSync: () => formatProblem(problem) }), { log }, changes);
    return Number(printed);
  };
}

/** The textbook O(N³) table, which shares no code with the solver. */
export const cubicCost = solution('full');

/** Tries every plan by the rules. Only for a handful of cities. */
export const naiveCost = solution('subtask1');

/** The whole table of each city, as the O(N⁴) program solutions/subtask2.ts computes it. Index 0 is city 1. */
export function referenceTables(problem) {
  const tables = [];
  const leastCosts = (original, city) => {
    tables[city] = original(city);
    return tables[city];
  };
  solution('subtask2', { leastCosts })(problem);
  return tables;
}
