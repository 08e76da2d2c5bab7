type Cell = string | number;

/** Rows in columns, aligned left or right as `alignment` says with an "l" or an "r" for each. */
export function formatTable(alignment: string, rows: Cell[][]): string {
  const widths = Array.from(alignment, (_: string, column: number): number =>
    rows.reduce((widest: number, row: Cell[]): number => Math.max(widest, String(row[column]).length), 0),
  );
  const pad = (cell: Cell, column: number): string => {
    if (alignment[column] === 'r') return String(cell).padStart(widths[column]);
    return column === widths.length - 1 ? String(cell) : String(cell).padEnd(widths[column]);
  };
  return rows.map((row: Cell[]): string => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
