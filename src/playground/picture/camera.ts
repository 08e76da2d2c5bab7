// Pan and zoom. d3-zoom reads the gestures, but the two axes have scales of their own: a wide, flat
// tree keeps the window's height, and zooming widens it until the scales agree.
import { pointers, type Selection, select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomBehavior, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import type { Point } from './folding.js';
import type { Layout } from './layout.js';

/** Room for the flag of city 1, and for the badges of the outermost cities. */
const MARGIN: number = 26;
const LARGEST_FITTED_CELL: number = 150;
const LARGEST_CELL: number = 240;

export class Camera {
  /** Where the layout's origin is in the window, in pixels. */
  readonly origin: Point = { x: 0, y: 0 };
  /** The size of a cell, in pixels. */
  readonly cell: Point = { x: 1, y: 1 };
  /** As of the last resize. Asking the browser for it on every move would force a layout. */
  window: DOMRect = new DOMRect();
  private bounds: Layout['bounds'] = { x: 0, y: 0, width: 1, height: 1 };
  private fitted: Point = { x: 1, y: 1 };
  private isFitted: boolean = true;
  private latest: ZoomTransform = zoomIdentity;
  private readonly gestures: ZoomBehavior<SVGSVGElement, unknown> = zoom();
  private readonly surface: Selection<SVGSVGElement, unknown, null, undefined>;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly onMove: () => void,
  ) {
    this.surface = select(svg);
    this.gestures.clickDistance(5).on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>): void => this.follow(event));
    this.surface.call(this.gestures).on('dblclick.zoom', null);
    new ResizeObserver((): void => {
      this.window = svg.getBoundingClientRect();
      if (this.isFitted) this.fit();
      else onMove();
    }).observe(svg);
  }

  frame(bounds: Layout['bounds']): void {
    this.bounds = bounds;
    this.fit();
  }

  fit(): void {
    const { bounds, origin, cell } = this;
    this.window = this.svg.getBoundingClientRect();
    const { width, height } = this.window;
    const across = Math.max(MARGIN, width - 2 * MARGIN) / bounds.width;
    const y = Math.min(LARGEST_FITTED_CELL, Math.max(MARGIN, height - 2 * MARGIN) / bounds.height);
    this.fitted = { x: Math.min(across, y), y: Math.min(y, Math.max(across, 0.8 * LARGEST_FITTED_CELL)) };
    this.gestures.scaleExtent([this.fitted.x / 2, LARGEST_CELL]);
    this.surface.call(this.gestures.transform, zoomIdentity.scale(this.fitted.x));
    origin.x = width / 2 - (bounds.x + bounds.width / 2) * cell.x;
    origin.y = height / 2 - (bounds.y + bounds.height / 2) * cell.y;
    this.isFitted = true;
    this.onMove();
  }

  zoomBy(factor: number): void {
    this.surface.call(this.gestures.scaleBy, factor);
  }

  panBy(x: number, y: number): void {
    this.surface.call(this.gestures.translateBy, x / this.latest.k, y / this.latest.k);
  }

  /** Makes cells at least `leastCell` wide, and brings the place to the middle if it is not well in sight. */
  reveal(place: Point, leastCell: number = 0): void {
    if (this.cell.x < leastCell) this.zoomBy(leastCell / this.cell.x);
    const { width, height } = this.window;
    const { x, y } = this.toWindow(place);
    if (Math.min(x, y, width - x, height - y) < Math.min(MARGIN + this.cell.x / 4, 40))
      this.panBy(width / 2 - x, height / 2 - y);
  }

  toWindow({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.cell.x, y: this.origin.y + y * this.cell.y };
  }

  /** Applies the step from the latest gesture transform to this one, holding still what is under the pointer. */
  private follow({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>): void {
    const { origin, cell, fitted, latest } = this;
    const anchor = (sourceEvent && pointers(sourceEvent, this.svg)[0]?.[1]) ?? this.svg.clientHeight / 2;
    const cellHeight = Math.max(transform.k, fitted.y * Math.min(1, transform.k / fitted.x));
    origin.x = transform.applyX(latest.invertX(origin.x));
    origin.y = transform.applyY(latest.invertY(anchor)) - ((anchor - origin.y) * cellHeight) / cell.y;
    cell.x = transform.k;
    cell.y = cellHeight;
    this.latest = transform;
    this.isFitted = false;
    this.onMove();
  }
}
