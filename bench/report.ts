// Formats the benchmark's table for one number of cities.
import { formatTable } from '../src/cli/format/table.js';
import { type Measurement, median } from './measure.js';

export type Row = Measurement & { family: string };

interface Column {
  heading: string;
  decimals: number;
  figure: (row: Row) => number;
}

const COLUMNS: Column[] = [
  { heading: 'floor ms', decimals: 0, figure: (row) => row.floor },
  { heading: 'ours ms', decimals: 0, figure: (row) => row.ours },
  { heading: 'ours/floor', decimals: 2, figure: timesTheFloor },
  { heading: 'ours MiB', decimals: 0, figure: (row) => row.ourMemory },
  { heading: 'solve alone ms', decimals: 2, figure: (row) => row.solveAlone },
  { heading: 'other ms', decimals: 0, figure: (row) => row.otherBuild },
  { heading: 'other/ours', decimals: 2, figure: (row) => row.otherBuild / row.ours },
  { heading: 'other MiB', decimals: 0, figure: (row) => row.otherBuildMemory },
  { heading: 'C++ ms', decimals: 0, figure: (row) => row.cpp },
  { heading: 'C++/ours', decimals: 2, figure: (row) => row.cpp / row.ours },
  { heading: 'C++ MiB', decimals: 0, figure: (row) => row.cppMemory },
];

/** Columns that were not measured are left out. */
export function formatReport(size: number, rows: Row[]): string {
  const columns = COLUMNS.filter(({ figure }) => !Number.isNaN(figure(rows[0])));
  const headings = [`N = ${size}`, ...columns.map(({ heading }) => heading)];
  const lines = rows.map((row) => [
    row.family,
    ...columns.map(({ figure, decimals }) => figure(row).toFixed(decimals)),
  ]);
  return formatTable(`l${'r'.repeat(columns.length)}`, [headings, ...lines]) + summarise(rows);
}

function timesTheFloor(row: Row): number {
  return row.ours / row.floor;
}

function summarise(rows: Row[]): string {
  const greatest = (figure: Column['figure']): number => Math.max(...rows.map(figure));
  const worstRatio = greatest(timesTheFloor);
  const worstFamily = rows.find((row) => timesTheFloor(row) === worstRatio)?.family;
  const sentences = [
    `Times the floor: median ${median(rows.map(timesTheFloor)).toFixed(2)}, slowest ${worstRatio.toFixed(2)} (${worstFamily}).`,
    `Peak memory: ${greatest((row) => row.ourMemory).toFixed(0)} MiB.`,
  ];
  const slowestCppOverOurs = greatest((row) => row.cpp) / greatest((row) => row.ours);
  if (slowestCppOverOurs > 0) {
    sentences.push(`C++ on its slowest input takes ${slowestCppOverOurs.toFixed(1)} times as long as we do on ours.`);
  }
  return `${sentences.join(' ')}\n`;
}
