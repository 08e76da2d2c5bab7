// The generator's form, and what its fields mean to `generate`.
import { COST_PATTERNS, type CostPatternName } from '../../generate/cost-patterns.js';
import type { Recipe } from '../../generate/generate.js';
import { MIN_NEEDLE_CITIES, NEEDLES, type NeedleName } from '../../generate/needles/needles.js';
import { MAX_SEED } from '../../generate/random.js';
import { SHAPES, type ShapeName } from '../../generate/shapes.js';
import { CONTEST_MAX_CITIES } from '../../task/limits.js';
import { isWholeWithin } from '../../task/text/number.js';
import { MAX_VIEW_CITIES } from '../page-file.js';

/** The text of each field. The keys are the ids of the fields. */
export interface GeneratorForm {
  /** The name of a shape, or NEEDLE_PREFIX and the name of a needle. */
  readonly shape: string;
  readonly costs: string;
  readonly size: string;
  readonly seed: string;
}

/**
 * A needle is an input that is built to have only one cheapest plan. Needles and shapes share one drop-down list, and
 * a name such as "twigs" can be both, so a needle's value in that list starts with this prefix.
 */
export const NEEDLE_PREFIX = 'needle-';

/** Few enough cities that all their costs are drawn, and costs that can be added up in one's head. */
export const DEFAULT_FORM: GeneratorForm = { shape: 'random', costs: 'small', size: '10', seed: '1' };

/** The needle that the form has chosen, if any. A needle has its own costs, so it ignores the cost pattern. */
export function needleOf({ shape }: GeneratorForm): NeedleName | undefined {
  return (Object.keys(NEEDLES) as NeedleName[]).find((name) => shape === NEEDLE_PREFIX + name);
}

/** The drop-down lists offer only known names, but a link can hold any text. */
export function hasKnownNames(form: GeneratorForm): boolean {
  const isShapeKnown = needleOf(form) !== undefined || Object.hasOwn(SHAPES, form.shape);
  return isShapeKnown && Object.hasOwn(COST_PATTERNS, form.costs);
}

/** A field whose text is not a whole number from `min` to `max`. */
export interface BadNumber {
  field: 'size' | 'seed';
  min: number;
  max: number;
}

export function findBadNumber(form: GeneratorForm): BadNumber | undefined {
  const check = (field: BadNumber['field'], min: number, max: number): BadNumber | undefined =>
    form[field] !== '' && isWholeWithin(Number(form[field]), min, max) ? undefined : { field, min, max };
  const badSize = needleOf(form)
    ? check('size', MIN_NEEDLE_CITIES, CONTEST_MAX_CITIES)
    : check('size', 1, MAX_VIEW_CITIES);
  return badSize ?? check('seed', 0, MAX_SEED);
}

/** The form must have known names and no bad number. */
export function toRecipe(form: GeneratorForm): Recipe {
  const numbers = { size: Number(form.size), seed: Number(form.seed) };
  const needle = needleOf(form);
  if (needle) return { needle, ...numbers };
  return { shape: form.shape as ShapeName, costs: form.costs as CostPatternName, ...numbers };
}

/** The command that prints the same input. */
export function toCommand(form: GeneratorForm): string {
  const flags = Object.entries(toRecipe(form)).map(([name, value]) => `--${name} ${value}`);
  return `river-rafting generate ${flags.join(' ')}`;
}
