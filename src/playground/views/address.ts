// Connects tab-history.ts to the page's address (its URL fragment). Also the button that copies the link.
import { effect } from '@preact/signals-core';
import { byId } from '../dom.js';
import { passesOnPlan, writeLink } from '../state/link.js';
import type { State } from '../state/state.js';
import { initialState, pageDataText, restore, state, update } from '../store.js';
import { type BrowserHistory, TabHistory } from '../tab-history.js';
import { copyText } from './copy.js';

/** A browser refuses to change the address for a while if a page does so too often, as when a key is held down. */
const RETRY_MS = 1000;
/**
 * Changing the address is slower than drawing one step of the plan. So if only `step` has changed, the address is
 * updated once the user has stopped stepping for this long.
 */
const STEP_PAUSE_MS = 500;

const browserHistory: BrowserHistory = {
  fragment: () => location.hash,
  entry: () => history.state ?? undefined,
  // Safari refuses by throwing, and Chromium by ignoring the call.
  write: (entry, fragment, asNewEntry) => {
    try {
      if (asNewEntry) history.pushState(entry, '', fragment);
      else history.replaceState(entry, '', fragment);
      return location.hash === fragment;
    } catch {
      return false;
    }
  },
};

export function connectAddress(): void {
  byId('copy-link').addEventListener('click', copyLink);

  const tabHistory = new TabHistory(browserHistory, initialState, pageDataText);
  restore((linked) => tabHistory.resume(linked));
  // Unlike "hashchange", this also fires between two entries that have the same address.
  window.addEventListener('popstate', () => update((current) => tabHistory.follow(current)));

  let timer: number | undefined;
  function record(next: State): void {
    // A sandboxed frame may never be allowed to change its address, so only a top-level page tries again.
    if (!tabHistory.record(next) && window.top === window) timer = setTimeout(() => record(next), RETRY_MS);
  }
  effect(() => {
    clearTimeout(timer);
    const next = state.value;
    if (tabHistory.differsOnlyInStep(next)) timer = setTimeout(() => record(next), STEP_PAUSE_MS);
    else record(next);
  });
}

function copyLink(): void {
  const [page] = location.href.split('#');
  const kind = location.protocol.startsWith('http') ? 'addressCopied' : 'fileAddressCopied';
  void copyText(page + writeLink(state.value), { kind, passesOnPlan: passesOnPlan(state.value) });
}
