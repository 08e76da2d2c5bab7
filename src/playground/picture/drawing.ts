// The picture: one glyph a city, over the rivers.
import { cityIndex, NO_CITY, ROOT, type Tree } from '../../task/tree.js';
import { byId } from '../dom.js';
import type { Scene } from '../scene.js';
import { drawArrows } from './arrows.js';
import { type Badge, placeBadges } from './badges.js';
import type { Camera } from './camera.js';
import type { Point } from './folding.js';
import { type BadgeName, BODY_RADIUS, type Detail, Glyph } from './glyph.js';
import type { Layout } from './layout.js';
import { drawFlows, drawRiverbeds } from './rivers.js';

/** In pixels: the cell for which a glyph is drawn, and the least cells that have room for each kind of label. */
export const FULL_CELL: number = 96;
const DETAILED_CELL: number = 68;
const NUMBERED_CELL: number = 24;

const MOST_UNCROWDED: number = 150;

/** A tap this many pixels from a city still means that city. */
const TAP_RADIUS: number = 24;

export class Drawing {
  private readonly glyphs: Glyph[];
  /** The size of cell for which the badges were placed. */
  private badgedFor: string = '';

  constructor(
    private readonly tree: Tree,
    private readonly layout: Layout,
    private readonly camera: Camera,
  ) {
    drawRiverbeds(layout.rivers);
    this.glyphs = Array.from(tree.cost, (cost: number, city: number): Glyph => new Glyph(city, cost));
    byId('cities').replaceChildren(...this.glyphs.map(({ element }: Glyph): SVGGElement => element));
  }

  place(): void {
    const { origin, cell } = this.camera;
    const detail: Detail = cell.x >= DETAILED_CELL ? 'all' : cell.x >= NUMBERED_CELL ? 'numbers' : 'dots';
    // A glyph without its labels may fill more of its cell.
    const size = Math.max(
      0.13,
      cell.x / FULL_CELL,
      Math.min(cell.x / (detail === 'dots' ? 64 : 50), DETAILED_CELL / FULL_CELL),
    );
    const places = this.layout.cities.map(({ x, y }: Point): Point => ({ x: x * cell.x, y: y * cell.y }));
    if (this.badgedFor !== `${cell.x} ${cell.y}`) {
      this.fitBadges(places, size, detail);
      drawArrows(this.layout.arrows, cell);
      this.flagSource(places[ROOT], size, detail);
    }
    this.badgedFor = `${cell.x} ${cell.y}`;

    byId('map').dataset.detail = detail;
    byId('world').setAttribute('transform', `translate(${origin.x} ${origin.y})`);
    byId('rivers').style.setProperty('--size', String(Math.max(0.35, Math.min(size, cell.x / 60))));
    byId('rivers').setAttribute('transform', `scale(${cell.x} ${cell.y})`);
    const { width, height } = this.camera.window;
    for (const [city, place] of places.entries()) {
      const [x, y] = [origin.x + place.x, origin.y + place.y];
      if (Math.min(x, y, width - x, height - y) < -cell.x) this.glyphs[city].hide();
      else this.glyphs[city].show(place, size, detail);
    }
  }

  paint({ lighting, raftings, selected, reached, lightSource, latestEnd, subtree }: Scene): void {
    const inReach = new Set(reached);
    const ending = new Int32Array(lighting.tree.size);
    for (const { end, count } of raftings) ending[cityIndex(end)] += count;
    const latestWay = new Set<number>();
    for (let city = latestEnd; city !== NO_CITY; city = lighting.tree.parent[city]) latestWay.add(city);

    for (const [city, glyph] of this.glyphs.entries()) {
      glyph.look = {
        strength: lighting.strength[city],
        ends: ending[city],
        lit: lighting.isLit(city) || (subtree !== undefined && inReach.has(city)),
        selected: city === selected,
        reached: inReach.has(city),
        source: city === lightSource,
        faded: subtree?.has(city) === false,
      };
    }
    drawFlows(this.layout.rivers, lighting.strength, latestWay);
    this.badgedFor = '';
    this.place();
  }

  cityNear(point: Point): number {
    const distances = this.layout.cities.map((place: Point): number => {
      const { x, y } = this.camera.toWindow(place);
      return Math.hypot(x - point.x, y - point.y);
    });
    const least = Math.min(...distances);
    return least <= Math.max(TAP_RADIUS, this.camera.cell.x / 2.5) ? distances.indexOf(least) : NO_CITY;
  }

  /** City 1 gets a label of its own where its number does not show, or it is not plainly at the top. */
  private flagSource({ x, y }: Point, size: number, detail: Detail): void {
    const flag = byId<SVGGElement>('source');
    flag.style.display = detail === 'dots' || this.layout.isFolded ? '' : 'none';
    flag.setAttribute('transform', `translate(${x} ${y - (detail === 'all' ? 30 : BODY_RADIUS) * size - 2})`);
  }

  /** Counts and strengths explain a plan, so those that are not zero show wherever they fit. */
  private fitBadges(places: Point[], size: number, detail: Detail): void {
    for (const glyph of this.glyphs) glyph.badges = {};
    if (detail === 'all') return;
    // Among hundreds of cities, a strength that only repeats the one upstream would hide the tree.
    const isCrowded = this.tree.size > MOST_UNCROWDED;
    const isWanted = (name: BadgeName, city: number): boolean => {
      const [value, upstream] = [city, this.tree.parent[city]].map((at: number): number => this.glyphs[at]?.look[name]);
      return value > 0 && !(isCrowded && name === 'strength' && value === upstream);
    };
    const wanted = (name: BadgeName, side: number): (Badge & { name: BadgeName })[] =>
      this.glyphs.flatMap((glyph: Glyph, city: number): (Badge & { name: BadgeName })[] =>
        isWanted(name, city) ? [{ name, city, side, width: glyph.badgeWidth(name) }] : [],
      );
    const badges = [...wanted('ends', -1), ...wanted('strength', 1)];
    for (const [index, place] of placeBadges(places, BODY_RADIUS * size, badges).entries()) {
      this.glyphs[badges[index].city].badges[badges[index].name] = place;
    }
  }
}
