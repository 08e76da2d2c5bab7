// Writes the state as a link (the part of the address after "#"), and reads it back. docs/playground.md lists
// the fields. People keep links, so every link of version 1 must go on opening, and a new field must be optional.
import { generate } from '../../generate/generate.js';
import { parsePlan, UnfinishedPlan } from '../../task/parse-plan.js';
import type { Rafting } from '../../task/problem.js';
import { cityNumber, NO_CITY } from '../../task/tree.js';
import { hideAnswer } from './answer.js';
import { exampleOf } from './examples.js';
import { findBadNumber, hasKnownNames, toRecipe } from './generator-form.js';
import { setInputText } from './input.js';
import { setPlanText, showDefaultPlan, showPagePlan } from './plan.js';
import { formatPlan } from './raftings.js';
import { isSameProblem } from './same-problem.js';
import { chooseCell, hasCityError, typeCity } from './selection.js';
import { type State, showLinkNotice } from './state.js';
import { stepTo } from './steps.js';
import { EMPTY_BOX, hasError, invalidText, isBlank } from './text-box.js';
import { beforeReplacing, offerBringBack } from './undo.js';
import { isPlanBehindYours, keepWork } from './work.js';

const VERSION = '1';
/** The version is the end of a link, so it picks up whatever followed the link in a message, such as a full stop. */
const VERSION_NUMBER = /^\d+(\.\d+)*/;
/** The one link that has no fields. It opens the lesson, and is short enough to print. */
const STATEMENT_LINK = /^#statement\b/;

/**
 * What a tab remembers with each entry of its history, beside the link. It tells the user's own Back or reload from a
 * link that somebody sent. An entry that an earlier release wrote lacks some of the fields.
 */
export type Unlinked = Partial<
  Pick<State, 'backPressesToWork' | 'isInputLinked' | 'isOwnPlanCarried' | 'ownPlan' | 'isAnswerHidden'>
>;

export function unlinkedPartOf(state: State): Unlinked {
  const { backPressesToWork, isInputLinked, isOwnPlanCarried, ownPlan, isAnswerHidden } = state;
  // A broken link stays in the address as it is, so the address does not always say that the answer is hidden.
  return { backPressesToWork, isInputLinked, isOwnPlanCarried, ...(isAnswerHidden && { ownPlan, isAnswerHidden }) };
}

/** Adds what the tab remembers to the state that a link has opened. */
export function withUnlinked(opened: State, { isAnswerHidden, ...others }: Unlinked): State {
  const state = { ...opened, ...others };
  return isAnswerHidden && !state.isAnswerHidden ? hideAnswer(state) : state;
}

/** Whether the state's link hides the answer, and yet shows a plan to whoever opens it. */
export function passesOnPlan({ isAnswerHidden, planBox }: State): boolean {
  return isAnswerHidden && !isBlank(planBox.text);
}

export function writeLink(state: State): string {
  const { inputBox, planBox, selectedCity, cell, generatedFrom: form } = state;
  // While the answer is hidden, the plan behind Yours may be the class's best guess, which the link must not pass on.
  const yours = isPlanBehindYours(state) && !state.isAnswerHidden ? state.ownPlan : undefined;
  const fields = {
    input: inputBox.validText,
    plan: planBox.validText,
    planBy: state.isOwnPlanShown ? 'user' : 'page',
    yours: yours?.validText,
    typedInput: invalidText(inputBox),
    typedPlan: invalidText(planBox),
    typedYours: yours && invalidText(yours),
    // The step is left out during Play, which changes it more often than a browser lets a page change its address.
    step: state.isPlaying ? undefined : state.step,
    city: selectedCity === NO_CITY ? undefined : cityNumber(selectedCity),
    table: state.isTableOpen ? 'open' : undefined,
    cell: cell && `${cell.light} ${cell.raftings}`,
    generator: form && `${form.shape} ${form.costs} ${form.size} ${form.seed}`,
    answer: state.isAnswerHidden ? 'hidden' : undefined,
    lesson: state.isLessonOpen ? 'open' : undefined,
    // The version comes last, so that a link that was cut short is not taken for a whole one.
    v: VERSION,
  };
  const present = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
  return `#${new URLSearchParams(present)}`;
}

/**
 * Goes to another link in a page that is already open, as Back, Forward and a pasted link do. `start` is as in
 * `openLink`, and `unlinked` is what the tab remembers of that link. The work that is left behind goes into the Recent
 * list, and the page says so. A hidden answer stays hidden.
 */
