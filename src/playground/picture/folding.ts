// Folds a deep, narrow grid into bands that stand side by side and run down and up in turn.
// Every second band is mirrored, so that rivers do not cross where they turn.
import type { Cell } from './grid.js';

/** A tree of so few rows is easier to read whole. */
const MOST_ROWS_UNFOLDED: number = 20;
/** Folding must enlarge the picture this many times to be worth the turns. */
const LEAST_GAIN: number = 1.5;

export interface Point {
  x: number;
  y: number;
}

export class Folding {
  readonly width: number = 0;
  /** By band: where column 0 lies. */
  private readonly origins: number[] = [];

  constructor(
    cells: Cell[],
    readonly rowsPerBand: number,
  ) {
    const [least, most]: number[][] = [[], []];
    for (const { column, row } of cells) {
      const band = this.bandOf(row);
      least[band] = Math.min(least[band] ?? column, column);
      most[band] = Math.max(most[band] ?? column, column);
    }
    for (const band of least.keys()) {
      this.origins[band] = this.width + (band % 2 === 0 ? -least[band] : most[band]);
      this.width += most[band] - least[band] + 1;
    }
  }

  get isFolded(): boolean {
    return this.origins.length > 1;
  }

  /** 1 where rivers run down the page, and -1 where they run up. */
  direction(row: number): number {
    return this.bandOf(row) % 2 === 0 ? 1 : -1;
  }

  place(column: number, row: number): Point {
    const direction = this.direction(row);
    const step = row % this.rowsPerBand;
    return {
      x: this.origins[this.bandOf(row)] + direction * column,
      y: direction > 0 ? step : this.rowsPerBand - 1 - step,
    };
  }

  private bandOf(row: number): number {
    return Math.floor(row / this.rowsPerBand);
  }
}

/** The folding that makes cities largest in a window of this aspect. */
export function bestFolding(cells: Cell[], aspect: number): Folding {
  const rows = 1 + Math.max(...cells.map(({ row }: Cell): number => row));
  const scaleOf = ({ width, rowsPerBand }: Folding): number => Math.min(aspect / width, 1 / (rowsPerBand + 1));
  let best = new Folding(cells, rows);
  let scaleToBeat = LEAST_GAIN * scaleOf(best);
  for (let bands = 2; rows > MOST_ROWS_UNFOLDED && bands * bands <= 4 * rows; bands++) {
    const folding = new Folding(cells, Math.ceil(rows / bands));
    if (scaleOf(folding) <= scaleToBeat) continue;
    best = folding;
    scaleToBeat = scaleOf(folding);
  }
  return best;
}
