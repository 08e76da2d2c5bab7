// Judges an executable script, which can be built like any source file, or run by its #! line. Some right programs pass
// only one way: only a build gives Node a large stack, and only a command runs in the current folder and obeys any #!
// line. So a test that fails one way is tried the other way. That must not be a second chance for a program that fails at
// random, so the pass counts only if the way of running is what makes the difference.
import type { TestCase } from '../../generate/suite.js';
import { InputError } from '../../task/input-error.js';
import type { Context } from '../context.js';
import type { Outcome, Runner } from '../outcome.js';

/** An InputError means that the script could not be built or started. */
type Result = Outcome | InputError;

/** One way to run a script. */
export interface Way {
  /** Completes the sentence "FILE passes a test only when …". */
  description: string;
  run(test: TestCase): Promise<Result>;
}

/**
 * The failing way must fail this many more times, and the passing way pass as often. A program that fails at random, at
 * any rate, meets both conditions with a chance of at most 1 in 4^5, which is about 1 in 1,000.
 */
const REPEATS = 5;
const FLAKY = 'is flaky: it both passed and failed the same test when it was run again, so its first failure stands.';

/** `prepare` is called when the way is first needed. */
export function newWay(description: string, prepare: () => Promise<Runner>, { signal }: Context): Way {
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

/**
 * `named` is the way that the user chose: the build for `judge a.py`, and the #! line for `judge ./a.py`. If both ways fail,
 * its failure is reported. `onNote` gets a sentence without its subject, which is the script.
 */
export function eitherWay(named: Way, other: Way, isNamedAsCommand: boolean, onNote: (note: string) => void): Runner {
  let [first, second] = [named, other];
  let isFlaky = false;
  const judge = async (test: TestCase): Promise<Result> => {
    const firstResult = await first.run(test);
    if (isAccepted(firstResult) || isFlaky) return firstResult;
    const secondResult = await second.run(test);
    if (!isAccepted(secondResult)) {
      const [asNamed, asOther] = first === named ? [firstResult, secondResult] : [secondResult, firstResult];
      return chooseFailure(asNamed, asOther, isNamedAsCommand || first === other);
    }
    if (firstResult instanceof InputError || (await alwaysDiffer(first, second, test))) {
      onNote(`passes a test only when ${second.description}.`);
      [first, second] = [second, first];
      return secondResult;
    }
    isFlaky = true;
    onNote(FLAKY);
    return { ...firstResult, hints: [`The program ${FLAKY}`, ...firstResult.hints] };
  };
  return async (test) => {
    const result = await judge(test);
    if (result instanceof InputError) throw result;
    return result;
  };
}

/** The ways do not take turns, because a program that fails in every second run would then always fail the same way. */
async function alwaysDiffer(failing: Way, passing: Way, test: TestCase): Promise<boolean> {
  for (let repeat = 0; repeat < REPEATS; repeat++) if (isAccepted(await failing.run(test))) return false;
  for (let repeat = 0; repeat < REPEATS; repeat++) if (!isAccepted(await passing.run(test))) return false;
  return true;
}

/**
 * If the named way cannot even build or start the script, its error ends the judging. That is right for a syntax error,
 * which makes the other way crash. It would cost a script for another interpreter, such as Bun, its remaining tests. So the
 * other way's outcome is used if it is no crash, or if `mustGoOn` says so: a command always gets a report, and so does a
 * script that has passed a test.
 */
function chooseFailure(named: Result, other: Result, mustGoOn: boolean): Result {
  if (other instanceof InputError) return named;
  if (named instanceof InputError) return mustGoOn || other.verdict !== 'RE' ? other : named;
  // Only a build knows the language, and so has advice such as the hint about PyPy.
  const isSameFailure = named.verdict === other.verdict && named.got === other.got && named.crash === other.crash;
  return isSameFailure && named.hints.length === 0
    ? { ...named, hints: other.hints, mayNeedPyPy: other.mayNeedPyPy }
    : named;
}

function isAccepted(result: Result): boolean {
  return !(result instanceof InputError) && result.verdict === 'AC';
}
