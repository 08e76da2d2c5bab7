// Draws one tree: a glyph (glyph.ts) for each city, on top of the rivers. layout.ts says what a slot is.
import { cityIndex, NO_CITY, ROOT, type Tree } from '../../task/tree.js';
import { byId } from '../dom.js';
import { drawArrows } from './arrows.js';
import { type Area, type Badge, placeBadges } from './badges.js';
import type { Camera } from './camera.js';
import {
  type BadgeName,
  BODY_RADIUS,
  COST_TAG,
  COSTED_SLOT,
  DETAILED_SLOT,
  type Detail,
  Glyph,
  NUMBERED_SLOT,
  plateWidth,
} from './glyph.js';
import type { Layout } from './layout.js';
import type { Point } from './point.js';
import { Rivers } from './rivers.js';
import type { Scene } from './scene.js';

/** The width in pixels of the slot that a glyph of scale 1 fills. */
export const FULL_SLOT = 96;

/** In a larger tree, a lamp as strong as its parent's gets no badge, because so many badges would hide the tree. */
const MAX_UNCROWDED_CITIES = 150;

/** A tap this many pixels from a city still selects that city. */
const TAP_RADIUS = 24;

export class Drawing {
  private readonly glyphs: Glyph[];
  private readonly rivers: Rivers;
  /** The width of the widest cost's tag, in a glyph of scale 1. */
  private readonly costWidth: number;
  /** The slot size for which the badges and arrows were placed. Panning keeps that size, so it skips the work. */
  private badgesPlacedFor: Point | undefined;

  constructor(
    readonly tree: Tree,
    readonly layout: Layout,
    private readonly camera: Camera,
  ) {
    this.rivers = new Rivers(layout.rivers);
    this.costWidth = plateWidth(String(Math.max(...tree.cost)));
    this.glyphs = Array.from(tree.cost, (cost, city) => new Glyph(city, cost));
    byId('cities').replaceChildren(...this.glyphs.map(({ element }) => element));
  }

  /** Shows a scene: which cities are lit, the lamps' strengths, and the rafts on the rivers. */
  paint({ lighting, raftings, selected, reached, lightSource, latestEnd, subtree }: Scene): void {
    const inReach = new Set(reached);
    const endingAt = new Int32Array(this.tree.size);
    for (const { end, count } of raftings) endingAt[cityIndex(end)] += count;
    const latestRoute = new Set<number>();
    for (let city = latestEnd; city !== NO_CITY; city = this.tree.parent[city]) latestRoute.add(city);

    for (const [city, glyph] of this.glyphs.entries()) {
      glyph.appearance = {
        strength: lighting.strength[city],
        ends: endingAt[city],
        lit: lighting.isLit(city) || (subtree !== undefined && inReach.has(city)),
        selected: city === selected,
        reached: inReach.has(city),
        source: city === lightSource,
        faded: subtree?.has(city) === false,
      };
    }
    this.rivers.drawFlows(lighting.strength, latestRoute);
    this.badgesPlacedFor = undefined;
    this.place();
  }

  /** Puts everything where the camera now sees it, with as much detail as there is room for. */
  place(): void {
    const { origin, slot, viewport } = this.camera;
    const detail = detailFor(slot, this.costWidth);
    const scale = glyphScaleFor(Math.min(slot.x, slot.y), detail);
    const places = this.layout.cities.map(({ x, y }) => ({ x: x * slot.x, y: y * slot.y }));
    if (this.badgesPlacedFor?.x !== slot.x || this.badgesPlacedFor.y !== slot.y) {
      this.fitBadges(places, scale, detail);
      drawArrows(this.layout.arrows, slot);
      this.labelRoot(places[ROOT], scale, detail);
      this.badgesPlacedFor = { ...slot };
    }

    byId('map').dataset.detail = detail;
    byId('world').setAttribute('transform', `translate(${origin.x} ${origin.y})`);
    // map.css multiplies the rivers' widths by --size, so that they get thinner as the tree gets smaller.
    byId('rivers').style.setProperty('--size', String(Math.max(0.35, Math.min(scale, slot.x / 60))));
    byId('rivers').setAttribute('transform', `scale(${slot.x} ${slot.y})`);
    for (const [city, place] of places.entries()) {
      const x = origin.x + place.x;
      const y = origin.y + place.y;
      const isOutOfSight = Math.min(x, y, viewport.width - x, viewport.height - y) < -slot.x;
      if (isOutOfSight) this.glyphs[city].hide();
      else this.glyphs[city].show(place, scale, detail);
    }
  }

