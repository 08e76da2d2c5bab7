// The City section: the field that selects a city, the buttons that edit the plan there, and facts about that city.
import { effect } from '@preact/signals-core';
import { formatRuns, shorten } from '../../task/quote.js';
import { cityNumber, NO_CITY, ROOT } from '../../task/tree.js';
import { byId, fieldText, ignoreWheel, setAvailable, setFieldText } from '../dom.js';
import type { Scene } from '../picture/scene.js';
import { addRafting, canAddRafting, canRemoveRafting, removeRafting } from '../state/plan.js';
import { hasCityError, typeCity } from '../state/selection.js';
import type { Change } from '../state/state.js';
import { scene, selectedCity, state, tree, update } from '../store.js';
import type { Translations } from '../translations/english.js';
import { bindText } from './language.js';
import type { Picture } from './picture.js';

const MAX_CITY_LIST_LENGTH = 60;

export function connectCity(picture: Picture): void {
  const input = byId<HTMLInputElement>('city');
  input.addEventListener('input', () => {
    update((current) => typeCity(current, fieldText(input)));
    picture.zoomToSelection();
  });
  ignoreWheel(input);
  byId('add').addEventListener('click', () => editPlanKeepingLayout(addRafting));
  byId('remove').addEventListener('click', () => editPlanKeepingLayout(removeRafting));

  effect(() => {
    setFieldText(input, state.value.cityText);
    input.max = String(tree.value.size);
    input.setAttribute('aria-invalid', String(hasCityError(state.value)));
    byId('city-cost').classList.toggle('bad', hasCityError(state.value));
    setAvailable('add', canAddRafting(state.value));
    setAvailable('remove', canRemoveRafting(state.value));
  });

  bindText('city-cost', (texts) => {
    const city = selectedCity.value;
    if (hasCityError(state.value)) return texts.noSuchCity(tree.value.size);
    return city === NO_CITY ? texts.chooseCity : texts.cityCost(cityNumber(city), tree.value.cost[city]);
  });
  bindText('city-lamp', (texts) => describeLamp(scene.value, texts));
  bindText('city-light', (texts) => describeLight(scene.value, texts));
}

/**
 * An edit clears the message below the plan box, which would move the Add and Remove buttons up and away from the
 * pointer. So the box is first fixed at its present height.
 */
function editPlanKeepingLayout(change: Change): void {
  const box = byId('plan-box');
  box.style.minHeight = `${box.getBoundingClientRect().height}px`;
  update(change);
}

function describeLamp({ lighting, selected, reached }: Scene, texts: Translations): string {
  if (selected === NO_CITY) return '';
  if (reached.length === 0) return texts.lampOff;
  // If the list is shortened in the middle of a number, drop the rest of that number.
  const list = shorten(formatRuns(reached.map(cityNumber)), MAX_CITY_LIST_LENGTH).replace(/[^ ]*…$/, '…');
  return texts.lampOn(lighting.strength[selected], reached.length, list);
}

function describeLight({ lighting, selected, lightSource }: Scene, texts: Translations): string {
  if (selected === NO_CITY) return '';
  if (lighting.strength[ROOT] === 0) return texts.noLamp;
  if (lightSource === NO_CITY) return texts.shortfall(lighting.shortfall(selected));
  if (lightSource === selected) return texts.litByItself;
  const { depth } = lighting.tree;
  return texts.litBy(cityNumber(lightSource), depth[selected] - depth[lightSource]);
}
