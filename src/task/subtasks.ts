import { N_FIELD } from './fields.js';
import { CONTEST_MAX_CITIES, CONTEST_MIN_CITIES } from './limits.js';
import type { Problem } from './problem.js';

export interface Subtask {
  readonly number: number;
  readonly points: number;
  readonly condition: string;
  readonly maxCities: number;
  readonly maxChildren?: number;
  /** Set if the subtask allows only one tree of each size. */
  readonly shape?: 'star' | 'path';
}

export const SUBTASKS: readonly Subtask[] = [
  { number: 1, points: 13, condition: 'N <= 8', maxCities: 8 },
  { number: 2, points: 25, condition: 'N <= 100', maxCities: 100 },
  { number: 3, points: 7, condition: 'a star', maxCities: CONTEST_MAX_CITIES, shape: 'star' },
  { number: 4, points: 11, condition: 'a path', maxCities: CONTEST_MAX_CITIES, shape: 'path' },
  { number: 5, points: 16, condition: 'at most 2 children', maxCities: CONTEST_MAX_CITIES, maxChildren: 2 },
  { number: 6, points: 28, condition: 'any tree', maxCities: CONTEST_MAX_CITIES },
];

/** Subtask 6, which every contest input fits. */
export const ANY_TREE: Subtask = SUBTASKS[5];

/**
 * Returns a function that checks one input against the subtask, a number at a time. Call it with N (field 0), and then
 * with each P_i (field i) in order. It returns a message if that number breaks the subtask's condition.
 */
export function subtaskChecker(subtask: Subtask): (field: number, value: number) => string | undefined {
  const { number, maxCities, maxChildren = maxCities, shape } = subtask;
  const needs = `but subtask ${number} needs`;
  const children = new Int32Array(maxCities);
  return (field, value) => {
    if (field === N_FIELD) {
      const fits = value >= CONTEST_MIN_CITIES && value <= maxCities;
      return fits ? undefined : `N is ${value}, ${needs} ${CONTEST_MIN_CITIES} to ${maxCities} cities.`;
    }
    if (shape === 'star' && value !== 1) return `P_${field} is ${value}, ${needs} a star: every P_i = 1.`;
    if (shape === 'path' && value !== field) return `P_${field} is ${value}, ${needs} a path: every P_i = i.`;
    if (++children[value] <= maxChildren) return undefined;
    return `P_${field} gives city ${value} ${children[value]} children, ${needs} at most ${maxChildren}.`;
  };
}

/** The problem must be valid. */
export function fitsSubtask({ parents, costs }: Problem, subtask: Subtask): boolean {
  const check = subtaskChecker(subtask);
  if (check(N_FIELD, costs.length)) return false;
  return Array.from(parents).every((parent, index) => !check(index + 1, parent));
}

/** The numbers of the subtasks that a valid problem fits. */
export function subtasksOf(problem: Problem): number[] {
  const fitting = SUBTASKS.filter((subtask) => fitsSubtask(problem, subtask));
  return fitting.map(({ number }) => number);
}
