// Searches for the inputs on which the solver is slowest, in three steps:
// 1. time every fixed family at the search size;
// 2. climb through the parameters of the nested family: change a few, and keep the change if the input got slower;
// 3. time the slowest inputs of both steps at the full size.
// All its times are CPU times. On a busy machine, a climb that followed wall time would follow the other programs' load.
import { writeFileSync } from 'node:fs';
import { formatTable } from '../src/cli/format/table.js';
import { clearStatus, showStatus } from '../src/cli/io/output.js';
import { Random } from '../src/generate/random.js';
import { formatProblem } from '../src/task/format.js';
import { ALL_FAMILIES, type Family, fixedFamily, nestedFamily } from './families.js';
import { DEFAULT_PARAMETERS, type NestedParameters, varyParameters } from './nested-family.js';
import { type Programs, timeProcess } from './programs.js';

/** How many of the fixed families go on to the full size. */
const FIXED_FINALISTS = 5;

/** Where the climbs start, in turn. Each start is slow in its own way. */
const STARTS: Partial<NestedParameters>[] = [
  // One hub.
  {},
  // Two hubs next to city 1.
  { hubs: 2 },
  // A few long rivers.
  { riverPower: 0.15 },
  // Two hubs far below city 1, with costs that fall slowly.
  { hubs: 2, stem: 0.01, hubPaths: 0.005, fallPower: 0.15, plateau: 0.4 },
];

export interface SearchSettings {
  searchSize: number;
  fullSize: number;
  /** How many climbs to make. Each has its own seed. */
  seeds: number;
  /** How many changes each climb tries. */
  steps: number;
  /** A run is stopped after this many seconds. */
  cap: number;
}

interface Trial {
  family: Family;
  milliseconds: number;
  mebibytes: number;
  floorMilliseconds: number;
}

type RunTrial = (family: Family, size: number) => Trial;

/** Returns a report of the slowest inputs found. */
export function findSlowest(settings: SearchSettings, programs: Programs, inputFile: string): string {
  const runTrial: RunTrial = (family, size) => {
    showStatus(`Timing ${family.name} at ${size}`);
    writeFileSync(inputFile, formatProblem(family.generate(size)));
    const floorMilliseconds = timeProcess(programs.floorWithUsage, inputFile).cpuMilliseconds;
    const { cpuMilliseconds, mebibytes } = timeProcess(programs.oursWithUsage, inputFile, settings.cap);
    return { family, milliseconds: cpuMilliseconds, mebibytes, floorMilliseconds };
  };
  const fixed = slowestFirst(ALL_FAMILIES.map((name) => runTrial(fixedFamily(name), settings.searchSize)));
  const climbed = Array.from({ length: settings.seeds }, (_, index) =>
    climb({ ...DEFAULT_PARAMETERS, ...STARTS[index % STARTS.length], seed: index + 1 }, settings, runTrial),
  );
  const finalists = [...climbed, ...fixed.slice(0, FIXED_FINALISTS)].map((small) => ({
    small,
    ...runTrial(small.family, settings.fullSize),
  }));
  clearStatus();
  const headings = ['CPU ms', 'x floor', 'MiB', `ms at ${settings.searchSize}`, 'grows as', `N = ${settings.fullSize}`];
  const rows = slowestFirst(finalists).map((full) => formatRow(full.small, full, settings));
  return formatTable('rrrrrl', [headings, ...rows]);
}

function climb(start: NestedParameters, { searchSize, steps }: SearchSettings, runTrial: RunTrial): Trial {
  const random = new Random(start.seed);
  let parameters = start;
  let slowest = runTrial(nestedFamily(parameters), searchSize);
  for (let step = 0; step < steps; step++) {
    const varied = varyParameters(parameters, random);
    const first = runTrial(nestedFamily(varied), searchSize);
    if (first.milliseconds <= slowest.milliseconds) continue;
    // A busy moment can make any input look slow, so the faster of two runs counts.
    const [, faster] = slowestFirst([first, runTrial(first.family, searchSize)]);
    if (faster.milliseconds <= slowest.milliseconds) continue;
    parameters = varied;
    slowest = faster;
  }
  return slowest;
}

function formatRow(small: Trial, full: Trial, { searchSize, fullSize, cap }: SearchSettings): (string | number)[] {
  const { family, milliseconds, floorMilliseconds, mebibytes } = full;
  if (!Number.isFinite(milliseconds)) {
    return [`over ${1000 * cap}`, '', '', Math.round(small.milliseconds), '', family.name];
  }
  // Starting Node and reading the input are left out, as they would make the growth look gentler than it is.
  const solvingTime = (trial: Trial): number => Math.max(1, trial.milliseconds - trial.floorMilliseconds);
  const exponent = Math.log(solvingTime(full) / solvingTime(small)) / Math.log(fullSize / searchSize);
  const figures = [milliseconds, milliseconds / floorMilliseconds, mebibytes, small.milliseconds].map(Math.round);
  return [...figures, Number.isFinite(exponent) ? `N^${exponent.toFixed(2)}` : '', family.name];
}

function slowestFirst<Timed extends Trial>(trials: Timed[]): Timed[] {
  return trials.toSorted((a, b) => b.milliseconds - a.milliseconds);
}