export function followLink(current: State, start: State, fragment: string, unlinked: Unlinked): State {
  const { recent, storageFault, generatorForm, undoPoints, inputsOpened } = current;
  const base = { ...start, recent, storageFault, generatorForm, undoPoints, inputsOpened: inputsOpened + 1 };
  const isAnswerHidden = current.isAnswerHidden || unlinked.isAnswerHidden;
  return offerBringBack(current, withUnlinked(openLink(base, fragment), { ...unlinked, isAnswerHidden }));
}

/** Like `followLink`, but only opens or closes the lesson, as the link says. The input and the plan stay. */
export function followLessonLink(current: State, start: State, fragment: string, unlinked: Unlinked): State {
  const { isLessonOpen } = openLink(start, fragment);
  return { ...current, isLessonOpen, backPressesToWork: unlinked.backPressesToWork };
}

export function isStatementLink(fragment: string): boolean {
  return STATEMENT_LINK.test(fragment);
}

/**
 * The state after a reload, if `view` has written the page again since the link was made. `current` is the link's
 * state. The page shows its new input and plan, and one press of Back returns to the link.
 */
export function openRewrittenPage(current: State, start: State): State {
  const saved = beforeReplacing(current);
  return showLinkNotice(followLink(saved, start, '', { backPressesToWork: saved.backPressesToWork }), {
    kind: 'pageRewritten',
  });
}

/**
 * Returns the state that a link describes. `start` is the state to build on, and `fragment` is the link, with its "#".
 * If the link is broken, the result holds what could be read, and a notice.
 */
export function openLink(start: State, fragment: string): State {
  if (fragment === '') return start;
  if (isStatementLink(fragment)) return { ...start, isLessonOpen: true };
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const version = fields.get('v')?.match(VERSION_NUMBER)?.[0] ?? fields.get('v');
  const input = fields.get('input');
  // A link that cannot be opened still hides the answer, even if it was cut in the middle of the word "hidden".
  const fallback = fields.has('answer') ? hideAnswer(start) : start;
  if (version && version !== VERSION) return showLinkNotice(fallback, { kind: 'linkVersion', version });
  if (!version || input === null) return showLinkNotice(fallback, { kind: 'linkCut' });

  const isAnswerHidden = fields.get('answer') === 'hidden';
  const withInput = setInputText(showDefaultPlan({ ...start, isAnswerHidden, ownPlan: EMPTY_BOX }), input);
  if (hasError(withInput.inputBox)) return showLinkNotice(withInput, { kind: 'linkInput' });
  const withPlan = restorePlan(withInput, fields);
  if (withPlan.linkNotice) return withPlan;
  const withTexts = restoreGenerator(restoreTexts(withPlan, fields), fields.get('generator'));
  return { ...restoreSelection(withTexts, fields), isInputLinked: true, isLessonOpen: fields.get('lesson') === 'open' };
}

/** Restores the link's plan. If it has none, the state keeps its default plan. */
function restorePlan(state: State, fields: URLSearchParams): State {
  const text = fields.get('plan');
  if (text === null) return state;
  const typed = setPlanText(state, text);
  if (!hasError(typed.planBox)) {
    return isBlank(text) || isUsersPlan(typed, fields) ? typed : showPagePlan(state, typed.plan);
  }
  // Links from earlier releases can hold a half-typed list such as "[6, 6" as their plan, and must still open.
  const soFar = unfinishedRaftings(text, state.problem.costs.length);
  if (!soFar) return showLinkNotice(typed, { kind: 'linkPlan' });
  // The picture shows the raftings that could be read, and the box shows the unfinished text with its error.
  return setPlanText(showPagePlan(state, soFar), text);
}

/** A link need not say who chose its plan. The plan is then the user's, unless the page would have chosen the same. */
function isUsersPlan({ planBox, cheapest, problem }: State, fields: URLSearchParams): boolean {
  if (fields.has('planBy')) return fields.get('planBy') === 'user';
  const pagePlans = [cheapest.raftings, exampleOf(problem)?.wrongPlan ?? []];
  return !fields.has('yours') && !pagePlans.map(formatPlan).includes(planBox.text);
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
  const yours = fields.get('yours');
  let next = state;
  if (yours !== null) {
    next = { ...next, isOwnPlanShown: false, ownPlan: { text: fields.get('typedYours') ?? yours, validText: yours } };
  }
  if (typedInput !== null) next = setInputText(next, typedInput);
  // Links from earlier releases can hold both `yours` and `typedPlan`. The former then moves to the Recent list.
  if (typedPlan !== null) next = setPlanText(yours === null ? next : keepWork(next), typedPlan);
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
  return isStepInvalid || isCityInvalid || isCellInvalid ? showLinkNotice(next, { kind: 'linkSelection' }) : next;
}
