// The Recent list: the inputs and plans that the user wrote or opened earlier. It is kept in the browser's storage, so
// it outlasts the tab, and every tab that shows the playground shares it.
import { computed, effect } from '@preact/signals-core';
import { shorten } from '../../task/quote.js';
import { byId, revealPicture, setAvailable } from '../dom.js';
import { RecentStorage } from '../recent-storage.js';
import { loadWork } from '../state/input.js';
import { earlierWork, forgetRecent, haveSameEntries, type Work } from '../state/work.js';
import { browserStorage } from '../storage.js';
import { restore, state, stateField, update, updateOnClick } from '../store.js';
import type { Translations } from '../translations/english.js';
import { bindText, translations } from './language.js';

/** More than a button has room for. */
const PREVIEW_LENGTH = 80;

// Every change to the user's work changes one of these fields. A step of Play changes none.
const recent = stateField('recent');
const inputBox = stateField('inputBox');
const ownPlan = stateField('ownPlan');

export function connectRecent(): void {
  connectStorage();
  updateOnClick('forget', forgetRecent);
  bindText('recent-hint', (texts) => {
    const { storageFault } = state.value;
    return storageFault ? texts.notAllStored[storageFault] : texts.recentStored;
  });

  const entries = computed(() =>
    earlierWork({ recent: recent.value, inputBox: inputBox.value, ownPlan: ownPlan.value }),
  );
  bindText('recent-count', () => (entries.value.length > 0 ? `(${entries.value.length})` : ''));
  let drawn: { entries: Work[]; texts?: Translations } = { entries: [] };
  effect(() => {
    const next = { entries: entries.value, texts: translations.value };
    const isSame = next.texts === drawn.texts && haveSameEntries(next.entries, drawn.entries);
    if (!isSame) byId('recent').replaceChildren(...next.entries.map((work) => createEntry(work, next.texts)));
    setAvailable('forget', recent.value.length > 0);
    drawn = next;
  });
}

function connectStorage(): void {
  const storage = new RecentStorage(browserStorage, isReloaded() ? state.value : undefined);
  const sync = (): void => restore((current) => storage.sync(current));

  for (const field of [recent, inputBox, ownPlan]) field.subscribe(sync);
  // Another window has written, or the site's data has been cleared.
  window.addEventListener('storage', sync);
  // A page that the browser kept in memory, for its Back button, has missed what other pages stored meanwhile.
  window.addEventListener('pageshow', sync);
}

/** Whether this tab has shown the page before: the user reloaded it, or came back to it from another site. */
function isReloaded(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' || navigation?.type === 'back_forward';
}

function createEntry(work: Work, texts: Translations): HTMLLIElement {
  const button = Object.assign(document.createElement('button'), { type: 'button' });
  button.append(Object.assign(document.createElement('code'), { textContent: preview(work.input) }));
  if (work.plan !== '') {
    button.append(Object.assign(document.createElement('small'), { textContent: texts.withPlan(preview(work.plan)) }));
  }
  button.addEventListener('click', () => {
    update((current) => loadWork(current, work));
    revealPicture();
  });
  const item = document.createElement('li');
  item.append(button);
  return item;
}

function preview(text: string): string {
  const start = text.trim().slice(0, 2 * PREVIEW_LENGTH);
  return shorten(start.replace(/\s*\n\s*/g, ' / '), PREVIEW_LENGTH);
}
