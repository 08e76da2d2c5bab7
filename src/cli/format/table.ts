type TableValue = string | number;

/** Lays out rows in columns. `alignment` has a letter for each column: "l" for left, or "r" for right. */
export function formatTable(alignment: string, rows: TableValue[][]): string {
  const widths = Array.from(alignment, (_, column) =>
    rows.reduce((widest, row) => Math.max(widest, String(row[column]).length), 0),
  );
  const pad = (value: TableValue, column: number): string => {
    if (alignment[column] === 'r') return String(value).padStart(widths[column]);
    return column === widths.length - 1 ? String(value) : String(value).padEnd(widths[column]);
  };
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
