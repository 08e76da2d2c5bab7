// Keeps the state in the page's address, so that a reload loses nothing and the Back button undoes.
import { effect } from '@preact/signals-core';
import { openLink, writeLink } from '../state/link.js';
import type { State } from '../state/state.js';
import { initialState, state, update } from '../store.js';

/** A browser refuses to change the address for a while if a page does so too often, as when a key is held down. */
const RETRY_MS = 1000;

export function connectAddress(): void {
  // What was last written to the address. It starts as the current state, so that opening a link does not rewrite it.
  let saved = snapshot(state.value);
  let retryTimer: number | undefined;

  function save(): void {
    clearTimeout(retryTimer);
    const next = snapshot(state.value);
    const isUndoPoint = next.undoPoints !== saved.undoPoints;
    // A second click on the same button changes nothing, and so leaves no entry in the history.
    if (next.fragment === saved.fragment || setFragment(next.fragment, isUndoPoint)) saved = next;
    // A sandboxed frame may never be allowed to change its address, so only a top-level page tries again.
    else if (window.top === window) retryTimer = setTimeout(save, RETRY_MS);
  }

  effect(save);
  // Back, Forward, or a link pasted into the address bar. The generator's form stays, unless the link has its own.
  window.addEventListener('hashchange', () => {
    update(({ generatorForm }) => {
      const opened = openLink({ ...initialState, generatorForm }, location.hash);
      saved = snapshot(opened);
      return opened;
    });
  });
}

function snapshot(current: State): { fragment: string; undoPoints: number } {
  return { fragment: writeLink(current), undoPoints: current.undoPoints };
}

/** Returns whether the browser allowed it. Safari refuses by throwing, and Chromium by ignoring the call. */
function setFragment(fragment: string, asNewEntry: boolean): boolean {
  try {
    if (asNewEntry) history.pushState(null, '', fragment);
    else history.replaceState(null, '', fragment);
    return location.hash === fragment;
  } catch {
    return false;
  }
}
