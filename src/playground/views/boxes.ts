// The input box and the plan box, each with the buttons above it and a message below it.
import { computed, effect } from '@preact/signals-core';
import { byId, setAvailable, setFieldText, setText } from '../dom.js';
import { EXAMPLES, loadExample } from '../state/examples.js';
import { typeInput } from '../state/input.js';
import { clearPlan, showCheapestPlan, showOwnPlan, typePlan } from '../state/plan.js';
import { type Reading, readInput, readPlan } from '../state/reading.js';
import { type BoxName, type State, showNotice } from '../state/state.js';
import { describeNotice } from '../state/status.js';
import { hasError, invalidText } from '../state/text-box.js';
import { field, problem, state, update, updateOnClick } from '../store.js';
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
  type: (current: State, text: string) => State,
  read: (text: string) => Reading<unknown>,
): void {
  const textarea = byId<HTMLTextAreaElement>(`${name}-text`);
  textarea.addEventListener('input', () => update((current) => type(current, textarea.value)));

  const box = field(`${name}Box`);
  effect(() => {
    // A huge file that has an error is not put in the box. Its message still shows.
    const text = hasError(box.value) ? invalidText(box.value) : box.value.text;
    if (text !== undefined) setFieldText(textarea, text);
    textarea.setAttribute('aria-invalid', String(hasError(box.value)));
  });

  const onText = computed(() => ({ message: read(box.value.text).message, isError: hasError(box.value) }));
  effect(() => {
    const notice = state.value.notice && describeNotice(state.value.notice);
    const { message, isError } = notice?.place === name ? notice : onText.value;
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
