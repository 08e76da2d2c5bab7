// The `view` command: writes the playground as one HTML file, opened on the user's input.
import { type BigIntStats, fstatSync, readFileSync, statSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import type { Command } from 'commander';
import { fillPage, isPlaygroundPage, MAX_VIEW_CITIES } from '../../playground/page-file.js';
import { groupIfHuge } from '../../playground/state/raftings.js';
import { formatProblem } from '../../task/format.js';
import { InputError } from '../../task/input-error.js';
import { escapeControls } from '../../task/quote.js';
import { STDIN } from '../io/descriptors.js';
import { attempt } from '../io/errors.js';
import { loadProblem, STANDARD_STREAM, sourceName } from '../io/input.js';
import { checkOneStandardInput, loadPlan, PLAN_HELP } from '../io/load-plan.js';
import { print } from '../io/output.js';
import { isSameFile } from '../io/same-file.js';
import { writeWholeFile } from '../io/write-file.js';

export function addView(cli: Command): void {
  cli
    .command('view')
    .summary('draw the tree and a plan as a web page')
    .description(`Write one HTML page that shows the tree, a plan and its light, for up to ${MAX_VIEW_CITIES} cities.`)
    .argument('[file]', 'the input, or - for standard input', STANDARD_STREAM)
    .argument('[plan]', `${PLAN_HELP} (default: a cheapest plan)`)
    .option('-o, --output <PAGE>', 'where to write, or - for standard output (default: next to the input)')
    .addHelpText('after', '\nExample:\n  river-rafting view input.txt     writes input.html')
    .action(runView);
}

async function runView(file: string, planFile: string | undefined, { output }: { output?: string }): Promise<void> {
  checkOneStandardInput(file, planFile);
  const problem = loadProblem(file);
  if (problem.costs.length > MAX_VIEW_CITIES) {
    throw new InputError(
      `${sourceName(file)} has ${problem.costs.length} cities, but view draws at most ${MAX_VIEW_CITIES}.`,
    );
  }
  const page = fillPage(readFileSync(new URL('playground.html', import.meta.url), 'utf8'), {
    title: file === STANDARD_STREAM ? '' : escapeControls(basename(file)),
    input: formatProblem(problem),
    raftings: planFile === undefined ? undefined : groupIfHuge(loadPlan(planFile, problem)),
  });
  if (output === STANDARD_STREAM) {
    print(page);
    return;
  }
  const path = output ?? defaultPath(file);
  attempt(`write ${path}`, () => {
    for (const source of planFile === undefined ? [file] : [file, planFile]) refuseIfSameFile(path, source);
    if (output === undefined) refuseUnlessPage(path);
  });
  await writeWholeFile(path, page);
  print(`Wrote ${escapeControls(path)}\n`);
}

/** Next to the input, or in the current folder if the input is not an ordinary file (a pipe, say). */
function defaultPath(file: string): string {
  if (file === STANDARD_STREAM || file.startsWith('/dev/') || !statOf(file)?.isFile()) return 'river-rafting.html';
  const { dir, name } = parse(file);
  return join(dir, `${name}.html`);
}

/**
 * Refuses to overwrite a file that the command reads. It compares inodes and not paths, because the same file may be
 * reached through a link, or as redirected standard input.
 */
function refuseIfSameFile(path: string, source: string): void {
  const target = statOf(path);
  const origin = source === STANDARD_STREAM ? fstatSync(STDIN, { bigint: true }) : statOf(source);
  if (target?.isFile() && origin && isSameFile(target, origin)) {
    throw new InputError(`${path} is a file that this command reads. Choose another name for the page with -o.`);
  }
}

/** The user did not choose the default name, so it may replace only an empty file or an earlier page. */
function refuseUnlessPage(path: string): void {
  const target = statOf(path);
  const start = target?.isFile() ? readFileSync(path).toString('latin1', 0, 500) : undefined;
  if (target && !(start === '' || isPlaygroundPage(start ?? ''))) {
    throw new InputError(`${path} exists, and is not a page of ours. Choose a name with -o.`);
  }
}

function statOf(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}
