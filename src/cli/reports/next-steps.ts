// When the user's program fails, the report suggests the command to run next. After a WA or an RE, `judge` suggests
// `stress`. `stress` suggests `judge --tests` and `view`, for the input that it found. Nothing is suggested after other
// verdicts, for a single input, for a class, or with --json.

import type { Submission } from '../../judge/submission/submission.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import type { Subtask } from '../../task/subtasks.js';
import { canQuote, commandToEcho, formatCommand } from '../format/shell.js';
import type { ProgramFlags } from '../program/program-arguments.js';

/** The longest `echo` command that is suggested, in characters. A longer one would be hard to paste. */
const MAX_ECHOED_LENGTH = 200;

export function suggestStress(submission: Submission, flags: ProgramFlags, subtask?: Subtask): string {
  const command = commandFor(['stress', ...(subtask ? ['--subtask', String(subtask.number)] : [])], submission, flags);
  const how = command ? `run: ${command}` : 'give the same program to river-rafting stress.';
  return `To find a small input on which it fails, ${how}\n`;
}

export function suggestRerun(submission: Submission, flags: ProgramFlags): string {
  const command = commandFor(['judge', '--tests', 'bad.in'], submission, flags);
  const how = command ? `run: ${command}` : 'give the same program to river-rafting judge --tests bad.in.';
  return `To try this input again, save it as bad.in and ${how}\n`;
}

export function suggestView(problem: Problem): string {
  const echo = commandToEcho(problem);
  return echo.length <= MAX_ECHOED_LENGTH
    ? `To see this input as a picture, run: ${echo} | river-rafting view\n`
    : 'To see this input as a picture, save it as bad.in and run: river-rafting view bad.in\n';
}

/**
 * A command with the same program, limits and Python, leaving out limits that are the default. Undefined if an argument cannot
 * be quoted safely for the shell.
 */
function commandFor(
  start: string[],
  submission: Submission,
  { timeLimit, memoryLimit, python }: ProgramFlags,
): string | undefined {
  const words = [
    ...start,
    ...(timeLimit === DEFAULT_SECONDS ? [] : ['--time-limit', String(timeLimit)]),
    ...(memoryLimit === DEFAULT_MEGABYTES ? [] : ['--memory-limit', String(memoryLimit)]),
    ...(python === undefined ? [] : ['--python', python]),
    ...programWords(submission),
  ];
  return words.every(canQuote) ? formatCommand(['river-rafting', ...words]) : undefined;
}

function programWords({ namedAs, words }: Submission): string[] {
  // Without `--`, a file's name that begins with a hyphen would be taken for a flag.
  return namedAs === 'command' || words[0].startsWith('-') ? ['--', ...words] : words;
}
