// Keeps the state in the page's address, so that a reload loses nothing and the Back button undoes.
import { effect } from '@preact/signals-core';
import { openLink, writeLink } from '../state/link.js';
import type { State } from '../state/state.js';
import { initialState, state, update } from '../store.js';

/** A browser refuses to change the address for a while if a page does so too often, as when a key is held down. */
const RETRY_MS = 1000;
/** Changing the address takes the browser longer than drawing a step, so a step is saved only after this pause. */
const STEP_PAUSE_MS = 500;

interface Snapshot {
  fragment: string;
  fragmentWithoutStep: string;
  undoPoints: number;
}

export function connectAddress(): void {
  // What was last written to the address. It starts as the current state, so that opening a link does not rewrite it.
  let saved = snapshot(state.value);
  let timer: number | undefined;

  function save(next: Snapshot): void {
    const isUndoPoint = next.undoPoints !== saved.undoPoints;
    // A second click on the same button changes nothing, and so leaves no entry in the history.
    if (next.fragment === saved.fragment || setFragment(next.fragment, isUndoPoint)) saved = next;
    // A sandboxed frame may never be allowed to change its address, so only a top-level page tries again.
    else if (window.top === window) timer = setTimeout(() => save(next), RETRY_MS);
  }

  effect(() => {
    clearTimeout(timer);
    const next = snapshot(state.value);
    const isOnlyStep = next.fragmentWithoutStep === saved.fragmentWithoutStep && next.undoPoints === saved.undoPoints;
    if (isOnlyStep) timer = setTimeout(() => save(next), STEP_PAUSE_MS);
    else save(next);
  });
  // Back, Forward, or a link pasted into the address bar. The generator's form stays, unless the link has its own.
  window.addEventListener('hashchange', () => {
    update(({ generatorForm }) => {
      const opened = openLink({ ...initialState, generatorForm }, location.hash);
      saved = snapshot(opened);
      return opened;
    });
  });
}

function snapshot(current: State): Snapshot {
  return {
    fragment: writeLink(current),
    fragmentWithoutStep: writeLink({ ...current, step: undefined }),
    undoPoints: current.undoPoints,
  };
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
