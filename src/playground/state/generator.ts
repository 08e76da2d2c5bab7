// Making an input with the generator.
import { generate } from '../../generate/generate.js';
import { MIN_NEEDLE_CITIES } from '../../generate/needles/needles.js';
import { MAX_SEED } from '../../generate/random.js';
import { formatProblem } from '../../task/format.js';
import { findBadNumber, type GeneratorForm, needleOf, toRecipe } from './generator-form.js';
import { loadInput } from './input.js';
import { isSameProblem } from './same-problem.js';
import type { State } from './state.js';
import { withoutUndoPoint } from './undo.js';
import { workIn } from './work.js';

/** Limits the search for a seed that gives another input. Some settings, such as a path of equal costs, have none. */
const MAX_SEEDS_TRIED = 20;

export function editForm(state: State, field: keyof GeneratorForm, text: string): State {
  const form = { ...state.generatorForm, [field]: text };
  // The form starts with fewer cities than a needle has, and merely choosing a needle should not be an error.
  const needsMoreCities = field === 'shape' && needleOf(form) && Number(form.size) < MIN_NEEDLE_CITIES;
  const size = needsMoreCities ? String(MIN_NEEDLE_CITIES) : form.size;
  return { ...state, generatorForm: { ...form, size }, isSeedUsed: false };
}

/**
 * Generates after a change to the form. Holding an arrow key in a field makes dozens of changes, so a tree that replaces
 * an untouched generated tree shares its undo point.
 */
export function changeForm(state: State, field: keyof GeneratorForm, text: string): State {
  const edited = editForm(state, field, text);
  return state.generatedFrom && !workIn(state) ? withoutUndoPoint(edited, generateFromForm) : generateFromForm(edited);
}

/** Generates exactly what the form says. */
function generateFromForm(state: State): State {
  const form = state.generatorForm;
  if (findBadNumber(form)) return state;
  return { ...loadInput(state, formatProblem(generate(toRecipe(form)))), generatedFrom: form };
}

/** The first press after a change to the form uses the seed in the form. Each further press takes a new one. */
export function pressGenerate(state: State): State {
  const next = generateFromForm(state.isSeedUsed ? withNewSeed(state) : state);
  return { ...next, isSeedUsed: findBadNumber(next.generatorForm) === undefined };
}

/** Moves on to the next seed whose input differs from the one in the picture. */
function withNewSeed(state: State): State {
  const formAfter = (seeds: number): GeneratorForm => ({
    ...state.generatorForm,
    seed: String((Number(state.generatorForm.seed) + seeds) % (MAX_SEED + 1)),
  });
  const candidates = Array.from({ length: MAX_SEEDS_TRIED }, (_, index) => formAfter(index + 1));
  const fresh = candidates.find((form) => !isSameProblem(generate(toRecipe(form)), state.problem));
  return { ...state, generatorForm: fresh ?? candidates[0] };
}
