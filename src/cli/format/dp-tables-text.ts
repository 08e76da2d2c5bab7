// The text of `solve --tables`. examples/wrong-dp.mjs and the C++ and Python in docs/practice.md print the same format,
// so that `diff` can compare a student's tables with these.
import { DpTables, type Row } from '../../tables/dp-tables.js';
import type { Problem } from '../../task/problem.js';
import { cityNumber, ROOT, toTree } from '../../task/tree.js';

/** Lists the cities from the last to the first, so that every city comes after its children. */
export function formatDpTables(problem: Problem): string {
  const tables = new DpTables(toTree(problem));
  const lines: string[] = [];
  for (let city = tables.tree.size - 1; city >= ROOT; city--) {
    lines.push(`city ${cityNumber(city)}\n`, ...tables.tableOf(city).map(formatRow));
  }
  return lines.join('');
}

function formatRow(row: Row, light: number): string {
  return `  light ${light}: ${row.map((cost) => (cost === Infinity ? 'inf' : cost)).join(' ')}\n`;
}
