// The messages: below each box, below the generator's fields, above the picture, and over it for a few seconds.
import { computed, effect } from '@preact/signals-core';
import { byId, setText } from '../dom.js';
import { loadLatestWork } from '../state/input.js';
import { describeInput, describeNotice, describePlan, type Place, type PlacedMessage } from '../state/messages.js';
import { problem, stateField, updateOnClick } from '../store.js';
import { translations } from './language.js';

const TOAST_MS = 6000;

const notice = stateField('notice');
const aboutNotice = computed(() => notice.value && describeNotice(notice.value, problem.value));

export function connectMessages(): void {
  const inputBox = stateField('inputBox');
  const planBox = stateField('planBox');
  const aboutInput = computed(() => describeInput(inputBox.value));
  const aboutPlan = computed(() => describePlan(planBox.value, inputBox.value, problem.value));
  effect(() => drawMessage('input', aboutInput.value));
  effect(() => drawMessage('plan', aboutPlan.value));
  for (const place of ['generator', 'link', 'toast'] as const) effect(() => drawMessage(place));

  updateOnClick('undo', loadLatestWork);
  effect(() => {
    byId('undo').hidden = notice.value?.kind !== 'workKept';
    byId('toast').classList.toggle('shown', aboutNotice.value?.place === 'toast');
    const timer = setTimeout(() => byId('toast').classList.remove('shown'), TOAST_MS);
    return () => clearTimeout(timer);
  });
}

/** On a phone, the side panel shows only a few lines, so an error can be out of sight of the field that caused it. */
export function revealError(place: Place): void {
  const element = byId(`${place}-message`);
  if (element.classList.contains('bad')) element.scrollIntoView({ block: 'nearest' });
}

/** A notice about the last action takes the place of the message about a box's text. */
function drawMessage(place: Place, aboutBox?: PlacedMessage): void {
  const shown = aboutNotice.value?.place === place ? aboutNotice.value : aboutBox;
  setText(`${place}-message`, shown?.message?.(translations.value) ?? '');
  byId(`${place}-message`).classList.toggle('bad', shown?.isError ?? false);
}
