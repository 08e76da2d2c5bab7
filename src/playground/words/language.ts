// Puts words on the page, and remembers how, so that a change of language can put them all there again.
import { byId, setText } from '../dom.js';
import { ENGLISH, type Words } from './english.js';
import { JAPANESE } from './japanese.js';

/** Something to say, in whichever language. */
export type Saying = (words: Words) => string;
export const NOTHING: Saying = (): string => '';

type Language = 'en' | 'ja';
const WORDS: Record<Language, Words> = { en: ENGLISH, ja: JAPANESE };
const STORAGE_KEY: string = 'river-rafting-language';

/** By a data attribute of page.html: the attribute that it fills. */
const WORDED: Record<string, string> = { label: 'aria-label', group: 'label', placeholder: 'placeholder' };

const writers: Map<string, (words: Words) => void> = new Map();
let language: Language = preferredLanguage();

/** Runs `write` now and at each change of language, until another takes its name. */
export function keepWritten(name: string, write: (words: Words) => void): void {
  writers.set(name, write);
  write(WORDS[language]);
}

export function say(id: string, saying: Saying): void {
  keepWritten(id, (words: Words): void => setText(id, saying(words)));
}

export function connectLanguage(): void {
  keepWritten('page', writeFixedWords);
  byId('language').addEventListener('click', (): void => {
    language = otherLanguage();
    for (const write of writers.values()) write(WORDS[language]);
    withStorage((storage: Storage): void => storage.setItem(STORAGE_KEY, language));
  });
}

function writeFixedWords({ fixed }: Words): void {
  document.documentElement.lang = language;
  // The switch is for those who cannot read the page as it is.
  Object.assign(byId('language'), { lang: otherLanguage(), textContent: language === 'en' ? '日本語' : 'English' });
  for (const kind of ['text', ...Object.keys(WORDED)]) {
    for (const element of document.querySelectorAll(`[data-${kind}]`)) {
      const text = fixed[element.getAttribute(`data-${kind}`) as keyof Words['fixed']];
      if (kind === 'text') element.textContent = text;
      else element.setAttribute(WORDED[kind], text);
    }
  }
}

function otherLanguage(): Language {
  return language === 'en' ? 'ja' : 'en';
}

function preferredLanguage(): Language {
  const chosen = withStorage((storage: Storage): string | null => storage.getItem(STORAGE_KEY));
  const wishes = [chosen ?? '', ...navigator.languages].map((tag: string): string => tag.split('-')[0].toLowerCase());
  return wishes.find((wish: string): wish is Language => Object.hasOwn(WORDS, wish)) ?? 'en';
}

/** A browser may forbid storage. The choice then lasts until a reload. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
