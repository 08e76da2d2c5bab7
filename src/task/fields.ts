// An input is 2N numbers, each a field: N is field 0, P_i is field i, and C_t is field N - 1 + t.
import { MAX_CITIES, MAX_COST } from './limits.js';
import { isWholeWithin } from './text/number.js';

export function fieldName(field: number, cities: number): string {
  if (field === 0) return 'N';
  return field < cities ? `P_${field}` : `C_${field - cities + 1}`;
}

/** The greatest value that a field may have. The least is always 1. */
function fieldLimit(field: number, cities: number): number {
  if (field === 0) return MAX_CITIES;
  return field < cities ? field : MAX_COST;
}

export function fitsField(value: number, field: number, cities: number): boolean {
  return isWholeWithin(value, 1, fieldLimit(field, cities));
}

/** Says why `value`, which the user wrote as `typed`, does not fit its field. */
export function fieldFault(value: number, typed: string, field: number, cities: number): string {
  const fact = `${fieldName(field, cities)} is ${typed}`;
  const limit = fieldLimit(field, cities);
  if (Number.isNaN(value)) return `${fact}, not a number. Expected a whole number from 1 to ${limit}.`;
  if (value >= 1 && value <= limit) return `${fact}, not a whole number.`;
  if (field === 0) {
    return value < 1 ? `${fact}, but there must be at least 1 city.` : `${fact}, above the limit of ${limit} cities.`;
  }
  if (field >= cities) return `${fact}, but a cost must be from 1 to ${limit}.`;
  if (value < 1) return `${fact}, but cities are numbered from 1.${value === 0 ? ' Are the parents 0-based?' : ''}`;
  return `${fact}, but may be at most ${limit}: city ${field + 1} must hang below a city with a smaller number.`;
}
