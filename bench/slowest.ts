// Searches every family, on a few seeds, for the inputs on which we are slowest, and says how fast their time grows.
import { writeFileSync } from 'node:fs';
import { clearStatus, showStatus } from '../src/cli/io/output.js';
import { formatTable } from '../src/cli/words/table.js';
import { formatProblem } from '../src/task/format.js';
import { generateFamily, median } from './measure.js';
import { type Programs, timeProcess } from './programs.js';

const LISTED: number = 8;
const TIMES_THE_FLOOR: number = 20;

interface Search {
  size: number;
  seeds: number;
  cap: number;
}

interface Trial {
  family: string;
  seed: number;
  milliseconds: number;
  mebibytes: number;
  floor: number;
}

export function findSlowest(
  families: string[],
  { size, seeds, cap }: Search,
  programs: Programs,
  file: string,
): string {
  const time = (family: string, cities: number, seed: number): Trial => {
    showStatus(`Timing ${family} at ${cities}, seed ${seed}`);
    writeFileSync(file, formatProblem(generateFamily(family, cities, seed)));
    const floor = timeProcess(programs.floor, file).milliseconds;
    return { family, seed, floor, ...timeProcess(programs.oursWeighed, file, cap) };
  };
  const worst = families.map(
    (family: string): Trial =>
      slowestFirst(
        Array.from({ length: seeds }, (_: unknown, index: number): Trial => time(family, size, index + 1)),
      )[0],
  );
  const floor = median(worst.map((trial: Trial): number => trial.floor));
  const tenth = Math.ceil(size / 10);
  const rows = slowestFirst(worst)
    .slice(0, LISTED)
    .map(({ family, seed, milliseconds, mebibytes }: Trial): (string | number)[] => {
      if (!Number.isFinite(milliseconds)) return [family, seed, `over ${1000 * cap}`, '', '', '', ''];
      const small = time(family, tenth, seed);
      // Starting and reading are left out, as they would make the growth look gentler than it is.
      const growth = Math.log10((milliseconds - floor) / Math.max(1, small.milliseconds - small.floor));
      const figures = [milliseconds, milliseconds / floor, mebibytes, small.milliseconds].map(Math.round);
      return [family, seed, ...figures, `N^${growth.toFixed(2)}`];
    });
  clearStatus();
  const quick = worst.filter(({ milliseconds }: Trial): boolean => milliseconds <= TIMES_THE_FLOOR * floor);
  const headings = [`N = ${size}`, 'seed', 'ms', 'x floor', 'MiB', `ms at ${tenth}`, 'grows as'];
  const summary = `${quick.length} of ${families.length} families are within ${TIMES_THE_FLOOR} times the floor (${floor.toFixed(0)} ms) on all ${seeds} seeds.`;
  return formatTable('lrrrrrr', [headings, ...rows]) + summary;
}

function slowestFirst(trials: Trial[]): Trial[] {
  return trials.toSorted((a: Trial, b: Trial): number => b.milliseconds - a.milliseconds);
}
