import { describeBadField, fitsField, N_FIELD } from './fields.js';
import { InputError } from './input-error.js';
import type { Problem } from './problem.js';
import { describeValue, plural } from './quote.js';

/** Throws an InputError unless the problem follows the task's rules. Callers may be untyped JavaScript. */
export function checkProblem(problem: Problem): void {
  if (!isList(problem?.parents) || !isList(problem.costs)) {
    throw new InputError('a problem is { parents, costs }, and both must be arrays or typed arrays.');
  }
  const { parents, costs } = problem;
  const cities = costs.length;
  if (!fitsField(cities, N_FIELD, cities)) throw fieldError(cities, N_FIELD, cities);
  if (parents.length !== cities - 1) {
    throw new InputError(
      `with ${plural(cities, 'cost')}, parents must hold ${cities - 1} (city 1 has none), but holds ${parents.length}.`,
    );
  }
  checkFields(parents, 1, cities);
  checkFields(costs, cities, cities);
}

/** True for an array or a typed array. A DataView is a view too, but has no `length`. */
function isList(value: unknown): boolean {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** `firstField` is the field number of `values[0]`. fields.ts explains the numbering. */
function checkFields(values: ArrayLike<number>, firstField: number, cities: number): void {
  for (let index = 0; index < values.length; index++) {
    if (!fitsField(values[index], firstField + index, cities)) {
      throw fieldError(values[index], firstField + index, cities);
    }
  }
}

function fieldError(value: unknown, field: number, cities: number): InputError {
  const number = typeof value === 'number' ? value : Number.NaN;
  return new InputError(describeBadField(number, describeValue(value), field, cities));
}
