// Builds the user's source file, and has the toolchain checked before the file is blamed for a failed build or a failed
// first test. A program that passes its first test has shown that the toolchain works, and needs no check.
import { InputError } from '../../task/input-error.js';
import type { Context } from '../context.js';
import { buildSource, CompileError } from '../languages/build.js';
import type { Source } from '../languages/languages.js';
import type { Runner } from '../outcome.js';
import { programRunner } from '../run/runner.js';
import type { ToolchainChecks } from '../toolchain/check.js';

/** `args` are the program's arguments. Both this function and the runner that it returns may throw a ToolchainError. */
export async function sourceRunner(
  source: Source,
  args: string[],
  context: Context,
  checks: ToolchainChecks,
): Promise<Runner> {
  const checkAndRethrow = async (error: unknown): Promise<never> => {
    context.signal.throwIfAborted();
    await checks.assertWorks(source, context);
    throw error;
  };
  const { command, smallStackCommand, ...program } = await buildSource(
    source.path,
    source.language.build,
    context,
  ).catch((error) => {
    if (namesBrokenTool(error)) throw error;
    return checkAndRethrow(error);
  });
  const runner = await programRunner(
    { ...program, command: [...command, ...args], smallStackCommand: smallStackCommand?.concat(args) },
    context,
  );
  let isFirstTest = true;
  return async (test) => {
    if (!isFirstTest) return runner(test);
    isFirstTest = false;
    const outcome = await runner(test).catch(checkAndRethrow);
    if (outcome.verdict !== 'AC') await checks.assertWorks(source, context);
    return outcome;
  };
}

/** An error such as "g++ is not installed" does not blame the program, and says more than the check could. */
function namesBrokenTool(error: unknown): boolean {
  return error instanceof InputError && !(error instanceof CompileError);
}
