// Pan and zoom. d3-zoom reads the gestures, but the two axes have scales of their own: a wide, flat tree is stretched
// to the viewport's height, and zooming in widens it until the two scales agree. layout.ts says what a slot is.
//
// A pixel, here and in the rest of the picture, is a sixteenth of the page's font size. The SVG's viewBox does that
// scaling, so that the labels grow with the browser's font size, and on a projector.
import { pointers, type Selection, select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomBehavior, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { updateAttribute } from '../dom.js';
import { COSTED_SLOT, DETAILED_SLOT } from './glyph.js';
import type { Bounds } from './layout.js';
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
const PIXELS_PER_REM = 16;

export class Camera {
  /** Where the layout's origin is in the viewport, in pixels. */
  readonly origin: Point = { x: 0, y: 0 };
  /** The width and height of a slot, in pixels. */
  readonly slot: Point = { x: 1, y: 1 };
  /** The SVG's size at the last resize. Asking the browser for it on every move would force a layout. */
  viewport: { width: number; height: number } = { width: 0, height: 0 };
  private bounds: Bounds = { x: 0, y: 0, width: 1, height: 1 };
  private fittedSlot: Point = { x: 1, y: 1 };
  /** Until the user pans or zooms, a resize fits the tree again. */
  private isFitted: boolean = true;
  private lastTransform: ZoomTransform = zoomIdentity;
  private readonly gestures: ZoomBehavior<SVGSVGElement, unknown> = zoom();
  private readonly surface: Selection<SVGSVGElement, unknown, null, undefined>;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly onMove: () => void,
  ) {
    this.surface = select(svg);
    this.gestures.clickDistance(5).on('zoom', (event) => this.followGesture(event));
    this.surface.call(this.gestures).on('dblclick.zoom', null);
    new ResizeObserver(() => this.followResize()).observe(svg);
  }

  /** Starts on a new tree, and takes in all of it, centred. The caller draws the tree, so `onMove` is not called. */
  fitBounds(bounds: Bounds): void {
    const { origin, slot } = this;
    this.bounds = bounds;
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
    this.fitBounds(this.bounds);
    this.onMove();
  }

  zoomIn(): void {
    this.zoomBy(ZOOM_FACTOR);
  }

  zoomOut(): void {
    this.zoomBy(1 / ZOOM_FACTOR);
  }

  panBy(x: number, y: number): void {
    this.surface.call(this.gestures.translateBy, x / this.lastTransform.k, y / this.lastTransform.k);
  }

  /** Zooms in until slots are `minSlotWidth` pixels wide, and centres `place` if it is near an edge or out of sight. */
  reveal(place: Point, minSlotWidth: number): void {
    if (this.slot.x < minSlotWidth) this.zoomBy(minSlotWidth / this.slot.x);
    const { width, height } = this.viewport;
    const { x, y } = this.toViewport(place);
    const distanceFromEdge = Math.min(x, y, width - x, height - y);
    if (distanceFromEdge < Math.min(MARGIN + this.slot.x / 4, 40)) this.panBy(width / 2 - x, height / 2 - y);
  }

  toViewport({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.slot.x, y: this.origin.y + y * this.slot.y };
  }

  private measure(): void {
    const { width, height } = this.svg.getBoundingClientRect();
    const scale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / PIXELS_PER_REM;
    this.viewport = { width: width / scale, height: height / scale };
    updateAttribute(this.svg, 'viewBox', `0 0 ${this.viewport.width} ${this.viewport.height}`);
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
