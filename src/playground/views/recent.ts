// The Recent list: the inputs and plans that the user wrote or opened earlier. It is kept in the browser's storage, so
// it outlasts the tab, and every tab that shows the playground shares it.
import { computed, effect } from '@preact/signals-core';
import { shorten } from '../../task/quote.js';
import { byId, revealPicture, setAvailable } from '../dom.js';
import { loadWork } from '../state/input.js';
import { formatRecent, parseRecent } from '../state/stored-recent.js';
import { beforeLeaving } from '../state/undo.js';
import { earlierWork, forgetEarlierWork, type Work } from '../state/work.js';
import { readStored, store } from '../storage.js';
import { restore, state, stateField, update, updateOnClick } from '../store.js';
import type { Translations } from '../translations/english.js';
import { bindText, translations } from './language.js';

const STORAGE_KEY = 'river-rafting-recent';
/** More than a button has room for. */
const PREVIEW_LENGTH = 80;

export function connectRecent(): void {
  connectStorage();
  updateOnClick('forget', forgetEarlierWork);

  const entries = computed(() => earlierWork(state.value));
  bindText('recent-count', () => (entries.value.length > 0 ? `(${entries.value.length})` : ''));
  let drawn: { entries: Work[]; texts?: Translations } = { entries: [] };
  effect(() => {
    const next = { entries: entries.value, texts: translations.value };
    const isSame = next.texts === drawn.texts && haveSameEntries(next.entries, drawn.entries);
    if (!isSame) byId('recent').replaceChildren(...next.entries.map((work) => createEntry(work, next.texts)));
    setAvailable('forget', next.entries.length > 0);
    drawn = next;
  });
}

function connectStorage(): void {
  // The link that the page opened on may have put an entry in the list already.
  const fromLink = state.value.recent;
  takeStoredList(fromLink);
  const recent = stateField('recent');
  effect(() => store(STORAGE_KEY, formatRecent(recent.value)));

  // A phone may close a hidden tab without another event, so what is in the boxes is stored as soon as the tab is hidden.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) store(STORAGE_KEY, formatRecent(beforeLeaving(state.value).recent));
  });
  window.addEventListener('storage', ({ key }) => {
    if (key === STORAGE_KEY) takeStoredList([]);
  });
  // A page that the browser kept in memory, for its Back button, has missed what other pages stored meanwhile.
  window.addEventListener('pageshow', ({ persisted }) => {
    if (persisted) takeStoredList([]);
  });
}

function takeStoredList(newer: readonly Work[]): void {
  const stored = readStored(STORAGE_KEY);
  if (stored) restore({ recent: [...newer, ...parseRecent(stored)] });
}

function haveSameEntries(first: Work[], second: Work[]): boolean {
  return first.length === second.length && first.every((work, index) => work === second[index]);
}

function createEntry(work: Work, texts: Translations): HTMLLIElement {
  const button = Object.assign(document.createElement('button'), { type: 'button' });
  button.append(Object.assign(document.createElement('code'), { textContent: preview(work.input) }));
  if (work.plan !== '') {
    button.append(Object.assign(document.createElement('small'), { textContent: texts.withPlan(preview(work.plan)) }));
  }
  button.addEventListener('click', () => {
    update((current) => loadWork(current, work));
    // The button is gone now, and the keyboard's focus must not go with it.
    byId('recent-toggle').focus({ preventScroll: true });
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
