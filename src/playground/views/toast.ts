// A message that lies over the bottom of the picture for a few seconds, with a button if the action can be undone.
import { effect, signal } from '@preact/signals-core';
import { byId } from '../dom.js';
import type { PlacedMessage } from '../state/messages.js';
import { update } from '../store.js';
import { bindText } from './language.js';
import { aboutNotice } from './messages.js';

const SHOWN_MS = 6000;

export function connectToast(): void {
  // The toast outlasts its notice. A press of Generate just after typing a size is two actions, and the second one must
  // not hide the news that the first replaced the user's input.
  const toast = signal<PlacedMessage | undefined>(undefined);
  effect(() => {
    if (aboutNotice.value?.place === 'toast') toast.value = aboutNotice.value;
  });
  effect(() => {
    byId('toast').classList.toggle('shown', toast.value !== undefined);
    byId('undo').hidden = !toast.value?.undo;
    if (!toast.value) return;
    // The toast is measured once every view has drawn the new state.
    queueMicrotask(keepOnScreen);
    const timer = setTimeout(hide, SHOWN_MS);
    return () => clearTimeout(timer);
  });
  bindText('toast-message', (texts) => toast.value?.message?.(texts));
  for (const event of ['scroll', 'resize']) {
    window.addEventListener(event, () => toast.value && keepOnScreen());
  }

  byId('undo').addEventListener('click', () => {
    const undo = toast.value?.undo;
    hide();
    if (undo) update(undo);
  });

  function hide(): void {
    toast.value = undefined;
  }
}

/** On a small screen the page scrolls, and the bottom of the picture can be out of sight. */
function keepOnScreen(): void {
  const element = byId('toast');
  element.classList.remove('pinned');
  const { top, bottom } = element.getBoundingClientRect();
  element.classList.toggle('pinned', top < 0 || bottom > window.innerHeight);
}
