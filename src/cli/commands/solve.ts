// The `solve` command with flags. A plain solve does not come here: main.ts answers it.
import { type Command, Option } from 'commander';
import { MAX_TABLE_CITIES } from '../../tables/dp-tables.js';
import { InputError } from '../../task/input-error.js';
import { quote } from '../../task/quote.js';
import { formatDpTables } from '../format/dp-tables-text.js';
import { explainPlan } from '../format/explain-plan.js';
import { loadProblem, STANDARD_STREAM, sourceName } from '../io/input.js';
import { print, printJson } from '../io/output.js';
import { solveWithStatus } from '../io/solve-with-status.js';

interface SolveFlags {
  json?: boolean;
  plan?: boolean;
  tables?: boolean;
}

export function addSolve(cli: Command): void {
  cli
    .command('solve', { isDefault: true })
    .summary('print the least cost (the default command)')
    .description('Print the least cost of lighting every city.')
    .argument('[file]', 'the input, or - for standard input', STANDARD_STREAM)
    .option('--plan', 'show which raftings to make, and which lamps do the lighting')
    .addOption(new Option('--json', 'print the cost and the raftings as JSON').conflicts('plan'))
    .addOption(
      new Option('--tables', `print the editorial's DP tables first, for up to ${MAX_TABLE_CITIES} cities`).conflicts([
        'plan',
        'json',
      ]),
    )
    .addHelpText('after', '\nExample:\n  echo 5  1 2 2 4  10 4 8 9 5 | river-rafting solve --plan')
    .allowExcessArguments()
    .action(runSolve);
}

function runSolve(file: string, flags: SolveFlags, { args }: Command): void {
  // `solve` is the default command, so a misspelled command, such as `jugde main.cpp`, also arrives here.
  if (args.length > 1) {
    throw new InputError(
      `${quote(file)} is not a command, and a solve takes one file, not ${args.length} (see --help)`,
    );
  }
  const problem = loadProblem(file);
  if (flags.tables) {
    const cities = problem.costs.length;
    if (cities > MAX_TABLE_CITIES) {
      throw new InputError(
        `${sourceName(file)} has ${cities} cities, but --tables takes at most ${MAX_TABLE_CITIES}. river-rafting stress finds a small input on which a program fails.`,
      );
    }
    print(formatDpTables(problem));
  }
  const plan = solveWithStatus(problem);
  if (flags.json) printJson(plan);
  else print(flags.plan ? explainPlan(problem, plan) : `${plan.cost}\n`);
}
