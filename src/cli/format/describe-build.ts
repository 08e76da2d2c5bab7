// What `judge` and `stress` say about building a source file, and about a build or a toolchain that fails.
import { basename } from 'node:path';
import { CompileError } from '../../judge/languages/build.js';
import { CannotStartError } from '../../judge/run/cannot-start.js';
import type { ToolchainError, ToolchainFault } from '../../judge/toolchain/check.js';
import { escapeControls } from '../../task/quote.js';
import { describeError, describeSystemError, explainSystemError } from '../io/errors.js';
import { describeOutput, describeVerdict } from './describe-outcome.js';
import { formatCommand } from './shell.js';
import { describeMissingLines, printableLine, splitLines } from './stream-text.js';
import { formatTable } from './table.js';

/** Java prints the reason why it cannot start on standard output, so more of that is shown than of a wrong answer. */
const MAX_OUTPUT_WIDTH = 1000;

/** `command` is the build's first command. It is full of temporary paths, so only the tool's name is shown. */
export function describeBuild(path: string, [tool]: string[]): string {
  return `Building: ${escapeControls(`${path} with ${basename(tool)}`)}\n`;
}

/** The whole of each command that the build ran, and then the first `maxLines` lines of the compiler's messages. */
export function describeFailedBuild(commands: string[][], messages: string, maxLines: number): string {
  const lines = splitLines(messages.trimEnd());
  return [
    ...new Set(commands.map((command) => `Build command: ${formatCommand(command)}`)),
    ...lines.slice(0, maxLines).map(printableLine),
    ...(lines.length > maxLines ? [describeMissingLines(lines.length - maxLines)] : []),
  ]
    .map((line) => `${line}\n`)
    .join('');
}

/** The evidence that a toolchain does not work, and the settings among which the cause is likely to be. */
export function describeToolchainError({ languageName, fault, settings }: ToolchainError, maxLines: number): string {
  const rows = settings.map(([name, value]) => [`  ${name}`, escapeControls(value)]);
  return [
    `To check the toolchain, the judge tried a ${languageName} program of its own, which only prints a number.\n`,
    describeFault(fault, maxLines),
    `The settings in force:\n${formatTable('ll', rows)}`,
  ].join('');
}

function describeFault(fault: ToolchainFault, maxLines: number): string {
  if ('outcome' in fault) {
    return `That program got ${describeVerdict(fault.outcome)}:\n${describeOutput(fault.outcome, MAX_OUTPUT_WIDTH)}`;
  }
  const { error, buildCommands } = fault;
  if (error instanceof CompileError) {
    return `That program could not be built:\n${describeFailedBuild(buildCommands, error.failure.messages, maxLines)}`;
  }
  // The usual message for a program that cannot start gives advice on the user's command, which would mislead here.
  const message =
    error instanceof CannotStartError
      ? describeSystemError(`run ${error.program}`, { code: error.systemCode, message: String(error.systemCode) })
      : describeError(explainSystemError('write in the temporary folder', error));
  return `The check failed: ${escapeControls(message)}\n`;
}
