// Pan and zoom. d3-zoom reads the gestures, but the two axes have scales of their own: a wide, flat tree is stretched
// to the viewport's height, and zooming in widens it until the two scales agree. layout.ts says what a slot is.
//
// A pixel, here and in the rest of the picture, is a sixteenth of the page's font size. The SVG's viewBox does that
// scaling, so that the labels grow with the browser's font size, and on a projector.
import { pointers, type Selection, select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomBehavior, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { updateAttribute } from '../dom.js';
import { COSTED_SLOT, DETAILED_SLOT } from './glyph.js';
import type { Bounds, Layout } from './layout.js';
import type { Point } from './point.js';

/** Pixels around a fitted tree, for the label "City 1" and the badges of the outermost cities. */
const MARGIN = 26;
/** The margin above and below a small tree on a small screen, if that is what it takes to show the costs. */
const TIGHT_MARGIN = 2;
/** The largest size of a slot in pixels: when the whole tree is fitted to the viewport, and when zoomed in. */
const MAX_FITTED_SLOT = 150;
const MAX_SLOT = 240;
/** A wide tree is stretched downward until its slots are this many pixels high, if there is room. */
const MAX_STRETCHED_SLOT = 120;
const ZOOM_FACTOR = 1.6;
/** The step of the search for the largest zoom at which some cities are all in sight. */
const FINE_ZOOM_FACTOR = 1.1;
const PIXELS_PER_REM = 16;

export class Camera {
  /** Where the layout's origin is in the viewport, in pixels. */
  readonly origin: Point = { x: 0, y: 0 };
  /** The width and height of a slot, in pixels. */
  readonly slot: Point = { x: 1, y: 1 };
  /** The SVG's size at the last resize. Asking the browser for it on every move would force a layout. */
  viewport: { width: number; height: number } = { width: 0, height: 0 };
  private bounds: Bounds = { x: 0, y: 0, width: 1, height: 1 };
  private cities: readonly Point[] = [];
  private fittedSlot: Point = { x: 1, y: 1 };
  /** Until the user pans or zooms, a resize fits the tree again. */
  private isFitted: boolean = true;
  private lastTransform: ZoomTransform = zoomIdentity;
  private readonly gestures: ZoomBehavior<SVGSVGElement, unknown> = zoom();
  private readonly surface: Selection<SVGSVGElement, unknown, null, undefined>;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly onMove: () => void,
    private readonly selectedPlace: () => Point | undefined,
  ) {
    this.surface = select(svg);
    this.gestures.clickDistance(5).on('zoom', (event) => this.followGesture(event));
    this.keepCityInSightOfZoom();
    this.surface.call(this.gestures).on('dblclick.zoom', null);
    new ResizeObserver(() => this.followResize()).observe(svg);
  }

  /** Starts on a tree, and takes in all of it, centred. The caller draws the tree, so `onMove` is not called. */
  fitLayout({ bounds, cities }: Layout): void {
    this.bounds = bounds;
    this.cities = cities;
    this.fitBounds();
  }

  private fitBounds(): void {
    const { origin, slot, bounds } = this;
    this.measure();
    const { width, height } = this.viewport;
    this.fittedSlot = slotThatFits(bounds, width, height);
    this.gestures.scaleExtent([this.fittedSlot.x / 2, MAX_SLOT]);
    // d3-zoom reports this as a gesture. Setting `lastTransform` first lets `followGesture` see that it is none.
    this.lastTransform = zoomIdentity.scale(this.fittedSlot.x);
    this.surface.call(this.gestures.transform, this.lastTransform);
    Object.assign(slot, this.fittedSlot);
    origin.x = width / 2 - (bounds.x + bounds.width / 2) * slot.x;
    origin.y = height / 2 - (bounds.y + bounds.height / 2) * slot.y;
    this.isFitted = true;
  }

  /** Zooms and pans so that the whole tree shows again. */
  fit(): void {
    this.fitBounds();
    this.onMove();
  }

  zoomIn(): void {
    this.zoomAtCity(ZOOM_FACTOR);
  }

  zoomOut(): void {
    this.zoomAtCity(1 / ZOOM_FACTOR);
  }

  panBy(x: number, y: number): void {
    this.surface.call(this.gestures.translateBy, x / this.lastTransform.k, y / this.lastTransform.k);
  }

  /** Zooms in until slots are `minSlotWidth` pixels wide, and centres `place` if it is near an edge or out of sight. */
  reveal(place: Point, minSlotWidth: number): void {
    if (this.slot.x < minSlotWidth) this.zoomBy(minSlotWidth / this.slot.x);
    const isNearEdge = this.distanceFromEdge(place) < Math.min(MARGIN + this.slot.x / 4, 40);
    if (isNearEdge) this.centre(place);
  }

  /** Unless all the places are in sight, zooms out until they fit, and centres them. */
  revealAll(places: readonly Point[]): void {
    if (this.isFitted || places.every((place) => this.distanceFromEdge(place) >= MARGIN)) return;
    const { fittedSlot, viewport } = this;
    const [across, down] = [extentOf(places.map(({ x }) => x)), extentOf(places.map(({ y }) => y))];
    const fitsAt = (slotWidth: number): boolean =>
      across.length * slotWidth <= viewport.width - 2 * MARGIN &&
      down.length * heightOfSlot(slotWidth, fittedSlot) <= viewport.height - 2 * MARGIN;
    let slotWidth = this.slot.x;
    while (slotWidth > fittedSlot.x && !fitsAt(slotWidth)) slotWidth /= FINE_ZOOM_FACTOR;
    if (slotWidth <= fittedSlot.x) this.fit();
    else {
      this.zoomBy(slotWidth / this.slot.x);
      this.centre({ x: across.middle, y: down.middle });
    }
  }

  toViewport({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.slot.x, y: this.origin.y + y * this.slot.y };
  }

  private centre(place: Point): void {
    const { x, y } = this.toViewport(place);
    this.panBy(this.viewport.width / 2 - x, this.viewport.height / 2 - y);
  }

  private measure(): void {
    const { width, height } = this.svg.getBoundingClientRect();
    const scale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / PIXELS_PER_REM;
    this.viewport = { width: width / scale, height: height / scale };
    updateAttribute(this.svg, 'viewBox', `0 0 ${this.viewport.width} ${this.viewport.height}`);
  }

  /** In pixels. It is negative for a place that is out of sight. */
  private distanceFromEdge(place: Point): number {
    const { x, y } = this.toViewport(place);
    return Math.min(x, y, this.viewport.width - x, this.viewport.height - y);
  }

  private cityNearestCentre(): Point {
    const distances = this.cities.map((city) => {
      const { x, y } = this.toViewport(city);
      return Math.hypot(x - this.viewport.width / 2, y - this.viewport.height / 2);
    });
    return this.cities[distances.indexOf(Math.min(...distances))];
  }

  /** Holds one city still: the selected one if it is in sight, or else the most central. The centre may be empty. */
  private zoomAtCity(factor: number): void {
    const selected = this.selectedPlace();
    const city = selected && this.distanceFromEdge(selected) >= 0 ? selected : this.cityNearestCentre();
    const before = this.toViewport(city);
    this.zoomBy(factor);
    const after = this.toViewport(city);
    this.panBy(before.x - after.x, before.y - after.y);
    this.reveal(city, 0);
  }

  /** The wheel and a pinch zoom at the pointer. If that ends with no city in sight, this pans to the nearest one. */
  private keepCityInSightOfZoom(): void {
    let slotWidthAtStart = 0;
    this.gestures.on('start', () => {
      slotWidthAtStart = this.slot.x;
    });
    this.gestures.on('end', ({ sourceEvent }) => {
      if (!sourceEvent || this.slot.x === slotWidthAtStart) return;
      if (this.cities.every((city) => this.distanceFromEdge(city) < 0)) this.reveal(this.cityNearestCentre(), 0);
    });
  }

  private zoomBy(factor: number): void {
    this.surface.call(this.gestures.scaleBy, factor);
  }

  /** Applies the change since the last gesture event, and holds still whatever is under the pointer. */
  private followGesture({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>): void {
    const { origin, slot, fittedSlot, lastTransform } = this;
    if (transform === lastTransform) return;
    const anchorY = (sourceEvent && pointers(sourceEvent, this.svg)[0]?.[1]) ?? this.viewport.height / 2;
    // d3's scale `k` is the slot's width.
    const slotHeight = heightOfSlot(transform.k, fittedSlot);
    origin.x = transform.applyX(lastTransform.invertX(origin.x));
    origin.y = transform.applyY(lastTransform.invertY(anchorY)) - ((anchorY - origin.y) * slotHeight) / slot.y;
    slot.x = transform.k;
    slot.y = slotHeight;
    this.lastTransform = transform;
    this.isFitted = false;
    this.onMove();
  }

  /**
   * Fits the tree again, unless the user has panned or zoomed. In that case the same point stays in the centre, so that
   * a centred city stays in sight when opening the table shrinks the viewport.
   */
  private followResize(): void {
    const before = this.viewport;
    this.measure();
    const { width, height } = this.viewport;
    // The observer also reports the first size, for which the tree is drawn already.
    if (width === before.width && height === before.height) return;
    if (this.isFitted) this.fit();
    else this.panBy((width - before.width) / 2, (height - before.height) / 2);
  }
}

function extentOf(coordinates: number[]): { length: number; middle: number } {
  const [min, max] = [Math.min(...coordinates), Math.max(...coordinates)];
  return { length: max - min, middle: (min + max) / 2 };
}

function slotThatFits(bounds: Bounds, width: number, height: number): Point {
  const maxWidth = Math.max(MARGIN, width - 2 * MARGIN) / bounds.width;
  const roomyHeight = Math.min(MAX_FITTED_SLOT, Math.max(MARGIN, height - 2 * MARGIN) / bounds.height);
  const canShowCosts = maxWidth >= COSTED_SLOT && (height - 2 * TIGHT_MARGIN) / bounds.height >= COSTED_SLOT;
  const maxHeight = canShowCosts ? Math.max(roomyHeight, COSTED_SLOT) : roomyHeight;
  // A slot is wider than it is high only to make room for a long cost.
  const wantedWidth = canShowCosts ? Math.max(maxHeight, DETAILED_SLOT) : maxHeight;
  return { x: Math.min(maxWidth, wantedWidth), y: Math.min(maxHeight, Math.max(maxWidth, MAX_STRETCHED_SLOT)) };
}

/** Zooming out keeps the shape of the fitted slot. Zooming in makes the slot square, and then keeps it so. */
function heightOfSlot(width: number, fitted: Point): number {
  const factor = width / fitted.x;
  if (factor <= 1) return fitted.y * factor;
  return fitted.y >= fitted.x ? Math.max(width, fitted.y) : Math.min(width, fitted.y * factor ** 2);
}
