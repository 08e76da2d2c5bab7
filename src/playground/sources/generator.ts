// The form that makes an input as `generate` does.
import type { CostPatternName } from '../../generate/cost-patterns.js';
import { generate, type Recipe } from '../../generate/generate.js';
import { MIN_NEEDLE_CITIES, type NeedleName } from '../../generate/needles/needles.js';
import { MAX_SEED } from '../../generate/random.js';
import type { ShapeName } from '../../generate/shapes.js';
import { formatProblem } from '../../task/format.js';
import { CONTEST_MAX_CITIES } from '../../task/limits.js';
import { isWholeWithin } from '../../task/text/number.js';
import { byId } from '../dom.js';
import { MAX_VIEW_CITIES } from '../page-file.js';
import type { Playground } from '../playground.js';
import { ENGLISH, type Words } from '../words/english.js';
import { keepWritten } from '../words/language.js';
import { Mistake, mistakeIn } from '../words/mistake.js';

/** A needle may have the name of a shape. */
const NEEDLE_PREFIX: string = 'needle-';

export function connectGenerator(playground: Playground): void {
  addOptions('shapes', 'shapes');
  addOptions('needles', 'needles', NEEDLE_PREFIX);
  addOptions('costs', 'costPatterns');
  const run = (): void => {
    const mistake = mistakeIn((): void => {
      const text = formatProblem(generate(readRecipe()));
      playground.replace((): unknown => playground.input.enter(text));
    });
    if (mistake) playground.input.say(mistake, true);
  };
  byId('generator').addEventListener('change', run);
  byId('generate').addEventListener('click', run);
}

function readRecipe(): Recipe {
  const [shape, costs] = ['shape', 'costs'].map(byId<HTMLSelectElement>);
  const isNeedle = shape.value.startsWith(NEEDLE_PREFIX);
  costs.disabled = isNeedle;
  const size = isNeedle
    ? numberIn('size', MIN_NEEDLE_CITIES, CONTEST_MAX_CITIES)
    : numberIn('size', 1, MAX_VIEW_CITIES);
  const seed = numberIn('seed', 0, MAX_SEED);
  if (isNeedle) return { size, seed, needle: shape.value.slice(NEEDLE_PREFIX.length) as NeedleName };
  return { size, seed, shape: shape.value as ShapeName, costs: costs.value as CostPatternName };
}

function numberIn(id: 'size' | 'seed', least: number, most: number): number {
  const value = byId<HTMLInputElement>(id).valueAsNumber;
  if (isWholeWithin(value, least, most)) return value;
  throw new Mistake((words: Words): string => words.badNumber(words.fixed[id], least, most));
}

/** The names are those of the command's flags, in every language. */
function addOptions(id: string, catalogue: 'shapes' | 'needles' | 'costPatterns', prefix: string = ''): void {
  const options = Object.keys(ENGLISH[catalogue]).map(
    (name: string): HTMLOptionElement => new Option(name, prefix + name),
  );
  byId(id).append(...options);
  keepWritten(id, (words: Words): void => {
    const summaries: Record<string, string> = words[catalogue];
    for (const option of options) option.title = summaries[option.text];
  });
}
