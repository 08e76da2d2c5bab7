// The benchmark's command line. docs/performance.md describes its method.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { clearStatus, showStatus } from '../src/cli/io/output.js';
import { oneOf, seconds, wholeNumber } from '../src/cli/options.js';
import { COST_PATTERNS } from '../src/generate/cost-patterns.js';
import { SHAPES } from '../src/generate/shapes.js';
import { formatProblem } from '../src/task/format.js';
import { MAX_CITIES } from '../src/task/limits.js';
import { ALL_FAMILIES, type Family, fixedFamily, nestedFamily, USUAL_FAMILIES } from './families.js';
import { measure } from './measure.js';
import { type NestedParameters, parseParameters } from './nested-family.js';
import { buildPrograms, type Programs } from './programs.js';
import { formatReport } from './report.js';
import { findSlowest } from './slowest.js';

interface Flags {
  sizes: number[];
  families: string[];
  all?: boolean;
  nested?: NestedParameters;
  beside?: string;
  runs: number;
  save?: string;
  slowest?: boolean;
  searchSize: number;
  seeds: number;
  steps: number;
  cap: number;
}

function parseSizes(list: string): number[] {
  return list.split(',').map(wholeNumber(1, MAX_CITIES));
}

function parseFamilies(list: string): string[] {
  return list.split(',').map((family) => {
    const [shape, ...costs] = family.split('-');
    return `${oneOf(SHAPES)(shape)}-${oneOf(COST_PATTERNS)(costs.join('-'))}`;
  });
}

function parseFlags(): Flags {
  return new Command('npm run bench --')
    .option('--sizes <N,...>', 'numbers of cities', parseSizes, [700, 3000, 100_000, 1_000_000])
    .option(
      '--families <SHAPE-COSTS,...>',
      'as `river-rafting generate --help` names them',
      parseFamilies,
      USUAL_FAMILIES,
    )
    .addOption(new Option('--all', 'every shape with every cost pattern').conflicts('families'))
    .addOption(
      new Option('--nested <NAME=VALUE,...>', 'nested-plateau with other parameters, as --slowest prints them')
        .argParser(parseParameters)
        .conflicts(['families', 'all']),
    )
    .option('--beside <CLI.CJS>', "also time another build's dist/cli.cjs, such as a release's")
    .option('--runs <R>', 'timed runs of each program', wholeNumber(1, 1000), 5)
    .option('--save <FILE>', 'only write an input to a new file: the first family, at the last of --sizes')
    .addOption(
      new Option('--slowest', 'search for the slowest inputs, and time them at the last of --sizes').conflicts([
        'families',
        'all',
        'nested',
        'beside',
        'save',
      ]),
    )
    .option(
      '--search-size <N>',
      'the number of cities at which --slowest searches',
      wholeNumber(1, MAX_CITIES),
      150_000,
    )
    .option('--seeds <S>', 'how many climbs --slowest makes, each with its own seed', wholeNumber(1, 1000), 4)
    .option('--steps <K>', 'how many changes each climb tries', wholeNumber(0, 100_000), 60)
    .option('--cap <SECONDS>', 'when --slowest gives up on a run', seconds, 300)
    .parse()
    .opts();
}

function chosenFamilies({ nested, all, families }: Flags): Family[] {
  if (nested) return [nestedFamily(nested)];
  return (all ? ALL_FAMILIES : families).map(fixedFamily);
}

function printTables(flags: Flags, programs: Programs, inputFile: string): void {
  for (const size of flags.sizes) {
    const rows = chosenFamilies(flags).map(({ name, generate }) => {
      showStatus(`Measuring ${name} at ${size}`);
      return { family: name, ...measure(generate(size), programs, flags.runs, inputFile) };
    });
    clearStatus();
    console.log(formatReport(size, rows));
  }
  console.log(`Times are medians of ${flags.runs} runs. All answers agree.`);
}

function main(flags: Flags): void {
  const fullSize = flags.sizes[flags.sizes.length - 1];
  if (flags.save !== undefined) {
    writeFileSync(flags.save, formatProblem(chosenFamilies(flags)[0].generate(fullSize)), { flag: 'wx' });
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), 'river-rafting-bench-'));
  try {
    const programs = buildPrograms(folder, flags.beside);
    const inputFile = join(folder, 'input');
    console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Whole processes.\n`);
    if (flags.slowest) console.log(findSlowest({ ...flags, fullSize }, programs, inputFile));
    else printTables(flags, programs, inputFile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

try {
  main(parseFlags());
} catch (error) {
  console.error(`The benchmark stopped: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
