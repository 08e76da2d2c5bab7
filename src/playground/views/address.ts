// Keeps the state in the page's address (its URL fragment), so that a reload loses nothing, and the browser's Back
// button works as undo.
import { effect } from '@preact/signals-core';
import { openLink, writeLink } from '../state/link.js';
import type { State } from '../state/state.js';
import { initialState, state, update } from '../store.js';

/** A browser refuses to change the address for a while if a page does so too often, as when a key is held down. */
const RETRY_MS = 1000;
/**
 * Changing the address is slower than drawing one step of the plan. So if only `step` has changed, the address is
 * updated once the user has stopped stepping for this long.
 */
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
    // An unchanged address is not written again, so a second click on an example's button adds no history entry.
    if (next.fragment === saved.fragment || setFragment(next.fragment, isUndoPoint)) saved = next;
    // A sandboxed frame may never be allowed to change its address, so only a top-level page tries again.
    else if (window.top === window) timer = setTimeout(() => save(next), RETRY_MS);
  }

  effect(() => {
    clearTimeout(timer);
    const next = snapshot(state.value);
    const differsOnlyInStep =
      next.fragmentWithoutStep === saved.fragmentWithoutStep && next.undoPoints === saved.undoPoints;
    if (differsOnlyInStep) timer = setTimeout(() => save(next), STEP_PAUSE_MS);
    else save(next);
  });
  // The address changes on Back, on Forward, and when the user pastes a link. The generator's form keeps its values,
  // unless the link has generator settings.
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
