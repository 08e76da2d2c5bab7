// The name and the allowed range of each number in an input. An input is 2N numbers, which the code calls fields and
// counts from 0: N is field 0, P_i is field i, and C_t is field N - 1 + t.
import { MAX_CITIES, MAX_COST } from './limits.js';
import { ENGLISH_ERRORS, type Messages } from './messages.js';
import { isWholeWithin } from './text/number.js';

export const N_FIELD: number = 0;

/** The name that the statement uses, such as P_3. */
export function fieldName(field: number, cities: number): string {
  if (field === N_FIELD) return 'N';
  return field < cities ? `P_${field}` : `C_${field - cities + 1}`;
}

/** The greatest value that a field may have. The least is always 1. */
function fieldLimit(field: number, cities: number): number {
  if (field === N_FIELD) return MAX_CITIES;
  return field < cities ? field : MAX_COST;
}

export function fitsField(value: number, field: number, cities: number): boolean {
  return isWholeWithin(value, 1, fieldLimit(field, cities));
}

/** Says why `value`, which the user wrote as `typed`, does not fit its field. */
export function describeBadField(
  value: number,
  typed: string,
  field: number,
  cities: number,
  say: Messages = ENGLISH_ERRORS,
): string {
  const name = fieldName(field, cities);
  const limit = fieldLimit(field, cities);
  if (Number.isNaN(value)) return say.notANumber(name, typed, limit);
  if (value >= 1 && value <= limit) return say.notWhole(name, typed);
  if (field === N_FIELD) return value < 1 ? say.noCities(typed) : say.tooManyCities(typed);
  if (field >= cities) return say.badCost(name, typed);
  if (value < 1) return say.lowParent(name, typed) + (value === 0 ? say.askZeroBased : '');
  return say.highParent(name, typed, limit);
}
