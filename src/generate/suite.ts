// The judge's built-in tests. They are of three kinds: seeded random inputs for each subtask (RECIPES, below), inputs
// that aim at a particular mistake (traps.ts), and inputs with one well-hidden cheapest plan (needles/).
import { solve } from '../solver/solve.js';
import { formatProblem } from '../task/format.js';
import { InputError } from '../task/input-error.js';
import type { Problem } from '../task/problem.js';
import { quote } from '../task/quote.js';
import { SUBTASKS, subtasksOf } from '../task/subtasks.js';
import type { CostPatternName } from './cost-patterns.js';
import { generate } from './generate.js';
import { suiteNeedles } from './needles/suite-needles.js';
import type { ShapeName } from './shapes.js';
import { traps } from './traps.js';

export interface TestCase {
  name: string;
  input: string | Uint8Array;
  /** The tokens of the right output, with one space between them. */
  expected: string;
  /** The numbers of all the subtasks that the input fits. */
  subtasks: number[];
}

/**
 * A row makes one test for each of its cost patterns. A row's index decides its seed, so add new rows at the end, and
 * the released tests keep their bytes.
 */
const RECIPES: [subtask: number, size: number, shape: ShapeName, ...costs: CostPatternName[]][] = [
  [1, 2, 'path', 'max', 'rising', 'falling'],
  [1, 3, 'star', 'small'],
  [1, 7, 'binary', 'max', 'huge'],
  [1, 7, 'caterpillar', 'magnitudes'],
  [1, 8, 'path', 'huge', 'steep'],
  [1, 8, 'star', 'max', 'huge'],
  [1, 8, 'random', 'uniform', 'small', 'gentle'],
  [1, 8, 'deep', 'uniform', 'bargains'],
  [1, 8, 'spider', 'huge'],
  [1, 8, 'broom', 'steep'],
  [2, 20, 'deep', 'bargains', 'gentle'],
  [2, 30, 'bushy', 'small', 'huge'],
  [2, 100, 'path', 'steep', 'small'],
  [2, 100, 'star', 'huge'],
  [2, 100, 'random', 'uniform', 'gentle'],
  [2, 100, 'deep', 'steep', 'bargains'],
  [2, 100, 'chains', 'tied', 'bargains'],
  [2, 100, 'broom', 'bargains'],
  [5, 100, 'bushy', 'huge', 'gentle'],
  [5, 100, 'chains', 'small', 'bargains'],
  [5, 100, 'twigs', 'bargains'],
  [3, 700, 'star', 'uniform', 'max', 'huge', 'rising'],
  [4, 700, 'path', 'uniform', 'max', 'gentle', 'balanced', 'steep'],
  [5, 700, 'binary', 'huge', 'uniform'],
  [5, 700, 'random', 'gentle'],
  [5, 700, 'deep', 'bargains', 'tied'],
  [5, 700, 'bushy', 'huge'],
  [5, 700, 'chains', 'bargains'],
  [5, 700, 'fork', 'steep'],
  [5, 700, 'caterpillar', 'bargains'],
  [5, 700, 'combs', 'tied'],
  [5, 700, 'twigs', 'bargains'],
  [6, 700, 'random', 'uniform', 'small', 'falling'],
  [6, 700, 'deep', 'magnitudes', 'steep', 'bargains'],
  [6, 700, 'bushy', 'gentle', 'max'],
  [6, 700, 'chains', 'tied', 'small'],
  [6, 700, 'spider', 'steep'],
  [6, 700, 'broom', 'tied'],
];

/**
 * Tests are sorted by name, unless they have a key here. 003-dark-leaf is sorted after the tests of 8 cities. Many wrong
 * programs print 1000000000 for it, and would get a misleading hint about infinity if it were their first failure.
 */
const SORT_KEYS: Record<string, string> = { '003-dark-leaf': '009' };

let cachedProblems: ReadonlyMap<string, Problem> | undefined;

/** The suite's inputs by name, with small ones first. A name begins with the number of cities, as in 008-star-max. */
export function suiteProblems(): ReadonlyMap<string, Problem> {
  cachedProblems ??= makeProblems();
  return cachedProblems;
}

function makeProblems(): Map<string, Problem> {
  const labelled = [...traps(), ...suiteNeedles()];
  for (const [row, [subtask, size, shape, ...patterns]] of RECIPES.entries()) {
    for (const costs of patterns) {
      const problem = generate({ subtask: SUBTASKS[subtask - 1], size, shape, costs, seed: row + 1 });
      labelled.push([`${subtask === 5 ? 'narrow-' : ''}${shape}-${costs}`, problem]);
    }
  }
  const named = labelled.map(([label, problem]): [string, Problem] => [
    `${String(problem.costs.length).padStart(3, '0')}-${label}`,
    problem,
  ]);
  const keyOf = (name: string): string => SORT_KEYS[name] ?? name;
  return new Map(named.sort(([a], [b]) => (keyOf(a) < keyOf(b) ? -1 : 1)));
}

export function suiteProblem(name: string): Problem {
  const problem = suiteProblems().get(name);
  if (!problem) {
    throw new InputError(`the suite has no test named ${quote(name, 60)}. generate --suite DIR writes them all.`);
  }
  return problem;
}

/** All the tests, with the answers that the solver gives. */
export function buildSuite(): TestCase[] {
  return Array.from(suiteProblems(), ([name, problem]) => toTestCase(name, problem));
}

export function isSample({ name }: Pick<TestCase, 'name'>): boolean {
  return /^\d+-sample-/.test(name);
}

export function toTestCase(name: string, problem: Problem): TestCase {
  return { name, input: formatProblem(problem), expected: String(solve(problem).cost), subtasks: subtasksOf(problem) };
}
