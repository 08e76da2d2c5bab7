// The `generate` command: prints one input, or writes the whole suite into a folder.
import { type Command, Option } from 'commander';
import { TASK_FORMATS } from '../../export/formats.js';
import { STATEMENT_LANGUAGES, type StatementLanguage } from '../../export/statement/languages.js';
import { COST_PATTERNS } from '../../generate/cost-patterns.js';
import { generate, type Recipe } from '../../generate/generate.js';
import { NEEDLES } from '../../generate/needles/needles.js';
import { SHAPES } from '../../generate/shapes.js';
import { buildSuite, suiteProblem } from '../../generate/suite.js';
import { formatProblem } from '../../task/format.js';
import { InputError } from '../../task/input-error.js';
import { MAX_CITIES } from '../../task/limits.js';
import { note, print } from '../io/output.js';
import { writeFolder } from '../io/write-folder.js';
import { oneOf, seedOption, subtaskOption, wholeNumber } from '../options.js';
import { loadUserFile } from '../program/stored-tests.js';
import { exportTask } from './export-task.js';

interface GenerateFlags extends Recipe {
  test?: string;
  from?: string;
  suite?: string;
  format?: string;
  language?: StatementLanguage;
  force?: boolean;
}

const RECIPE_FLAGS = ['subtask', 'size', 'shape', 'costs', 'needle', 'seed'];
const EXAMPLE = 'Example:\n  river-rafting generate --size 50 --shape deep --costs bargains';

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
    .option(
      '--language <L>',
      "the language of --format's statement: en or ja (default: en)",
      oneOf(STATEMENT_LANGUAGES),
    )
    .option('--force', 'let --suite overwrite files')
    .addHelpText(
      'after',
      `\nShapes:\n${catalogue(SHAPES)}\nCost patterns:\n${catalogue(COST_PATTERNS)}\nNeedles:\n${catalogue(NEEDLES)}\n${EXAMPLE}`,
    )
    .action(runGenerate);
}

function catalogue(items: Record<string, { summary: string }>): string {
  const lines = Object.entries(items).map(([name, { summary }]) => `  ${name.padEnd(13)}${summary}\n`);
  return lines.join('');
}

async function runGenerate(flags: GenerateFlags): Promise<void> {
  checkFlags(flags);
  const { suite, format, test, from, language = 'en', force = false } = flags;
  if (suite !== undefined) {
    if (format === undefined) await writeSuite(suite, force);
    else await exportTask(suite, { format: TASK_FORMATS[format], language, force });
  } else if (test !== undefined) {
    print(from === undefined ? formatProblem(suiteProblem(test)) : await loadUserFile(from, test));
  } else {
    print(formatProblem(generate(flags)));
  }
}

/** Refuses a flag that means nothing without another one. Commander has already refused flags that conflict. */
function checkFlags({ suite, format, test, from, language, force }: GenerateFlags): void {
  if (from !== undefined && test === undefined) throw new InputError('--from goes with --test.');
  if (language !== undefined && format === undefined) {
    throw new InputError('--language goes with --format, as in --suite DIR --format cms --language ja.');
  }
  if (force && suite === undefined) throw new InputError('--force goes with --suite.');
  if (format !== undefined && suite === undefined) throw new InputError('--format goes with --suite.');
  if (suite === '') throw new InputError('--suite needs the name of a folder.');
}

async function writeSuite(folder: string, force: boolean): Promise<void> {
  const suite = buildSuite();
  const files = suite.flatMap(({ name, input, expected }) => [
    [`${name}.in`, input],
    [`${name}.out`, `${expected}\n`],
  ]);
  // A user may keep the tests elsewhere and link to them. Such links stay, and the files behind them are replaced.
  await writeFolder(folder, Object.fromEntries(files), { force, followFileLinks: true });
  note(`wrote ${suite.length} tests to ${folder}`);
}
