// The library's `generate`. Its options have the names of the command's flags, and are checked in the same way.
import { type Check, expectOneOf, expectWholeNumber } from '../task/checks.js';
import { InputError } from '../task/input-error.js';
import { MAX_CITIES } from '../task/limits.js';
import { describeValue } from '../task/quote.js';
import { SUBTASKS } from '../task/subtasks.js';
import { COST_PATTERNS } from './cost-patterns.js';
import { generate as generateFromRecipe, type Recipe } from './generate.js';
import { NEEDLES } from './needles/needles.js';
import { MAX_SEED } from './random.js';
import { SHAPES } from './shapes.js';
import { suiteProblem } from './suite.js';

export interface GenerateOptions extends Omit<Recipe, 'subtask'> {
  /** 1 to 6. */
  subtask?: number;
  /** The name of an input of the judge's suite, instead of all the other options. */
  test?: string;
}

/**
 * The problem that `river-rafting generate` prints for the flags of the same names.
 * @throws InputError if an option is unknown, out of range, or at odds with another.
 */
export function generate(options: GenerateOptions = {}): { parents: number[]; costs: number[] } {
  checkOptions(options);
  const { test, subtask, ...recipe } = options;
  const { parents, costs } =
    test === undefined
      ? generateFromRecipe({ ...recipe, subtask: subtask ? SUBTASKS[subtask - 1] : undefined })
      : suiteProblem(test);
  return { parents: Array.from(parents), costs: Array.from(costs) };
}

const CHECKS: Record<keyof GenerateOptions, Check> = {
  subtask: expectWholeNumber(1, SUBTASKS.length),
  size: expectWholeNumber(1, MAX_CITIES),
  shape: expectOneOf(SHAPES),
  costs: expectOneOf(COST_PATTERNS),
  needle: expectOneOf(NEEDLES),
  seed: expectWholeNumber(0, MAX_SEED),
  test: (value) => (typeof value === 'string' ? undefined : 'a name'),
};

function checkOptions(options: GenerateOptions): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InputError(`the options are an object, such as { size: 50 }, not ${describeValue(options)}.`);
  }
  // The entries of a Map or a URLSearchParams are not properties, so they would be ignored without a word.
  if (Symbol.iterator in options) {
    throw new InputError('the options are a plain object, such as { size: 50 }, not a Map or another collection.');
  }
  // The known names are added because Object.keys leaves out an option that is inherited.
  const names = new Set([...Object.keys(options), ...Object.keys(CHECKS)] as (keyof GenerateOptions)[]);
  const given = Array.from(names).filter((name) => options[name] !== undefined);
  for (const name of given) {
    const expectedName = expectOneOf(CHECKS)(name);
    if (expectedName) throw new InputError(`there is no option ${describeValue(name)}. Expected ${expectedName}.`);
    const expected = CHECKS[name](options[name]);
    if (expected) throw new InputError(`${name} is ${describeValue(options[name])}. Expected ${expected}.`);
  }
  if (options.test !== undefined && given.length > 1) throw new InputError('test goes with no other option.');
  if (options.needle && (options.shape || options.costs)) throw new InputError('a needle has its own shape and costs.');
}
