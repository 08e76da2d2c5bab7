// The `verify` command: applies a plan by the task's rules, and compares its cost with the least.
import type { Command } from 'commander';
import { assess } from '../../task/assess.js';
import { formatRuns, plural } from '../../task/quote.js';
import { toTree } from '../../task/tree.js';
import { NEGATIVE_VERDICT } from '../io/errors.js';
import { loadProblem } from '../io/input.js';
import { checkOneStandardInput, loadPlan, PLAN_HELP } from '../io/load-plan.js';
import { print, printJson } from '../io/output.js';
import { solveWithStatus } from '../io/solve-with-status.js';
import { jsonOption } from '../options.js';

const MAX_LISTED_CITIES = 100;

export function addVerify(cli: Command): void {
  cli
    .command('verify')
    .summary('check a plan by the rules')
    .description('Apply a plan, and report its cost and the cities left dark. Either file may be - for standard input.')
    .argument('<input>', 'the input')
    .argument('<plan>', PLAN_HELP)
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  echo 6 6 9 | river-rafting verify input.txt -')
    .action(runVerify);
}

function runVerify(inputFile: string, planFile: string, flags: { json?: boolean }): void {
  checkOneStandardInput(inputFile, planFile);
  const problem = loadProblem(inputFile);
  const { cost, dark } = assess(toTree(problem), loadPlan(planFile, problem));
  const optimum = solveWithStatus(problem).cost;
  if (flags.json) printJson({ cost, dark, optimum });
  else print(`${describeCost(cost, optimum, dark)}\n${describeDark(dark)}\n`);
  if (dark.length > 0 || cost > optimum) process.exitCode = NEGATIVE_VERDICT;
}

/** The least cost is that of lighting every city, so a plan that leaves some dark is not compared with it. */
function describeCost(cost: number, optimum: number, dark: number[]): string {
  if (dark.length > 0) return `Cost ${cost}.`;
  if (cost === optimum) return `Cost ${cost}: equal to the least.`;
  return `Cost ${cost}: ${cost - optimum} above the least, ${optimum}.`;
}

function describeDark(dark: number[]): string {
  if (dark.length === 0) return 'Every city is lit.';
  const rest = dark.length > MAX_LISTED_CITIES ? ` and ${dark.length - MAX_LISTED_CITIES} more (--json lists all)` : '';
  const subject = plural(dark.length, 'city is', 'cities are');
  return `${subject} dark: ${formatRuns(dark.slice(0, MAX_LISTED_CITIES))}${rest}.`;
}
