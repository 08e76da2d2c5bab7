import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { TASK_FORMATS } from '../../export/formats.js';
import { COST_PATTERNS } from '../../generate/cost-patterns.js';
import { generate, type Recipe } from '../../generate/generate.js';
import { NEEDLES } from '../../generate/needles/needles.js';
import { SHAPES } from '../../generate/shapes.js';
import { buildSuite, suiteProblem, type TestCase } from '../../generate/suite.js';
import { formatProblem } from '../../task/format.js';
import { InputError } from '../../task/input-error.js';
import { MAX_CITIES } from '../../task/limits.js';
import { attempt } from '../io/errors.js';
import { loadStoredFile } from '../io/load-tests.js';
import { note, print } from '../io/output.js';
import { refuseOverwrite } from '../io/write-folder.js';
import { oneOf, seedOption, subtaskOption, wholeNumber } from '../options.js';
import { exportTask } from './export-task.js';

interface GenerateFlags extends Recipe {
  test?: string;
  from?: string;
  suite?: string;
  format?: string;
  force?: boolean;
}

type File = [path: string, content: string | Uint8Array];

const RECIPE_FLAGS: string[] = ['subtask', 'size', 'shape', 'costs', 'needle', 'seed'];
const EXAMPLE: string = 'Example:\n  river-rafting generate --size 50 --shape deep --costs bargains';

export function addGenerate(cli: Command): void {
  cli
    .command('generate')
    .summary('print an input, or write the test suite')
    .description('Print one input. The same flags give the same bytes on every machine.')
    .addOption(subtaskOption('make it fit subtask K'))
    .option('--size <N>', "the number of cities (default: 700, or the subtask's most)", wholeNumber(1, MAX_CITIES))
    .option('--shape <S>', "the tree's shape (default: random, or the subtask's own)", oneOf(SHAPES))
    .option('--costs <C>', 'the cost pattern (default: uniform)', oneOf(COST_PATTERNS))
    .addOption(
      new Option('--needle <KIND>', 'build the input around one cheapest plan that shortcuts miss')
        .argParser(oneOf(NEEDLES))
        .conflicts(['shape', 'costs']),
    )
    .addOption(seedOption('the seed (default: 1)'))
    .addOption(
      new Option('--test <NAME>', "print this input of the judge's suite").conflicts([...RECIPE_FLAGS, 'suite']),
    )
    .option('--from <PATH>', 'let --test name a file in this zip or folder of tests')
    .addOption(new Option('--suite <DIR>', "write the judge's suite as NAME.in and NAME.out").conflicts(RECIPE_FLAGS))
    .option('--format <F>', 'let --suite write a whole task for another judge: cms or kattis', oneOf(TASK_FORMATS))
    .option('--force', 'let --suite overwrite files')
    .addHelpText(
      'after',
      `\nShapes:\n${catalogue(SHAPES)}\nCost patterns:\n${catalogue(COST_PATTERNS)}\nNeedles:\n${catalogue(NEEDLES)}\n${EXAMPLE}`,
    )
    .action(runGenerate);
}

function catalogue(items: Record<string, { summary: string }>): string {
  const line = (name: string): string => `  ${name.padEnd(13)}${items[name].summary}\n`;
  return Object.keys(items).map(line).join('');
}

async function runGenerate(flags: GenerateFlags): Promise<void> {
  if (flags.from !== undefined && flags.test === undefined) throw new InputError('--from goes with --test.');
  const { suite, format, force = false } = flags;
  if (suite !== undefined && format !== undefined) exportTask(suite, TASK_FORMATS[format], force);
  else if (suite !== undefined) writeSuite(suite, force);
  else if (force || format) throw new InputError(`${force ? '--force' : '--format'} goes with --suite.`);
  else if (flags.from !== undefined) print(await loadStoredFile(flags.from, flags.test ?? ''));
  else print(formatProblem(flags.test === undefined ? generate(flags) : suiteProblem(flags.test)));
}

/** Looks at every name before it writes, so that a refusal changes nothing. */
function writeSuite(folder: string, force: boolean): void {
  const files = buildSuite().flatMap(({ name, input, expected }: TestCase): File[] => [
    [join(folder, `${name}.in`), input],
    [join(folder, `${name}.out`), `${expected}\n`],
  ]);
  attempt(`create the folder ${folder}`, (): unknown => mkdirSync(folder, { recursive: true }));
  if (!force) for (const [path] of files) refuseOverwrite(path);
  for (const [path, content] of files) {
    attempt(`write ${path}`, (): void => writeFileSync(path, content, { flag: force ? 'w' : 'wx' }));
  }
  note(`wrote ${files.length / 2} tests to ${folder}`);
}
