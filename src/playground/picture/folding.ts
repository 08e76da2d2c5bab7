// A deep, narrow tree would be tiny if drawn from top to bottom. Folding cuts the rows of its grid (see grid.ts) into
// bands, and puts the bands side by side like a snake: the first runs down the page, the second up, and so on. Every
// second band is mirrored left to right, so that rivers do not cross where they turn into the next band.
import type { GridPlace } from './grid.js';
import type { Point } from './point.js';

/** A tree of up to this many rows is easier to read unfolded. */
const MAX_UNFOLDED_ROWS = 20;
/** A folded tree is harder to follow, so it is used only if it enlarges the picture by more than this factor. */
const MIN_GAIN = 1.5;

export class Folding {
  /** The width of all the bands together, in slots. A slot is the room for one city: one column by one row. */
  readonly width: number = 0;
  /** The x of column 0 in each band. */
  private readonly origins: number[] = [];

  constructor(
    places: GridPlace[],
    readonly rowsPerBand: number,
  ) {
    const minColumn: number[] = [];
    const maxColumn: number[] = [];
    for (const { column, row } of places) {
      const band = this.bandOf(row);
      minColumn[band] = Math.min(minColumn[band] ?? column, column);
      maxColumn[band] = Math.max(maxColumn[band] ?? column, column);
    }
    for (const band of minColumn.keys()) {
      this.origins[band] = this.width + (band % 2 === 0 ? -minColumn[band] : maxColumn[band]);
      this.width += maxColumn[band] - minColumn[band] + 1;
    }
  }

  get isFolded(): boolean {
    return this.origins.length > 1;
  }

  /** 1 where rivers run down the page, and -1 where they run up. */
  direction(row: number): number {
    return this.bandOf(row) % 2 === 0 ? 1 : -1;
  }

  /** Where a place of the grid lies after folding. */
  place(column: number, row: number): Point {
    const direction = this.direction(row);
    const rowInBand = row % this.rowsPerBand;
    return {
      x: this.origins[this.bandOf(row)] + direction * column,
      y: direction > 0 ? rowInBand : this.rowsPerBand - 1 - rowInBand,
    };
  }

  private bandOf(row: number): number {
    return Math.floor(row / this.rowsPerBand);
  }
}

/** The folding that draws the cities largest. `aspect` is the viewport's width divided by its height. */
export function bestFolding(places: GridPlace[], aspect: number): Folding {
  const rows = 1 + Math.max(...places.map(({ row }) => row));
  // The size of a slot when the whole tree fits a viewport of height 1. The extra row allows for the margins.
  const scaleOf = ({ width, rowsPerBand }: Folding): number => Math.min(aspect / width, 1 / (rowsPerBand + 1));
  let best = new Folding(places, rows);
  let scaleToBeat = MIN_GAIN * scaleOf(best);
  // A path is drawn largest with about √(aspect · rows) bands, so 2√rows bands are enough for an aspect of up to 4.
  for (let bands = 2; rows > MAX_UNFOLDED_ROWS && bands * bands <= 4 * rows; bands++) {
    const folding = new Folding(places, Math.ceil(rows / bands));
    if (scaleOf(folding) <= scaleToBeat) continue;
    best = folding;
    scaleToBeat = scaleOf(folding);
  }
  return best;
}
