// What stands above the picture: the title, the plan's totals, the verdict, and a note on a link or an example.
import { computed, effect } from '@preact/signals-core';
import { byId, setText } from '../dom.js';
import { exampleNote } from '../state/examples.js';
import { isSameProblem } from '../state/input.js';
import { describeNotice, verdictOn } from '../state/status.js';
import { initialState, pageData, problem, scene, state } from '../store.js';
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
    setText('least', state.value.cheapest.cost);
    setText('dark', scene.value.dark.length);
    byId('totals').classList.toggle('stale', areTotalsStale);
    setText('verdict', message(translations.value));
    byId('verdict').className = tone;
  });

  bindText('example-note', (texts) => exampleNote(state.value)?.(texts));
  bindText('link-message', (texts) => {
    const notice = state.value.notice && describeNotice(state.value.notice);
    return notice?.place === 'link' ? notice.message(texts) : undefined;
  });
}
