// Makes the runner for what the user named: a source file, a command, or an executable script.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Context } from '../context.js';
import type { Runner } from '../outcome.js';
import { programRunner } from '../run/runner.js';
import type { ToolchainChecks } from '../toolchain/check.js';
import { eitherWay, newWay } from './either-way.js';
import { sourceRunner } from './source-runner.js';
import type { Submission } from './submission.js';

export async function submissionRunner(
  submission: Submission,
  context: Context,
  checks: ToolchainChecks,
): Promise<Runner> {
  if (submission.kind === 'command') return commandRunner(submission.command, context);
  const { source, words } = submission;
  const build = (): Promise<Runner> => sourceRunner(source, words.slice(1), context, checks);
  // With --python, a script must not be run by the interpreter on its #! line.
  const hasChosenInterpreter = isPython(submission) && context.python !== undefined;
  if (submission.kind === 'source' || hasChosenInterpreter) return build();

  const built = newWay('the judge builds it', build, context);
  const direct = newWay('it is run by its #! line', () => commandRunner(submission.command, context), context);
  const isCommand = submission.namedAs === 'command';
  const [named, other] = isCommand ? [direct, built] : [built, direct];
  return eitherWay(named, other, isCommand, (note) => context.onNote(`${source.path} ${note}`));
}

export function isPython(submission: Submission): boolean {
  return submission.kind !== 'command' && submission.source.language.name === 'Python';
}

/** A command's input and pipes get a folder of their own, because a script is also built in `context.folder`. */
function commandRunner(command: string[], context: Context): Promise<Runner> {
  const folder = join(context.folder, 'command');
  const workFolder = context.isInClass ? join(folder, 'work') : undefined;
  mkdirSync(workFolder ?? folder, { recursive: true });
  return programRunner({ command, workFolder }, { ...context, folder });
}
