// When the user's program fails, the report ends with a suggestion of the command to run next. `judge` suggests
// `stress`, and `stress` suggests `view`.
import { formatProblem } from '../../task/format.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import type { ProgramFlags, Submission } from '../program/program-arguments.js';
import { canQuote, formatCommand } from './shell.js';

/** The longest input, in characters, that is written into an `echo` command. A longer one would be hard to paste. */
const MAX_ECHOED_LENGTH = 200;

/**
 * Suggests a `stress` command with the same program and limits, leaving out limits that are the default. If an argument
 * cannot be quoted safely for the shell, the suggestion is a sentence without a command to paste.
 */
export function suggestStress(submission: Submission, { timeLimit, memoryLimit }: ProgramFlags): string {
  const words = [
    ...(timeLimit === DEFAULT_SECONDS ? [] : ['--time-limit', String(timeLimit)]),
    ...(memoryLimit === DEFAULT_MEGABYTES ? [] : ['--memory-limit', String(memoryLimit)]),
    ...programWords(submission),
  ];
  const how = words.every(canQuote)
    ? `run: ${formatCommand(['river-rafting', 'stress', ...words])}`
    : 'give the same program to river-rafting stress.';
  return `To find a small input on which it fails, ${how}\n`;
}

export function suggestView(problem: Problem): string {
  const numbers = formatProblem(problem).trim().split(/\s+/).join(' ');
  return numbers.length <= MAX_ECHOED_LENGTH
    ? `To see this input as a picture, run: echo ${numbers} | river-rafting view\n`
    : 'To see this input as a picture, save it as bad.in and run: river-rafting view bad.in\n';
}

function programWords(submission: Submission): string[] {
  if ('command' in submission) return ['--', ...submission.command];
  // Without `--`, a name that begins with a hyphen would be taken for a flag.
  return submission.path.startsWith('-') ? ['--', submission.path] : [submission.path];
}
