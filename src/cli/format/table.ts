type TableValue = string | number;

/**
 * Lays out rows in columns. `alignment` has a letter for each column: "l" for left, or "r" for right.
 * `widthOf` gives the number of terminal columns that a text takes. The default is right for ASCII.
 */
export function formatTable(
  alignment: string,
  rows: TableValue[][],
  widthOf: (text: string) => number = (text) => text.length,
): string {
  const widths = Array.from(alignment, (_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(String(row[column]))), 0),
  );
  const pad = (value: TableValue, column: number): string => {
    const text = String(value);
    const isLast = column === widths.length - 1;
    if (alignment[column] === 'l' && isLast) return text;
    const padding = ' '.repeat(widths[column] - widthOf(text));
    return alignment[column] === 'r' ? padding + text : text + padding;
  };
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
