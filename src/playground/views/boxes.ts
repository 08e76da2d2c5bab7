// The input box and the plan box, each with the buttons above it. messages.ts writes the message below it.
import { effect } from '@preact/signals-core';
import { byId, revealInPanel, revealPicture, setAvailable, setFieldText } from '../dom.js';
import { EXAMPLES } from '../state/examples.js';
import { loadExample, typeInput } from '../state/input.js';
import { clearPlan, showCheapestPlan, showOwnPlan, typePlan } from '../state/plan.js';
import type { BoxName, Change, State } from '../state/state.js';
import { hasError } from '../state/text-box.js';
import { hasOwnPlan } from '../state/work.js';
import { state, stateField, update } from '../store.js';
import { copyText } from './copy.js';
import { revealMessage } from './messages.js';

export function connectBoxes(): void {
  connectBox('input', typeInput);
  for (const [id, example] of Object.entries(EXAMPLES)) {
    connectButton(id, (current) => loadExample(current, example));
  }

  connectBox('plan', typePlan);
  connectButton('cheapest', showCheapestPlan);
  connectButton('given', showOwnPlan);
  connectButton('clear', clearPlan);
  byId('copy').addEventListener('click', () => copyText(state.value.planBox.text, { kind: 'planCopied' }));
  effect(() => setAvailable('given', hasOwnPlan(state.value)));
}

/** For a button that replaces a box's text, whose effect the user then wants to see. */
function connectButton(id: string, change: Change): void {
  byId(id).addEventListener('click', () => {
    update(change);
    revealPicture();
  });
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
