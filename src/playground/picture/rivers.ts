// Draws the rivers: a thin line (a riverbed) for each, and a wider one (a flow) for each that carries raftings.
// Painting them is most of what a zoom step costs, so many rivers share one SVG element, and none is stroked twice.
import { ROOT } from '../../task/tree.js';
import { byId } from '../dom.js';

/** One command of an SVG path. The first group is the point at which the command ends. */
const PATH_COMMAND = /[A-Z](?:[^A-Z]* )?([^A-Z]+)/g;

export class Rivers {
  /** For each city, its river cut into short paths. The rivers of stacked leaves have most of these in common. */
  private readonly segments: string[][];
  /** The flows' elements, keyed by style and path. The browser need not repaint one that the next scene reuses. */
  private flows: Map<string, SVGPathElement> = new Map();

  /** Draws the riverbeds. `paths` holds an SVG path for each city: the river from its parent. */
  constructor(paths: string[]) {
    this.segments = paths.map(splitPath);
    byId('riverbeds').setAttribute('d', joinSegments(this.segments));
    byId('flows').replaceChildren();
  }

  /** `raftings` has how many raftings pass each city. The rivers to the cities of `latestRoute` get another colour. */
  drawFlows(raftings: Int32Array, latestRoute: Set<number>): void {
    const ordinary: number[] = [];
    const latest: number[] = [];
    for (const [city, count] of raftings.entries()) {
      if (city !== ROOT && count > 0) (latestRoute.has(city) ? latest : ordinary).push(city);
    }

    const flows = new Map<string, SVGPathElement>();
    for (const cities of [ordinary, latest]) {
      for (const [count, path] of this.pathsByCount(cities, raftings)) {
        const style = flowStyle(count, cities === latest);
        const key = style + path;
        flows.set(key, this.flows.get(key) ?? addFlow(style, path, cities === latest));
      }
    }
    for (const [key, element] of this.flows) if (!flows.has(key)) element.remove();
    this.flows = flows;
  }

  /** Groups the rivers to these cities by their number of raftings, and joins each group into one path. */
  private pathsByCount(cities: number[], raftings: Int32Array): [count: number, path: string][] {
    const groups = new Map<number, string[][]>();
    for (const city of cities) {
      const group = groups.get(raftings[city]) ?? [];
      group.push(this.segments[city]);
      groups.set(raftings[city], group);
    }
    return Array.from(groups, ([count, rivers]) => [count, joinSegments(rivers)]);
  }
}

/** Cuts an SVG path into a path for each of its lines and curves. */
function splitPath(path: string): string[] {
  const commands = Array.from(path.matchAll(PATH_COMMAND));
  return commands.slice(1).map(([command], previous) => `M${commands[previous][1]}${command}`);
}

/** One path that holds each segment of these rivers once. */
function joinSegments(rivers: string[][]): string {
  return [...new Set(rivers.flat())].join('');
}

function flowStyle(raftings: number, isLatest: boolean): string {
  const width = 1.5 + 2.2 * Math.log2(1 + raftings);
  return `--width: ${width}${isLatest ? '; stroke: var(--latest)' : ''}`;
}

/**
 * SVG paints later elements on top. Rivers overlap, and no other flow may hide the latest rafting, so its elements go
 * last and all others first. The others have one colour, so their order among themselves does not show.
 */
function addFlow(style: string, path: string, isLatest: boolean): SVGPathElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  element.setAttribute('style', style);
  element.setAttribute('d', path);
  byId('flows').insertAdjacentElement(isLatest ? 'beforeend' : 'afterbegin', element);
  return element;
}
