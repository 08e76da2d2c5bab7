// Draws rivers with as few elements and strokes as will do, as that is most of what a zoom step costs.
import { byId } from '../dom.js';

/** `rivers` are SVG paths, by city. */
export function drawRiverbeds(rivers: string[]): void {
  byId('riverbeds').setAttribute('d', joined(rivers));
}

/** One path for each number of rafts, and others for the way of the latest rafting. */
export function drawFlows(rivers: string[], rafts: Int32Array, latestWay: Set<number>): void {
  const flows = new Map<string, string[]>();
  for (const [city, river] of rivers.entries()) {
    if (river === '' || rafts[city] === 0) continue;
    const style = `--width: ${1.5 + 2.2 * Math.log2(1 + rafts[city])}px${latestWay.has(city) ? '; stroke: var(--latest)' : ''}`;
    if (!flows.has(style)) flows.set(style, []);
    flows.get(style)?.push(river);
  }
  const paths = Array.from(flows, ([style, alike]: [string, string[]]): SVGPathElement => {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('style', style);
    path.setAttribute('d', joined(alike));
    return path;
  });
  byId('flows').replaceChildren(...paths);
}

/** Stacked leaves share most of their way, and each stretch of it is kept once. */
function joined(rivers: string[]): string {
  const stretches = new Set<string>();
  for (const river of rivers) {
    let from = '';
    for (const [step, to] of river.matchAll(/[A-Z](?:[^A-Z]* )?([^A-Z]+)/g)) {
      if (from !== '') stretches.add(`M${from}${step}`);
      from = to;
    }
  }
  return [...stretches].join('');
}
