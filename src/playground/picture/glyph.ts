// A glyph is the drawing of one city. It is made of parts copied from #city-template in page.html.
// A browser styles and lays out even the hidden parts of an SVG, so a glyph holds only the parts that show.
import { cityNumber } from '../../task/tree.js';
import { byId, updateAttribute } from '../dom.js';
import { BADGE_HEIGHT } from './badges.js';
import type { Point } from './point.js';

/** How much there is room for: bare dots, the cities' numbers, their numbers and costs, or all labels. */
export type Detail = 'dots' | 'numbers' | 'costs' | 'all';
/** The least sizes of a slot, in pixels, at which a city shows all its labels, a short cost, or just its number. */
export const DETAILED_SLOT = 68;
export const COSTED_SLOT = 36;
export const NUMBERED_SLOT = 24;

export type BadgeName = 'strength' | 'ends';
type PartName = 'ring' | 'rays' | 'body' | 'number' | 'cost' | BadgeName;

/** What the scene says about one city. Each flag becomes a CSS class of the same name. */
export interface Appearance {
  strength: number;
  /** How many raftings end here. */
  ends: number;
  lit: boolean;
  selected: boolean;
  /** The city is one of Scene.reached. */
  reached: boolean;
  /** This city's lamp lights the selected city. */
  source: boolean;
  faded: boolean;
}

/** These sizes must match #city-template. A plate is the rectangle behind a label's text. */
export const BODY_RADIUS = 20;
export const COST_TAG = { y: 20, height: 16 };
const PLATE_HEIGHT = 18;
const BADGE_SCALE = BADGE_HEIGHT / PLATE_HEIGHT;

export class Glyph {
  readonly element: SVGGElement = byId('city-template').cloneNode() as SVGGElement;
  /** When there is no room for all labels: where each badge fits, in pixels from the city's centre. */
  badges: Partial<Record<BadgeName, Point>> = {};
  appearance: Appearance = {
    strength: 0,
    ends: 0,
    lit: false,
    selected: false,
    reached: false,
    source: false,
    faded: false,
  };
  private readonly parts: Map<PartName, SVGElement> = new Map();
  /** The names of the parts that the element holds now, joined by commas. */
  private shownParts: string = '';

  constructor(
    private readonly city: number,
    private readonly cost: number,
  ) {
    this.element.id = `city-${cityNumber(city)}`;
  }

  badgeWidth(name: BadgeName): number {
    return BADGE_SCALE * plateWidth(this.textOf(name));
  }

  hide(): void {
    if (this.shownParts !== '') this.element.replaceChildren();
    this.shownParts = '';
  }

  show({ x, y }: Point, scale: number, detail: Detail): void {
    const { element, appearance, badges } = this;
    const { lit, selected, reached, source, faded } = appearance;
    const classes = trueKeys({
      city: true,
      lit,
      selected,
      reached,
      source,
      faded,
      shining: appearance.strength > 0,
      ending: appearance.ends > 0,
    });
    updateAttribute(element, 'class', classes.join(' '));
    updateAttribute(element, 'transform', `translate(${x} ${y}) scale(${scale})`);

    const hasAllLabels = detail === 'all';
    const names = trueKeys<PartName>({
      ring: selected || reached || source,
      rays: hasAllLabels && lit,
      body: true,
      number: detail !== 'dots',
      cost: hasAllLabels || detail === 'costs',
      strength: hasAllLabels || badges.strength !== undefined,
      ends: hasAllLabels ? appearance.ends > 0 : badges.ends !== undefined,
    });
    const parts = names.map((name) => this.updatePart(name, scale));
    if (this.shownParts !== names.join()) element.replaceChildren(...parts);
    this.shownParts = names.join();
  }

  private updatePart(name: PartName, scale: number): SVGElement {
    const part =
      this.parts.get(name) ?? (byId('city-template').querySelector(`.${name}`)?.cloneNode(true) as SVGElement);
    this.parts.set(name, part);
    if (part.tagName === 'g') setLabel(part, this.textOf(name));
    if (name === 'strength' || name === 'ends') {
      // A badge keeps its size on the screen, so its transform first undoes the glyph's scale.
      const offset = this.badges[name];
      const style =
        offset && `transform: scale(${1 / scale}) translate(${offset.x}px, ${offset.y}px) scale(${BADGE_SCALE})`;
      updateAttribute(part, 'style', style ?? '');
    }
    return part;
  }

  private textOf(name: PartName): string {
    if (name === 'ends') return `×${this.appearance.ends}`;
    if (name === 'strength') return String(this.appearance.strength);
    return String(name === 'cost' ? this.cost : cityNumber(this.city));
  }
}

function trueKeys<Key extends string>(flags: Record<Key, boolean>): Key[] {
  return (Object.keys(flags) as Key[]).filter((key) => flags[key]);
}

export function plateWidth(content: string): number {
  return Math.max(PLATE_HEIGHT, 7.4 * content.length + 8);
}

/** Sets a label's text, and widens its plate to fit. A city's number has no plate, so a long one gets a smaller font. */
function setLabel(label: SVGElement, content: string): void {
  const text = label.lastElementChild as SVGTextElement;
  if (text.textContent === content) return;
  text.textContent = content;
  const plate = text.previousElementSibling;
  plate?.setAttribute('x', String(-plateWidth(content) / 2));
  plate?.setAttribute('width', String(plateWidth(content)));
  if (!plate && content.length > 2) text.style.fontSize = content.length > 3 ? '12.5px' : '16px';
}
