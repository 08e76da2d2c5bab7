// What stands above the picture: the title, the plan's totals, the verdict, the button that hides the answer, and
// the note on an example.
import { computed, effect } from '@preact/signals-core';
import { byId, setText } from '../dom.js';
import { toggleAnswer } from '../state/answer.js';
import { isSameProblem } from '../state/same-problem.js';
import { exampleNote, verdictOn } from '../state/status.js';
import { initialState, pageData, problem, scene, state, stateField, updateOnClick } from '../store.js';
import { bindText, translations } from './language.js';

export function connectHeader(): void {
  // The title is the name of the file that `view` read, so it is hidden for any other input.
  const title = computed(() => (isSameProblem(problem.value, initialState.problem) ? pageData.title : ''));
  effect(() => {
    const { name } = translations.value.labels;
    setText('title', title.value);
    document.title = title.value ? `${title.value} · ${name}` : name;
  });

  effect(() => {
    const { message, tone, areTotalsStale } = verdictOn(state.value, scene.value);
    setText('cost', scene.value.cost);
    setText('least', state.value.isAnswerHidden ? '?' : state.value.cheapest.cost);
    setText('dark', scene.value.dark.length);
    byId('totals').classList.toggle('stale', areTotalsStale);
    setText('verdict', message(translations.value));
    byId('verdict').className = tone;
  });

  bindText('example-note', (texts) => exampleNote(state.value)?.(texts));

  updateOnClick('hide-answer', toggleAnswer);
  const isAnswerHidden = stateField('isAnswerHidden');
  effect(() => {
    const { labels } = translations.value;
    const label = isAnswerHidden.value ? labels.showAnswer : labels.hideAnswer;
    setText('hide-answer-label', label);
    byId('hide-answer').title = label;
    byId('hide-answer').classList.toggle('on', isAnswerHidden.value);
  });
}
