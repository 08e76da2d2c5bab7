// Draws the rivers with as few elements and strokes as possible, because they are most of what a zoom step costs.
// `rivers` holds an SVG path for each city: the river from its parent.
import { byId } from '../dom.js';

/** One command of an SVG path, with the point at which it ends as the first group. */
const PATH_COMMAND = /[A-Z](?:[^A-Z]* )?([^A-Z]+)/g;

/** Draws every river as a thin line. */
export function drawRiverbeds(rivers: string[]): void {
  byId('riverbeds').setAttribute('d', joinPaths(rivers));
}

/** Draws the rivers that carry rafts, wider for more rafts. Rivers of the same width and colour share an element. */
export function drawFlows(rivers: string[], rafts: Int32Array, latestRoute: Set<number>): void {
  const riversByStyle = new Map<string, string[]>();
  for (const [city, river] of rivers.entries()) {
    if (river === '' || rafts[city] === 0) continue;
    const width = 1.5 + 2.2 * Math.log2(1 + rafts[city]);
    const style = `--width: ${width}px${latestRoute.has(city) ? '; stroke: var(--latest)' : ''}`;
    if (!riversByStyle.has(style)) riversByStyle.set(style, []);
    riversByStyle.get(style)?.push(river);
  }
  const paths = Array.from(riversByStyle, ([style, group]) => {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('style', style);
    path.setAttribute('d', joinPaths(group));
    return path;
  });
  byId('flows').replaceChildren(...paths);
}

/** The rivers of stacked leaves overlap for most of their length, so each stretch is kept only once. */
function joinPaths(rivers: string[]): string {
  const stretches = new Set<string>();
  for (const river of rivers) {
    let from = '';
    for (const [command, to] of river.matchAll(PATH_COMMAND)) {
      if (from !== '') stretches.add(`M${from}${command}`);
      from = to;
    }
  }
  return [...stretches].join('');
}
