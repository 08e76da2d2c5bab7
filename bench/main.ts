import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { clearStatus, showStatus } from '../src/cli/io/output.js';
import { oneOf, wholeNumber } from '../src/cli/options.js';
import { COST_PATTERNS, type CostPatternName } from '../src/generate/cost-patterns.js';
import { generate } from '../src/generate/generate.js';
import { SHAPES, type ShapeName } from '../src/generate/shapes.js';
import { MAX_CITIES } from '../src/task/limits.js';
import { measure } from './measure.js';
import { buildPrograms } from './programs.js';
import { formatReport, type Row } from './report.js';

interface Flags {
  sizes: number[];
  families: string[];
  all?: boolean;
  runs: number;
}

/** Four plain families, the peer's worst, and then ours. */
const USUAL_FAMILIES: string[] = [
  'random-uniform',
  'star-uniform',
  'binary-small',
  'path-uniform',
  'caterpillar-steep',
  'combs-tied',
  'deep-tied',
  'bushy-gentle',
  'chains-huge',
  'chains-tied',
  'fan-gentle',
  'rivers-shelf',
];

const ALL_FAMILIES: string[] = Object.keys(SHAPES).flatMap((shape: string): string[] =>
  Object.keys(COST_PATTERNS).map((costs: string): string => `${shape}-${costs}`),
);

function parseSizes(list: string): number[] {
  return list.split(',').map(wholeNumber(1, MAX_CITIES));
}

function parseFamilies(list: string): string[] {
  return list.split(',').map((family: string): string => {
    const [shape, ...costs] = family.split('-');
    return `${oneOf(SHAPES)(shape)}-${oneOf(COST_PATTERNS)(costs.join('-'))}`;
  });
}

function runBenchmark({ sizes, families, all, runs }: Flags, folder: string): void {
  const programs = buildPrograms(folder);
  console.log(
    `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Whole processes, median of ${runs} runs.\n`,
  );
  for (const size of sizes) {
    const rows = (all ? ALL_FAMILIES : families).map((family: string): Row => {
      showStatus(`Measuring ${family} at ${size}`);
      const [shape, costs] = family.split('-') as [ShapeName, CostPatternName];
      return { family, ...measure(generate({ size, shape, costs }), programs, runs, join(folder, 'input')) };
    });
    clearStatus();
    console.log(formatReport(size, rows));
  }
  console.log('All answers agree.');
}

const flags: Flags = new Command('npm run bench --')
  .option('--sizes <N,...>', 'numbers of cities', parseSizes, [700, 3000, 100_000, 1_000_000])
  .option(
    '--families <SHAPE-COSTS,...>',
    'as `river-rafting generate --help` names them',
    parseFamilies,
    USUAL_FAMILIES,
  )
  .addOption(new Option('--all', 'every shape with every cost pattern').conflicts('families'))
  .option('--runs <R>', 'timed runs of each program', wholeNumber(1, 1000), 5)
  .parse()
  .opts();

const folder: string = mkdtempSync(join(tmpdir(), 'river-rafting-bench-'));
try {
  runBenchmark(flags, folder);
} finally {
  rmSync(folder, { recursive: true });
}
