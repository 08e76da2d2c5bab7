// The picture: one glyph a city, over the rivers.
import { cityIndex, cityNumber, NO_CITY, ROOT, type Tree } from '../../task/tree.js';
import type { Camera } from './camera.js';
import { byId } from './dom.js';
import type { Point } from './folding.js';
import type { Layout } from './layout.js';
import type { Scene } from './scene.js';

/** In pixels: the cell for which a glyph is drawn, and the least cells that have room for each kind of label. */
export const FULL_CELL: number = 96;
const DETAILED_CELL: number = 68;
const NUMBERED_CELL: number = 24;

/** A tap this many pixels from a city still means that city. */
const TAP_RADIUS: number = 24;

export class Drawing {
  private readonly glyphs: SVGGElement[];
  private readonly flows: SVGPathElement[];
  private placedFor: string = '';

  constructor(
    tree: Tree,
    private readonly layout: Layout,
  ) {
    byId('riverbeds').setAttribute('d', layout.rivers.join(''));
    this.flows = layout.rivers.map((river: string): SVGPathElement => {
      const flow = byId('flow-template').cloneNode() as SVGPathElement;
      flow.removeAttribute('id');
      flow.setAttribute('d', river);
      return flow;
    });
    this.glyphs = Array.from(tree.cost, (cost: number, city: number): SVGGElement => {
      const glyph = byId('city-template').cloneNode(true) as SVGGElement;
      glyph.id = `city-${cityNumber(city)}`;
      label(glyph, 'number', cityNumber(city));
      label(glyph, 'cost', cost);
      return glyph;
    });
    byId('cities').append(...this.glyphs);
  }

  place(camera: Camera): void {
    const { origin, cell } = camera;
    byId('world').setAttribute('transform', `translate(${origin.x} ${origin.y})`);
    this.hideWhatIsAway(camera);
    if (this.placedFor === `${cell.x} ${cell.y}`) return;
    this.placedFor = `${cell.x} ${cell.y}`;
    const detail = cell.x >= DETAILED_CELL ? 'all' : cell.x >= NUMBERED_CELL ? 'numbers' : 'dots';
    // A glyph without its labels may fill more of its cell.
    const size = Math.max(
      0.13,
      cell.x / FULL_CELL,
      Math.min(cell.x / (detail === 'dots' ? 64 : 50), DETAILED_CELL / FULL_CELL),
    );
    byId('map').dataset.detail = detail;
    byId('rivers').style.setProperty('--size', String(Math.max(0.35, Math.min(size, cell.x / 60))));
    byId('rivers').setAttribute('transform', `scale(${cell.x} ${cell.y})`);
    for (const [city, { x, y }] of this.layout.cities.entries()) {
      this.glyphs[city].setAttribute('transform', `translate(${x * cell.x} ${y * cell.y}) scale(${size})`);
    }
  }

  paint({ lighting, raftings, selected, reached, lightSource, latestEnd }: Scene): void {
    const inReach = new Set(reached);
    const ending = new Int32Array(lighting.tree.size);
    for (const { end, count } of raftings) ending[cityIndex(end)] += count;
    const latestWay = new Set<number>();
    for (let city = latestEnd; city !== NO_CITY; city = lighting.tree.parent[city]) latestWay.add(city);

    for (const [city, glyph] of this.glyphs.entries()) {
      const strength = lighting.strength[city];
      glyph.classList.toggle('lit', lighting.isLit(city));
      glyph.classList.toggle('shining', strength > 0);
      glyph.classList.toggle('ending', ending[city] > 0);
      glyph.classList.toggle('selected', city === selected);
      glyph.classList.toggle('reached', inReach.has(city));
      glyph.classList.toggle('source', city === lightSource);
      label(glyph, 'strength', strength);
      label(glyph, 'ends', `×${ending[city]}`);
      this.flows[city].style.setProperty('--width', `${1.5 + 2.2 * Math.log2(1 + strength)}px`);
      this.flows[city].classList.toggle('latest', latestWay.has(city));
    }
    byId('flows').replaceChildren(
      ...this.flows.filter((_: SVGPathElement, city: number): boolean => city !== ROOT && lighting.strength[city] > 0),
    );
  }

  cityNear(point: Point, camera: Camera): number {
    const distances = this.layout.cities.map((place: Point): number => {
      const { x, y } = camera.toWindow(place);
      return Math.hypot(x - point.x, y - point.y);
    });
    const least = Math.min(...distances);
    return least <= Math.max(TAP_RADIUS, camera.cell.x / 2.5) ? distances.indexOf(least) : NO_CITY;
  }

  /** Labels are slow to lay out, and when they show, most cities are outside the window. */
  private hideWhatIsAway(camera: Camera): void {
    const margin = camera.cell.x;
    for (const [city, place] of this.layout.cities.entries()) {
      const { x, y } = camera.toWindow(place);
      const isAway = Math.min(x, y, window.innerWidth - x, window.innerHeight - y) < -margin;
      this.glyphs[city].classList.toggle('away', isAway);
    }
  }
}

/** Sets a label's text, and sizes the plate behind it if it has one. */
function label(glyph: SVGGElement, name: string, value: string | number): void {
  const text = glyph.querySelector(`.${name} text`) as SVGTextElement;
  const content = String(value);
  if (text.textContent === content) return;
  text.textContent = content;
  const width = Math.max(18, 7.4 * content.length + 8);
  const plate = text.previousElementSibling;
  plate?.setAttribute('x', String(-width / 2));
  plate?.setAttribute('width', String(width));
  if (name === 'number' && content.length > 2) text.style.fontSize = content.length > 3 ? '12.5px' : '16px';
}
