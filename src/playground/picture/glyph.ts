// One city in the picture. A browser styles and lays out even the hidden parts of an SVG, so
// a glyph holds only those that show.
import { cityNumber } from '../../task/tree.js';
import { byId } from '../dom.js';
import { BADGE_HEIGHT } from './badges.js';
import type { Point } from './folding.js';

export type Detail = 'dots' | 'numbers' | 'all';
export type BadgeName = 'strength' | 'ends';
type PartName = 'ring' | 'rays' | 'body' | 'number' | 'cost' | BadgeName;

export interface Look {
  strength: number;
  ends: number;
  lit: boolean;
  selected: boolean;
  reached: boolean;
  source: boolean;
  faded: boolean;
}

/** As the template has them. */
export const BODY_RADIUS: number = 20;
const PLATE_HEIGHT: number = 18;
const BADGE_SCALE: number = BADGE_HEIGHT / PLATE_HEIGHT;

export class Glyph {
  readonly element: SVGGElement = byId('city-template').cloneNode() as SVGGElement;
  /** Where its badges have found room, in pixels from its middle, when there is none for every label. */
  badges: Partial<Record<BadgeName, Point>> = {};
  look: Look = { strength: 0, ends: 0, lit: false, selected: false, reached: false, source: false, faded: false };
  private readonly parts: Map<PartName, SVGElement> = new Map();
  private shown: string = '';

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
    if (this.shown !== '') this.element.replaceChildren();
    this.shown = '';
  }

  /** `size` is how much it is scaled. */
  show({ x, y }: Point, size: number, detail: Detail): void {
    const { element, look, badges } = this;
    const { lit, selected, reached, source, faded } = look;
    const states = {
      city: true,
      lit,
      selected,
      reached,
      source,
      faded,
      shining: look.strength > 0,
      ending: look.ends > 0,
    };
    change(element, 'class', namesOf(states).join(' '));
    change(element, 'transform', `translate(${x} ${y}) scale(${size})`);

    const isFull = detail === 'all';
    const names = namesOf<PartName>({
      ring: selected || reached || source,
      rays: isFull && lit,
      body: true,
      number: detail !== 'dots',
      cost: isFull,
      strength: isFull || badges.strength !== undefined,
      ends: isFull ? look.ends > 0 : badges.ends !== undefined,
    });
    const parts = names.map((name: PartName): SVGElement => this.part(name, size));
    if (this.shown !== names.join()) element.replaceChildren(...parts);
    this.shown = names.join();
  }

  private part(name: PartName, size: number): SVGElement {
    const part = this.parts.get(name) ?? (byId(`city-template .${name}`).cloneNode(true) as SVGElement);
    this.parts.set(name, part);
    if (part.tagName === 'g') write(part, this.textOf(name));
    if (name === 'strength' || name === 'ends') {
      const place = this.badges[name];
      change(
        part,
        'style',
        place ? `transform: scale(${1 / size}) translate(${place.x}px, ${place.y}px) scale(${BADGE_SCALE})` : '',
      );
    }
    return part;
  }

  private textOf(name: PartName): string {
    if (name === 'ends') return `×${this.look.ends}`;
    return String(name === 'strength' ? this.look.strength : name === 'cost' ? this.cost : cityNumber(this.city));
  }
}

function namesOf<Name extends string>(flags: Record<Name, boolean>): Name[] {
  return (Object.keys(flags) as Name[]).filter((name: Name): boolean => flags[name]);
}

function change(element: Element, attribute: string, value: string): void {
  if (element.getAttribute(attribute) !== value) element.setAttribute(attribute, value);
}

function plateWidth(content: string): number {
  return Math.max(PLATE_HEIGHT, 7.4 * content.length + 8);
}

/** Sets a label's text, and makes the plate behind it fit. With no plate, the text is made to fit the city. */
function write(label: SVGElement, content: string): void {
  const text = label.lastElementChild as SVGTextElement;
  if (text.textContent === content) return;
  text.textContent = content;
  const plate = text.previousElementSibling;
  plate?.setAttribute('x', String(-plateWidth(content) / 2));
  plate?.setAttribute('width', String(plateWidth(content)));
  if (!plate && content.length > 2) text.style.fontSize = content.length > 3 ? '12.5px' : '16px';
}
