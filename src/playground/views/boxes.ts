// The input box and the plan box, each with the buttons above it and a message below it.
import { computed, effect } from '@preact/signals-core';
import { byId, setAvailable, setFieldText, setText } from '../dom.js';
import { EXAMPLES, loadExample } from '../state/examples.js';
import { typeInput } from '../state/input.js';
import { clearPlan, showCheapestPlan, showOwnPlan, typePlan } from '../state/plan.js';
import { type ParseResult, readInput, readPlan } from '../state/reading.js';
import { type BoxName, type State, showNotice } from '../state/state.js';
import { describeNotice } from '../state/status.js';
import { hasError, invalidText } from '../state/text-box.js';
import { problem, state, stateField, update, updateOnClick } from '../store.js';
import { translations } from './language.js';

export function connectBoxes(): void {
  connectBox('input', typeInput, readInput);
  for (const [id, example] of Object.entries(EXAMPLES)) updateOnClick(id, (current) => loadExample(current, example));

  connectBox('plan', typePlan, (text) => readPlan(text, problem.value));
  updateOnClick('cheapest', showCheapestPlan);
  updateOnClick('given', showOwnPlan);
  updateOnClick('clear', clearPlan);
  byId('copy').addEventListener('click', copyPlan);
  effect(() => setAvailable('given', state.value.ownPlan !== ''));
}

function connectBox(
  name: BoxName,
  typeText: (current: State, text: string) => State,
  read: (text: string) => ParseResult<unknown>,
): void {
  const textarea = byId<HTMLTextAreaElement>(`${name}-text`);
  textarea.addEventListener('input', () => update((current) => typeText(current, textarea.value)));

  const box = stateField(`${name}Box`);
  effect(() => {
    // A huge file that has an error is not put in the box. Its message still shows.
    const text = hasError(box.value) ? invalidText(box.value) : box.value.text;
    if (text !== undefined) setFieldText(textarea, text);
    textarea.setAttribute('aria-invalid', String(hasError(box.value)));
  });

  const textStatus = computed(() => ({ message: read(box.value.text).message, isError: hasError(box.value) }));
  // A notice about the last action takes the place of the message about the text.
  effect(() => {
    const notice = state.value.notice && describeNotice(state.value.notice);
    const { message, isError } = notice?.place === name ? notice : textStatus.value;
    setText(`${name}-message`, message?.(translations.value) ?? '');
    byId(`${name}-message`).classList.toggle('bad', isError);
  });
}

async function copyPlan(): Promise<void> {
  const textarea = byId<HTMLTextAreaElement>('plan-text');
  try {
    await navigator.clipboard.writeText(textarea.value);
    update((current) => showNotice(current, { kind: 'copied' }));
  } catch {
    textarea.select();
    update((current) => showNotice(current, { kind: 'copyRefused' }));
  }
}
