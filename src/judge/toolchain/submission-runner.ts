// Makes the runner for what the user named: a source file, or a command.
//
// An executable source file with a #! line is both. `judge a.py` builds it, and `judge ./a.py` runs it as a command, but
// the two must get the same verdict. Some programs pass only one way: only a build gives Node a large
// stack, and only a command runs in the current folder and obeys any #! line. So a test that fails one way is tried the
// other way too.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TestCase } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import type { Context, Program } from '../context.js';
import { readInterpreterLine } from '../file-start.js';
import type { Build } from '../languages/build.js';
import { isExecutableScript, languageOf, preferCurrentFolder } from '../languages/source-file.js';
import type { Outcome, Runner } from '../outcome.js';
import { programRunner } from '../run/runner.js';
import type { Source } from './build-source.js';
import type { ToolchainChecks } from './check.js';
import { sourceRunner } from './source-runner.js';

/** An InputError means that the file could not be built or started. */
type Result = Outcome | InputError;

/** One way to run a file. */
interface Way {
  /** Completes the sentence "FILE passes a test only when …". */
  description: string;
  run(test: TestCase): Promise<Result>;
}

export async function submissionRunner(
  submission: Program | Source,
  context: Context,
  checks: ToolchainChecks,
): Promise<Runner> {
  const isCommand = 'command' in submission;
  const command = preferCurrentFolder(isCommand ? submission.command : [submission.path]);
  const path = isCommand ? submission.command[0] : submission.path;
  const language = languageOf(path);
  if (!language || !isExecutableScript(path))
    return isCommand ? programRunner({ ...submission, command }, context) : sourceRunner(submission, context, checks);

  const args = command.slice(1);
  const build = async (step: Build): Promise<Program> => withArguments(await language.build(step), args);
  const built = newWay('the judge builds it', context, () =>
    sourceRunner({ path, language: { ...language, build } }, context, checks),
  );
  const direct = newWay('it is run by its #! line, in the current folder', context, () => {
    const folder = join(context.folder, 'command');
    mkdirSync(folder);
    return programRunner({ command }, { ...context, folder });
  });
  // If both ways fail, the build's result says more, unless the file is meant for another interpreter, such as Bun.
  const prefersBuildResult = args.length === 0 && !!language.ownInterpreter?.test(readInterpreterLine(path) ?? '');
  const note = ({ description }: Way): void => context.onNote(`${path} passes a test only when ${description}.`);
  return eitherWay(isCommand ? [direct, built] : [built, direct], direct, prefersBuildResult, note);
}

/** When a test passes only the other way, `onSwitch` is called, and later tests try that way first. */
function eitherWay(
  [first, second]: Way[],
  direct: Way,
  prefersBuildResult: boolean,
  onSwitch: (way: Way) => void,
): Runner {
  let hasPassed = false;
  const judge = async (test: TestCase): Promise<Result> => {
    const firstResult = await first.run(test);
    if (isAccepted(firstResult)) return firstResult;
    const secondResult = await second.run(test);
    if (isAccepted(secondResult)) {
      onSwitch(second);
      [first, second] = [second, first];
      return secondResult;
    }
    const [asCommand, asBuilt] = first === direct ? [firstResult, secondResult] : [secondResult, firstResult];
    if (asCommand instanceof InputError) return asBuilt;
    // Once a test has passed, a compile error is no longer reported.
    return prefersBuildResult && !(hasPassed && asBuilt instanceof InputError) ? asBuilt : asCommand;
  };
  return async (test) => {
    const result = await judge(test);
    if (result instanceof InputError) throw result;
    hasPassed ||= isAccepted(result);
    return result;
  };
}

/** `prepare` is called when the way is first needed. */
function newWay(description: string, { signal }: Context, prepare: () => Promise<Runner>): Way {
  let runner: Promise<Runner> | undefined;
  const run = async (test: TestCase): Promise<Result> => {
    try {
      runner ??= prepare();
      return await (await runner)(test);
    } catch (error) {
      if (error instanceof InputError && !signal.aborted) return error;
      throw error;
    }
  };
  return { description, run };
}

function isAccepted(result: Result): boolean {
  return !(result instanceof InputError) && result.verdict === 'AC';
}

function withArguments({ command, smallStackCommand, ...program }: Program, args: string[]): Program {
  return { ...program, command: [...command, ...args], smallStackCommand: smallStackCommand?.concat(args) };
}
