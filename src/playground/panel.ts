// What is said of the step and of the selected city.
import { formatRuns, shorten } from '../task/quote.js';
import { cityNumber, NO_CITY, ROOT } from '../task/tree.js';
import { byId, setAvailable } from './dom.js';
import type { Draft } from './draft.js';
import type { Scene } from './scene.js';
import type { Words } from './words/english.js';
import { NOTHING, say } from './words/language.js';

export function showSteps({ raftings }: Scene, { made, total }: Draft): void {
  const slider = byId<HTMLInputElement>('step');
  slider.max = String(total);
  slider.value = String(made);
  const latest = raftings.at(-1);
  say('step-text', (words: Words): string =>
    latest ? words.step(made, total, latest.end) : total === 0 ? words.fixed.noRaftings : words.beforeFirst,
  );
  setAvailable('play', total > 0);
  setAvailable('back', made > 0);
  setAvailable('forward', made < total);
}

export function showCity(scene: Scene, draft: Draft): void {
  const { selected, lighting } = scene;
  const isSelected = selected !== NO_CITY;
  setAvailable('add', isSelected);
  setAvailable('remove', isSelected && draft.endsAt(cityNumber(selected)));
  const field = byId<HTMLInputElement>('city');
  if (field !== document.activeElement) field.value = isSelected ? String(cityNumber(selected)) : '';
  say('city-cost', (words: Words): string =>
    isSelected ? words.cityCost(cityNumber(selected), lighting.tree.cost[selected]) : words.chooseCity,
  );
  say('city-lamp', isSelected ? (words: Words): string => describeLamp(scene, words) : NOTHING);
  say('city-light', isSelected ? (words: Words): string => describeLight(scene, words) : NOTHING);
}

function describeLamp({ lighting, selected, reached }: Scene, words: Words): string {
  if (reached.length === 0) return words.lampOff;
  const list = shorten(formatRuns(reached.map(cityNumber)), 60).replace(/[^ ]*…$/, '…');
  return words.lampOn(lighting.strength[selected], reached.length, list);
}

function describeLight({ lighting, selected, lightSource }: Scene, words: Words): string {
  if (lighting.strength[ROOT] === 0) return words.noLamp;
  if (lightSource === NO_CITY) return words.shortfall(lighting.shortfall(selected));
  if (lightSource === selected) return words.litByItself;
  const { depth } = lighting.tree;
  return words.litBy(cityNumber(lightSource), depth[selected] - depth[lightSource]);
}
