// The page's language, the button that switches it, and the fixed labels. The language is kept in the browser's
// storage and not in the state, so that a link opens in the language of whoever receives it.
import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { byId, setText } from '../dom.js';
import { browserStorage } from '../storage.js';
import { ENGLISH, type Translations } from '../translations/english.js';
import { JAPANESE } from '../translations/japanese.js';

export type Language = 'en' | 'ja';
const TRANSLATIONS: Record<Language, Translations> = { en: ENGLISH, ja: JAPANESE };
const STORAGE_KEY = 'river-rafting-language';

/** In page.html, data-text="x" makes labels.x the element's text, data-label="x" makes it its aria-label, and so on. */
const LABEL_TARGETS = {
  'data-text': 'textContent',
  'data-label': 'aria-label',
  'data-title': 'title',
  'data-group': 'label',
  'data-placeholder': 'placeholder',
};

const chosen = signal(preferredLanguage());
export const language: ReadonlySignal<Language> = chosen;
export const translations: ReadonlySignal<Translations> = computed(() => TRANSLATIONS[language.value]);

/** Keeps an element's text up to date with the language, and with any signal that `message` reads. */
export function bindText(id: string, message: (texts: Translations) => string | undefined): void {
  effect(() => setText(id, message(translations.value) ?? ''));
}

export function connectLanguage(): void {
  effect(() => drawLabels(translations.value.labels));
  effect(() => {
    document.documentElement.lang = language.value;
    // The button is for those who cannot read the current language, so its label is in the other one.
    byId('language').lang = otherLanguage();
    setText('language', TRANSLATIONS[otherLanguage()].languageName);
  });
  byId('language').addEventListener('click', () => {
    chosen.value = otherLanguage();
    browserStorage.write(STORAGE_KEY, chosen.value);
  });
}

function drawLabels(labels: Record<string, string>): void {
  for (const [source, target] of Object.entries(LABEL_TARGETS)) {
    for (const element of document.querySelectorAll(`[${source}]`)) {
      const label = labels[element.getAttribute(source) ?? ''];
      if (target === 'textContent') element.textContent = label;
      else element.setAttribute(target, label);
    }
  }
}

function otherLanguage(): Language {
  return language.value === 'en' ? 'ja' : 'en';
}

function preferredLanguage(): Language {
  const tags = [browserStorage.read(STORAGE_KEY) ?? '', ...navigator.languages];
  const languages = tags.map((tag) => tag.split('-')[0].toLowerCase());
  return languages.find((name): name is Language => Object.hasOwn(TRANSLATIONS, name)) ?? 'en';
}
