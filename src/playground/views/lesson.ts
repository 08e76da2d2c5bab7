// The lesson: the statement, the hints and the editorial. scripts/lesson writes its HTML when the page is built. It
// stands beside the picture on a wide screen, and covers the rest of the page on any other.
import { effect, signal } from '@preact/signals-core';
import { parse } from '../../task/parse.js';
import { byId, revealInPanel, revealPicture } from '../dom.js';
import { exampleOf } from '../state/examples.js';
import { lessonButtonChanges, type Opening, returnLabel, toggleLesson } from '../state/lesson.js';
import { state, stateField, update, updateOnClick } from '../store.js';
import { copyText } from './copy.js';
import { bindText, type Language, language } from './language.js';
import { ReadingPlace } from './reading-place.js';

const roomBesidePicture = matchMedia('(min-width: 75em)');
const fitsBesidePicture = signal(roomBesidePicture.matches);
const isOpen = stateField('isLessonOpen');
const isAnswerHidden = stateField('isAnswerHidden');
const panel = byId('lesson');
const text = byId('lesson-text');

export function connectLesson(): void {
  roomBesidePicture.addEventListener('change', ({ matches }) => {
    fitsBesidePicture.value = matches;
  });
  byId('lesson-toggle').addEventListener('click', () => {
    update(toggleLesson);
    if (isOpen.value) text.focus({ preventScroll: true });
  });
  updateOnClick('lesson-close', toggleLesson);
  updateOnClick('lesson-return', toggleLesson);
  bindText('lesson-return', (texts) => (isPictureCovered() ? returnLabel(state.value)?.(texts) : undefined));
  for (const part of ['statement', 'hints', 'editorial']) {
    byId(`to-${part}`).addEventListener('click', () => scrollToPart(byId(`lesson-${part}`)));
  }
  text.addEventListener('click', (event) => {
    const button = (event.target as Element).closest('button');
    if (button?.dataset.input) openInput(button.dataset.input, button.dataset.opening as Opening);
    if (button?.matches('.copy-program')) {
      void copyText(button.nextElementSibling?.textContent ?? '', { kind: 'programCopied' });
    }
  });

  const place = new ReadingPlace(text);
  effect(() => {
    placePanel(isOpen.value, fitsBesidePicture.value);
    if (isOpen.value && text.lang !== language.value) drawText(language.value);
    // Once the text is drawn, its folds follow the answer even while the lesson is closed.
    if (text.lang !== '') foldSampleAnswers(isAnswerHidden.value);
    if (isOpen.value) place.restore();
  });
}

export function isPictureCovered(): boolean {
  return isOpen.value && !fitsBesidePicture.value;
}

function placePanel(isShown: boolean, isBeside: boolean): void {
  const place = isBeside ? 'beside' : 'covering';
  panel.hidden = !isShown;
  document.body.dataset.lesson = isShown ? place : 'closed';
  byId('lesson-toggle').setAttribute('aria-expanded', String(isShown));
  // A screen reader looks for the page's main part, and <main> is hidden while the lesson covers it.
  panel.setAttribute('role', isBeside ? 'region' : 'main');
  if (isShown && !isBeside) window.scrollTo(0, 0);
}

/** The HTML is parsed only now, so that a page whose lesson is never opened loads no slower for it. */
function drawText(newLanguage: Language): void {
  const lessons: Record<Language, string> = JSON.parse(byId('lessons').textContent ?? '');
  // Every language has the same folds in the same order, so those that were open stay open.
  const wereOpen = Array.from(text.querySelectorAll('details'), ({ open }) => open);
  text.innerHTML = lessons[newLanguage];
  text.lang = newLanguage;
  for (const [index, fold] of text.querySelectorAll('details').entries()) fold.open = wereOpen[index] ?? false;
}

/** Acts only when the answer is hidden or shown, so that a fold which the reader has opened since then stays open. */
function foldSampleAnswers(areHidden: boolean): void {
  const answers = areHidden ? 'hidden' : 'shown';
  if (text.dataset.answers === answers) return;
  text.dataset.answers = answers;
  for (const fold of text.querySelectorAll<HTMLDetailsElement>('.sample-answer')) fold.open = !areHidden;
}

function scrollToPart(part: HTMLElement): void {
  text.scrollTop += part.getBoundingClientRect().top - text.getBoundingClientRect().top;
  part.focus({ preventScroll: true });
}

function openInput(input: string, opening: Opening): void {
  const problem = parse(input);
  const example = exampleOf(problem) ?? { problem };
  for (const change of lessonButtonChanges(example, opening, isPictureCovered())) update(change);
  revealPicture();
  // The buttons that the reader wants next: Add a rafting, or Cheapest.
  revealInPanel(byId(opening === 'try' ? 'city-section' : 'plan-section'));
}
