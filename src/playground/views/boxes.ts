// The input box and the plan box, each with the buttons above it. messages.ts writes the message below it.
import { effect } from '@preact/signals-core';
import { byId, copyText, revealInPanel, revealPicture, setAvailable, setFieldText } from '../dom.js';
import { EXAMPLES } from '../state/examples.js';
import { loadExample, typeInput } from '../state/input.js';
import { clearPlan, showCheapestPlan, showOwnPlan, typePlan } from '../state/plan.js';
import { type BoxName, type State, showNotice } from '../state/state.js';
import { hasError } from '../state/text-box.js';
import { hasOwnPlan } from '../state/work.js';
import { state, stateField, update, updateOnClick } from '../store.js';
import { revealMessage } from './messages.js';

export function connectBoxes(): void {
  connectBox('input', typeInput);
  for (const [id, example] of Object.entries(EXAMPLES)) {
    byId(id).addEventListener('click', () => {
      update((current) => loadExample(current, example));
      revealPicture();
    });
  }

  connectBox('plan', typePlan);
  updateOnClick('cheapest', showCheapestPlan);
  updateOnClick('given', showOwnPlan);
  updateOnClick('clear', clearPlan);
  byId('copy').addEventListener('click', copyPlan);
  effect(() => setAvailable('given', hasOwnPlan(state.value)));
}

function connectBox(name: BoxName, typeText: (current: State, text: string) => State): void {
  const textarea = byId<HTMLTextAreaElement>(`${name}-text`);
  textarea.addEventListener('input', () => {
    update((current) => typeText(current, textarea.value));
    revealMessage(name);
    // If there is no room for both the box and all of a long message, the box comes first.
    if (textarea.offsetHeight < byId('side-panel').clientHeight) revealInPanel(textarea);
  });

  const box = stateField(`${name}Box`);
  effect(() => {
    setFieldText(textarea, box.value.text);
    textarea.setAttribute('aria-invalid', String(hasError(box.value)));
  });
}

async function copyPlan(): Promise<void> {
  const textarea = byId<HTMLTextAreaElement>('plan-text');
  const isCopied = await copyText(textarea.value);
  if (!isCopied) textarea.select();
  update((current) => showNotice(current, { kind: isCopied ? 'copied' : 'copyRefused' }));
}