  /** The city at a point of the viewport, or NO_CITY. */
  cityNear(point: Point): number {
    const distances = this.layout.cities.map((place) => {
      const { x, y } = this.camera.toViewport(place);
      return Math.hypot(x - point.x, y - point.y);
    });
    const nearest = Math.min(...distances);
    return nearest <= Math.max(TAP_RADIUS, this.camera.slot.x / 2.5) ? distances.indexOf(nearest) : NO_CITY;
  }

  /** Shows the label "City 1" when that city's number is hidden, or folding has moved it from the top. */
  private labelRoot({ x, y }: Point, scale: number, detail: Detail): void {
    // The id "source" means city 1, where the rivers start. It is unrelated to the CSS class "source" of a glyph.
    const label = byId<SVGGElement>('source');
    label.style.display = detail === 'dots' || this.layout.isFolded ? '' : 'none';
    label.setAttribute('transform', `translate(${x} ${y - (detail === 'all' ? 30 : BODY_RADIUS) * scale - 2})`);
  }

  /** When there is no room for all labels, finds places for the badges whose value is above zero, where they fit. */
  private fitBadges(places: Point[], scale: number, detail: Detail): void {
    for (const glyph of this.glyphs) glyph.badges = {};
    if (detail === 'all') return;
    const badges = [...this.wantedBadges('ends', -1), ...this.wantedBadges('strength', 1)];
    const costTags = detail === 'costs' ? places.map((place) => this.costTagArea(place, scale)) : [];
    const offsets = placeBadges(places, BODY_RADIUS * scale, badges, costTags);
    for (const [index, { city, name }] of badges.entries()) this.glyphs[city].badges[name] = offsets[index];
  }

  private costTagArea({ x, y }: Point, scale: number): Area {
    return {
      x,
      y: y + COST_TAG.y * scale,
      halfWidth: (this.costWidth * scale) / 2,
      halfHeight: (COST_TAG.height * scale) / 2,
    };
  }

  /** The badges of one kind that should show if there is room. `side` is as in Badge. */
  private wantedBadges(name: BadgeName, side: number): (Badge & { name: BadgeName })[] {
    const skipsRepeats = name === 'strength' && this.tree.size > MAX_UNCROWDED_CITIES;
    return this.glyphs.flatMap((glyph, city) => {
      const value = glyph.appearance[name];
      const isRepeat = skipsRepeats && city !== ROOT && value === this.glyphs[this.tree.parent[city]].appearance[name];
      return value > 0 && !isRepeat ? [{ name, city, side, width: glyph.badgeWidth(name) }] : [];
    });
  }
}

function detailFor(slot: Point, costWidth: number): Detail {
  const slotSize = Math.min(slot.x, slot.y);
  if (slotSize >= DETAILED_SLOT) return 'all';
  // A tag leaves a tenth of its slot free, so that it does not touch its neighbour.
  if (slotSize >= COSTED_SLOT && costWidth * glyphScaleFor(slotSize, 'costs') <= 0.9 * slot.x) return 'costs';
  return slotSize >= NUMBERED_SLOT ? 'numbers' : 'dots';
}

/** A glyph without its labels may fill more of its slot, and none shrinks below a visible dot. */
function glyphScaleFor(slotSize: number, detail: Detail): number {
  const withoutLabels = Math.min(slotSize / (detail === 'dots' ? 64 : 50), DETAILED_SLOT / FULL_SLOT);
  return Math.max(0.13, slotSize / FULL_SLOT, withoutLabels);
}
