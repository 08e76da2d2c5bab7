// The messages: below each box, below the generator's fields, and above the picture.
import { computed, effect, type ReadonlySignal } from '@preact/signals-core';
import { byId, setText } from '../dom.js';
import {
  describeForm,
  describeInput,
  describeLink,
  describeNotice,
  describePlan,
  type Place,
  type PlacedMessage,
} from '../state/messages.js';
import { problem, stateField } from '../store.js';
import { translations } from './language.js';

const notice = stateField('notice');
export const aboutNotice: ReadonlySignal<PlacedMessage | undefined> = computed(
  () => notice.value && describeNotice(notice.value, problem.value),
);

export function connectMessages(): void {
  const inputBox = stateField('inputBox');
  const planBox = stateField('planBox');
  const form = stateField('generatorForm');
  const linkNotice = stateField('linkNotice');
  const aboutInput = computed(() => describeInput(inputBox.value));
  const aboutPlan = computed(() => describePlan(planBox.value, inputBox.value, problem.value));
  effect(() => drawMessage(aboutInput.value));
  effect(() => drawMessage(aboutPlan.value));
  effect(() => drawMessage(describeForm(form.value)));
  effect(() => drawMessage(describeLink(linkNotice.value)));
}

/** On a phone, the side panel shows only a few lines, so a message can be out of sight of the field that caused it. */
export function revealMessage(place: Place): void {
  const element = byId(`${place}-message`);
  if (element.textContent !== '') element.scrollIntoView({ block: 'nearest' });
}

/** A notice about the last action takes the place of the message about a box's text. */
function drawMessage(usual: PlacedMessage): void {
  const { place, message, isError } = aboutNotice.value?.place === usual.place ? aboutNotice.value : usual;
  setText(`${place}-message`, message?.(translations.value) ?? '');
  byId(`${place}-message`).classList.toggle('bad', isError);
}
