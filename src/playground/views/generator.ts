// The form that makes an input as the `generate` command does.
import { effect } from '@preact/signals-core';
import { COST_PATTERNS } from '../../generate/cost-patterns.js';
import { NEEDLES } from '../../generate/needles/needles.js';
import { SHAPES } from '../../generate/shapes.js';
import { byId, fieldText, ignoreWheel, revealPicture, setFieldText, setText } from '../dom.js';
import { changeForm, editForm, pressGenerate } from '../state/generator.js';
import { findBadNumber, NEEDLE_PREFIX, needleOf, toCommand } from '../state/generator-form.js';
import { hasError } from '../state/text-box.js';
import { state, stateField, update } from '../store.js';
import type { Translations } from '../translations/english.js';
import { translations } from './language.js';
import { revealMessage } from './messages.js';

export function connectGenerator(): void {
  addOptions('shapes', Object.keys(SHAPES), (texts) => texts.shapes);
  addOptions('needles', Object.keys(NEEDLES), (texts) => texts.needles, NEEDLE_PREFIX);
  addOptions('costs', Object.keys(COST_PATTERNS), (texts) => texts.costPatterns);

  const form = stateField('generatorForm');
  for (const name of ['shape', 'costs', 'size', 'seed'] as const) {
    const element = byId<HTMLInputElement | HTMLSelectElement>(name);
    element.addEventListener('input', () => update((current) => editForm(current, name, fieldText(element))));
    element.addEventListener('change', () => {
      update((current) => changeForm(current, name, fieldText(element)));
      revealMessage('generator');
    });
    ignoreWheel(element);
    effect(() => setFieldText(element, form.value[name]));
  }
  byId('generate').addEventListener('click', () => {
    update(pressGenerate);
    if (findBadNumber(form.value)) revealMessage('generator');
    else revealPicture();
  });

  effect(() => {
    const { generatedFrom, inputBox } = state.value;
    const badField = findBadNumber(form.value)?.field;
    for (const name of ['size', 'seed']) byId(name).setAttribute('aria-invalid', String(name === badField));
    byId<HTMLSelectElement>('costs').disabled = needleOf(form.value) !== undefined;
    byId('generated').hidden = !generatedFrom || hasError(inputBox);
    setText('generated-command', generatedFrom ? toCommand(generatedFrom) : '');
  });
}

/** Each option shows the name that the command uses, and a description in the page's language. */
function addOptions(
  id: string,
  names: string[],
  descriptionsIn: (texts: Translations) => Record<string, string>,
  valuePrefix: string = '',
): void {
  for (const name of names) {
    const option = byId(id).appendChild(new Option('', valuePrefix + name));
    effect(() => {
      option.text = `${name}: ${descriptionsIn(translations.value)[name]}`;
    });
  }
}
