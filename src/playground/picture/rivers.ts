// Draws the rivers with as few elements and strokes as possible, because they are most of what a zoom step costs.
import { ROOT } from '../../task/tree.js';
import { byId } from '../dom.js';

/** One command of an SVG path, with the point at which it ends as the first group. */
const PATH_COMMAND = /[A-Z](?:[^A-Z]* )?([^A-Z]+)/g;

export class Rivers {
  /** For each city, its river cut into stretches. The rivers of stacked leaves share most of theirs. */
  private readonly stretches: string[][];
  /** The elements that are drawn now, by their style and path. Keeping one saves the browser from painting it again. */
  private flows: Map<string, SVGPathElement> = new Map();

  /** Draws every river as a thin line. `paths` holds an SVG path for each city: the river from its parent. */
  constructor(paths: string[]) {
    this.stretches = paths.map(stretchesOf);
    byId('riverbeds').setAttribute('d', joinStretches(this.stretches));
    byId('flows').replaceChildren();
  }

  /** Draws the rivers that carry rafts, wider for more rafts. Rivers of the same width and colour share an element. */
  drawFlows(rafts: Int32Array, latestRoute: Set<number>): void {
    const riversByStyle = new Map<string, string[][]>();
    for (const [city, river] of this.stretches.entries()) {
      if (city === ROOT || rafts[city] === 0) continue;
      const width = 1.5 + 2.2 * Math.log2(1 + rafts[city]);
      const style = `--width: ${width}px${latestRoute.has(city) ? '; stroke: var(--latest)' : ''}`;
      if (!riversByStyle.has(style)) riversByStyle.set(style, []);
      riversByStyle.get(style)?.push(river);
    }
    const flows = new Map<string, SVGPathElement>();
    for (const [style, rivers] of riversByStyle) {
      const path = joinStretches(rivers);
      flows.set(style + path, this.flows.get(style + path) ?? byId('flows').appendChild(createPath(style, path)));
    }
    for (const [key, element] of this.flows) if (!flows.has(key)) element.remove();
    this.flows = flows;
  }
}

/** A path for each command of the given one. */
function stretchesOf(path: string): string[] {
  const commands = Array.from(path.matchAll(PATH_COMMAND));
  return commands.slice(1).map(([command], previous) => `M${commands[previous][1]}${command}`);
}

/** One path with each stretch of these rivers once. */
function joinStretches(rivers: string[][]): string {
  return [...new Set(rivers.flat())].join('');
}

function createPath(style: string, path: string): SVGPathElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  element.setAttribute('style', style);
  element.setAttribute('d', path);
  return element;
}
