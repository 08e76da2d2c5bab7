import { formatTable } from '../src/cli/words/table.js';
import { type Measurement, median } from './measure.js';

export type Row = Measurement & { family: string };
type Figure = (row: Row) => number;

const overFloor: Figure = ({ ours, floor }: Row): number => ours / floor;
const ourTime: Figure = ({ ours }: Row): number => ours;
const peerTime: Figure = ({ peer }: Row): number => peer;
const ourMemory: Figure = (row: Row): number => row.ourMemory;

/** Heading, decimal places, figure. */
const COLUMNS: [string, number, Figure][] = [
  ['floor ms', 0, ({ floor }: Row): number => floor],
  ['ours ms', 0, ourTime],
  ['ours/floor', 2, overFloor],
  ['ours MiB', 0, ourMemory],
  ['solve alone ms', 2, ({ solveAlone }: Row): number => solveAlone],
  ['C++ ms', 0, peerTime],
  ['C++/ours', 2, ({ peer, ours }: Row): number => peer / ours],
  ['C++ MiB', 0, ({ peerMemory }: Row): number => peerMemory],
];

export function formatReport(size: number, rows: Row[]): string {
  const columns = COLUMNS.filter(([, , figure]: (typeof COLUMNS)[0]): boolean => !Number.isNaN(figure(rows[0])));
  const cells = (row: Row): string[] => [
    row.family,
    ...columns.map(([, places, figure]: (typeof COLUMNS)[0]): string => figure(row).toFixed(places)),
  ];
  const headings = [`N = ${size}`, ...columns.map(([heading]: (typeof COLUMNS)[0]): string => heading)];
  return formatTable(`l${'r'.repeat(columns.length)}`, [headings, ...rows.map(cells)]) + summarise(rows);
}

function summarise(rows: Row[]): string {
  const most = (figure: Figure): number => Math.max(...rows.map(figure));
  const slowest = rows.find((row: Row): boolean => overFloor(row) === most(overFloor));
  const lines = [
    `Times the floor: median ${median(rows.map(overFloor)).toFixed(2)}, slowest ${most(overFloor).toFixed(2)} (${slowest?.family}).`,
    `Peak memory: ${most(ourMemory).toFixed(0)} MiB.`,
  ];
  if (most(peerTime) > 0)
    lines.push(`The peer's slowest takes ${(most(peerTime) / most(ourTime)).toFixed(1)} times our slowest.`);
  return `${lines.join(' ')}\n`;
}
