// The words beside the picture.
import { formatRuns, plural, shorten } from '../../task/quote.js';
import { cityNumber, NO_CITY } from '../../task/tree.js';
import { byId, setAvailable, setText } from './dom.js';
import type { Draft } from './draft.js';
import type { Scene } from './scene.js';

export function showPanel(scene: Scene, draft: Draft, leastCost: number): void {
  showTotals(scene, leastCost);
  showSteps(scene, draft);
  showCity(scene, draft);
}

function showTotals({ cost, dark }: Scene, leastCost: number): void {
  setText('cost', cost);
  setText('least', leastCost);
  setText('dark', dark.length);
  const gap =
    cost === leastCost
      ? 'at the least cost'
      : `${Math.abs(cost - leastCost)} ${cost > leastCost ? 'above' : 'below'} the least cost`;
  setText(
    'verdict',
    dark.length > 0 ? `${plural(dark.length, 'city is', 'cities are')} dark, ${gap}` : `All lit, ${gap}`,
  );
  byId('verdict').className = dark.length > 0 ? 'bad' : cost > leastCost ? 'dear' : 'best';
}

function showSteps({ raftings }: Scene, { made, total }: Draft): void {
  const slider = byId<HTMLInputElement>('step');
  slider.max = String(total);
  slider.value = String(made);
  const latest = raftings.at(-1);
  const before = total === 0 ? 'No raftings' : 'Before the first rafting';
  setText('step-text', latest ? `Rafting ${made} of ${total}, to city ${latest.end}` : before);
  setAvailable('play', total > 0);
  setAvailable('back', made > 0);
  setAvailable('forward', made < total);
}

function showCity(scene: Scene, draft: Draft): void {
  const { selected, lighting } = scene;
  const isSelected = selected !== NO_CITY;
  setAvailable('add', isSelected);
  setAvailable('remove', isSelected && draft.endsAt(cityNumber(selected)));
  const field = byId<HTMLInputElement>('city');
  if (field !== document.activeElement) field.value = isSelected ? String(cityNumber(selected)) : '';
  setText(
    'city-cost',
    isSelected
      ? `A rafting to city ${cityNumber(selected)} costs ${lighting.tree.cost[selected]}.`
      : 'Tap a city, or type its number.',
  );
  setText('city-lamp', isSelected ? describeLamp(scene) : '');
  setText('city-light', isSelected ? describeLight(scene) : '');
}

function describeLamp({ lighting, selected, reached }: Scene): string {
  if (reached.length === 0) return 'Its lamp is off: no rafting passes here.';
  const list = shorten(formatRuns(reached.map(cityNumber)), 60).replace(/[^ ]*…$/, '…');
  return `Its lamp has strength ${lighting.strength[selected]} and reaches ${plural(reached.length, 'city', 'cities')}: ${list}`;
}

function describeLight({ lighting, selected, lightSource }: Scene): string {
  if (lightSource === NO_CITY)
    return `It is dark: the light stops ${plural(lighting.shortfall(selected), 'road')} short.`;
  if (lightSource === selected) return 'It is lit by its own lamp.';
  const roads = lighting.tree.depth[selected] - lighting.tree.depth[lightSource];
  return `It is lit by the lamp at city ${cityNumber(lightSource)}, ${plural(roads, 'road')} away.`;
}
