// Keeps the state in the page's address (its URL fragment), so that a reload loses nothing, and the browser's Back
// button works as undo. Also the button that copies the link.
import { effect } from '@preact/signals-core';
import { byId } from '../dom.js';
import {
  followLink,
  openRewrittenPage,
  type Unlinked,
  unlinkedPartOf,
  withUnlinked,
  writeLink,
} from '../state/link.js';
import type { State } from '../state/state.js';
import { addUndoPoint } from '../state/undo.js';
import { initialState, pageDataText, restore, state, update } from '../store.js';
import { copyText } from './copy.js';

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

/** What the page stores with each entry of the browser's history, beside its address. */
interface HistoryEntry extends Unlinked {
  /** The page's data when the entry was written. It differs after a reload if `view` has written the file again. */
  pageDataText: string;
}

export function connectAddress(): void {
  byId('copy-link').addEventListener('click', copyLink);

  // A page that was reloaded, or that Back returned to from another site, finds the entry that it wrote earlier.
  const { pageDataText: writtenFor, ...remembered } = currentEntry() ?? { pageDataText };
  restore((current) => withUnlinked(current, remembered));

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
  // The address changes on Back, on Forward, and when the user pastes a link, which has no HistoryEntry yet.
  window.addEventListener('hashchange', () => {
    update((current) => {
      const { pageDataText: _, ...unlinked } = currentEntry() ?? entryForPastedLink(current);
      const opened = followLink(current, initialState, location.hash, unlinked);
      saved = snapshot(opened);
      return opened;
    });
    // The answer stays hidden on Back, so the address must say so too. A broken link stays as it is.
    const { isAnswerHidden, notice } = state.value;
    setFragment(isAnswerHidden && !notice ? saved.fragment : location.hash, false);
  });
  if (location.hash !== '' && writtenFor !== pageDataText) {
    update((current) => openRewrittenPage(current, initialState));
  }
}

function currentEntry(): HistoryEntry | undefined {
  return history.state ?? undefined;
}

function entryForPastedLink(current: State): HistoryEntry {
  return { pageDataText, backPressesToWork: addUndoPoint(current).backPressesToWork };
}

function copyLink(): void {
  const [page] = location.href.split('#');
  void copyText(
    page + writeLink(state.value),
    location.protocol.startsWith('http') ? 'addressCopied' : 'fileAddressCopied',
  );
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
  const entry: HistoryEntry = { pageDataText, ...unlinkedPartOf(state.peek()) };
  try {
    if (asNewEntry) history.pushState(entry, '', fragment);
    else history.replaceState(entry, '', fragment);
    return location.hash === fragment;
  } catch {
    return false;
  }
}
