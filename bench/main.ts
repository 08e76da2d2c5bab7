import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { clearStatus, showStatus } from '../src/cli/io/output.js';
import { oneOf, seconds, wholeNumber } from '../src/cli/options.js';
import { COST_PATTERNS } from '../src/generate/cost-patterns.js';
import { SHAPES } from '../src/generate/shapes.js';
import { MAX_CITIES } from '../src/task/limits.js';
import { generateFamily, measure } from './measure.js';
import { buildPrograms, type Programs } from './programs.js';
import { formatReport, type Row } from './report.js';
import { findSlowest } from './slowest.js';

interface Flags {
  sizes: number[];
  families: string[];
  all?: boolean;
  runs: number;
  slowest?: boolean;
  seeds: number;
  cap: number;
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
  'thicket-bargains',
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

function runBenchmark({ sizes, families, all, runs }: Flags, programs: Programs, inputFile: string): void {
  for (const size of sizes) {
    const rows = (all ? ALL_FAMILIES : families).map((family: string): Row => {
      showStatus(`Measuring ${family} at ${size}`);
      return { family, ...measure(generateFamily(family, size), programs, runs, inputFile) };
    });
    clearStatus();
    console.log(formatReport(size, rows));
  }
  console.log(`Times are medians of ${runs} runs. All answers agree.`);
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
  .addOption(
    new Option('--slowest', 'search every family for the slowest inputs, at the last of --sizes').conflicts([
      'families',
      'all',
    ]),
  )
  .option('--seeds <S>', 'how many seeds --slowest tries', wholeNumber(1, 1000), 3)
  .option('--cap <SECONDS>', 'when --slowest gives up on a run', seconds, 60)
  .option('--runs <R>', 'timed runs of each program', wholeNumber(1, 1000), 5)
  .parse()
  .opts();

const folder: string = mkdtempSync(join(tmpdir(), 'river-rafting-bench-'));
try {
  const programs = buildPrograms(folder);
  const inputFile = join(folder, 'input');
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Whole processes.\n`);
  if (flags.slowest)
    console.log(
      findSlowest(ALL_FAMILIES, { ...flags, size: flags.sizes[flags.sizes.length - 1] }, programs, inputFile),
    );
  else runBenchmark(flags, programs, inputFile);
} finally {
  rmSync(folder, { recursive: true });
}
