// Writes the state as a link (the part of the address after "#"), and reads it back. docs/playground.md lists
// the fields. People keep links, so every link of version 1 must go on opening, and a new field must be optional.
import { generate } from '../../generate/generate.js';
import { parsePlan, UnfinishedPlan } from '../../task/parse-plan.js';
import type { Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY } from '../../task/tree.js';
import { findBadNumber, hasKnownNames, toRecipe } from './generator-form.js';
import { isSameProblem, typeInput } from './input.js';
import { isOwnPlanHidden, showPlan, typePlan } from './plan.js';
import { formatPlan } from './raftings.js';
import { chooseCell, hasCityError, typeCity } from './selection.js';
import { type State, showNotice } from './state.js';
import { stepTo } from './steps.js';
import { hasError, invalidText } from './text-box.js';

const VERSION = '1';

export function writeLink(state: State): string {
  const { inputBox, planBox, selectedCity, cell, generatedFrom: form } = state;
  const fields = {
    input: inputBox.validText,
    plan: planBox.validText,
    yours: isOwnPlanHidden(state) ? state.ownPlan : undefined,
    typedInput: invalidText(inputBox),
    typedPlan: invalidText(planBox),
    // The step is left out during Play, which changes it more often than a browser lets a page change its address.
    step: state.isPlaying ? undefined : state.step,
    city: selectedCity === NO_CITY ? undefined : cityNumber(selectedCity),
    table: state.isTableOpen ? 'open' : undefined,
    cell: cell && `${cell.light} ${cell.raftings}`,
    generator: form && `${form.shape} ${form.costs} ${form.size} ${form.seed}`,
    // The version comes last, so that a link that was cut short is not taken for a whole one.
    v: VERSION,
  };
  const present = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
  return `#${new URLSearchParams(present)}`;
}

/**
 * Returns the state that a link describes. `start` is the state to build on, and `fragment` is the link, with its "#".
 * If the link is broken, the result holds what could be read, and a notice.
 */
export function openLink(start: State, fragment: string): State {
  if (fragment === '') return start;
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const version = fields.get('v');
  const input = fields.get('input');
  if (version && version !== VERSION) return showNotice(start, { kind: 'linkVersion', version });
  if (!version || input === null) return showNotice(start, { kind: 'linkCut' });

  const withInput = typeInput(start, input);
  if (hasError(withInput.inputBox)) return showNotice(withInput, { kind: 'linkInput' });
  const withPlan = restorePlan(withInput, fields.get('plan'));
  if (withPlan.notice) return withPlan;
  return restoreSelection(restoreGenerator(restoreTexts(withPlan, fields), fields.get('generator')), fields);
}

/** Restores the link's plan, or the cheapest if it has none. Any other plan also becomes `ownPlan`. */
function restorePlan(state: State, text: string | null): State {
  const cheapest = { ...showPlan(state, state.cheapest.raftings), ownPlan: '' };
  if (text === null || text === cheapest.planBox.text) return cheapest;
  const typed = typePlan(cheapest, text);
  if (!hasError(typed.planBox)) return typed;
  // Links from earlier releases can hold a half-typed list such as "[6, 6" as their plan, and must still open.
  const soFar = unfinishedRaftings(text, state.problem.costs.length);
  if (!soFar) return showNotice(typed, { kind: 'linkPlan' });
  // The picture shows the raftings that could be read, and the box shows the unfinished text with its error.
  return typePlan(typePlan(cheapest, formatPlan(soFar)), text);
}

/** The raftings of a text whose only error is that it is unfinished. */
function unfinishedRaftings(text: string, cities: number): Rafting[] | undefined {
  try {
    return parsePlan(text, cities);
  } catch (error) {
    return error instanceof UnfinishedPlan ? error.raftings : undefined;
  }
}

/** Restores the texts that are not in the picture: the plan behind "Yours", and any box's text that has an error. */
function restoreTexts(state: State, fields: URLSearchParams): State {
  const typedInput = fields.get('typedInput');
  const typedPlan = fields.get('typedPlan');
  let next = { ...state, ownPlan: fields.get('yours') ?? state.ownPlan };
  if (typedInput !== null) next = typeInput(next, typedInput);
  if (typedPlan !== null) next = typePlan(next, typedPlan);
  return next;
}

/**
 * Restores the generator's settings, but only if they generate exactly the link's input, because the page shows them as
 * the command that made that input.
 */
function restoreGenerator(state: State, text: string | null): State {
  if (text === null) return state;
  const [shape, costs, size, seed] = text.split(' ');
  const form = { shape, costs, size, seed };
  if (!hasKnownNames(form) || findBadNumber(form)) return state;
  if (!isSameProblem(generate(toRecipe(form)), state.problem)) return state;
  return { ...state, generatorForm: form, generatedFrom: form, isSeedUsed: true };
}

/**
 * Restores the step, the city, the open table and its cell. Shows a notice if the link names one that does not exist.
 */
function restoreSelection(state: State, fields: URLSearchParams): State {
  const step = fields.get('step');
  const cell = fields.get('cell');
  let next = state;
  if (step !== null && /^\d+$/.test(step)) next = stepTo(next, Number(step));
  next = typeCity(next, fields.get('city') ?? '');
  const isCityInvalid = hasCityError(next);
  if (isCityInvalid) next = typeCity(next, '');
  if (fields.has('table') || cell !== null) next = { ...next, isTableOpen: true };
  if (cell !== null) {
    const [light, raftings] = cell.split(' ').map(Number);
    next = chooseCell(next, { light, raftings });
  }
  const isStepInvalid = step !== null && next.step !== Number(step);
  const isCellInvalid = cell !== null && next.cell === undefined;
  return isStepInvalid || isCityInvalid || isCellInvalid ? showNotice(next, { kind: 'linkSelection' }) : next;
}
