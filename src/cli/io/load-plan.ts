// Reads the plan argument of `verify` and `view`.
import { InputError } from '../../task/input-error.js';
import { parsePlan } from '../../task/parse-plan.js';
import type { Problem, Rafting } from '../../task/problem.js';
import { withFileName } from './errors.js';
import { loadBytes, noteHeadingIn, STANDARD_STREAM, sourceName } from './input.js';
import { note } from './output.js';

export const PLAN_HELP: string = 'a file with what solve --json prints, or with end cities such as 6 6 9';

export function checkOneStandardInput(inputFile: string, planFile: string | undefined): void {
  if (inputFile === STANDARD_STREAM && planFile === STANDARD_STREAM) {
    throw new InputError('the input and the plan cannot both come from standard input.');
  }
}

export function loadPlan(file: string, { costs }: Problem): Rafting[] {
  const bytes = loadBytes(file, 'a plan');
  const raftings = withFileName(sourceName(file), () => parsePlan(bytes, costs.length, noteHeadingIn(file)));
  if (raftings.length === 0) note(`${sourceName(file)}: the plan has no raftings.`);
  return raftings;
}
