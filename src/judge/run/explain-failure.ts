// Adds hints to a failed run that its output alone cannot give: advice for its language, and a warning of endless
// recursion.
import type { Program } from '../context.js';
import type { Outcome } from '../outcome.js';
import { ENDLESS_RECURSION, hasOverflowed } from './crash.js';

/** Runs another command on the same input, with a short time limit. */
export type Rerun = (command: string[]) => Promise<Outcome>;

export async function explainFailure(outcome: Outcome, program: Program, rerun: Rerun): Promise<Outcome> {
  const recursionHint = await explainRecursion(outcome, program, rerun);
  const hints = recursionHint ? [recursionHint] : outcome.hints;
  const advice = await program.adviseOnFailure?.(outcome);
  return { ...outcome, ...advice, hints: [...hints, ...(advice?.hints ?? [])] };
}

/**
 * With a stack as large as the memory limit, endless recursion usually ends in TLE or MLE, not in a stack overflow. So
 * the program is run again with the runtime's usual small stack. Endless recursion overflows that stack at once, while
 * a program that is merely slow, or needs much memory, does not unless it also recurses deeply.
 */
async function explainRecursion(outcome: Outcome, program: Program, rerun: Rerun): Promise<string | undefined> {
  if (!program.smallStackCommand) return undefined;
  // The judge has already passed the flag for a large stack, so this hint replaces the advice to pass it.
  if (hasOverflowed(outcome)) return ENDLESS_RECURSION;
  if (outcome.verdict !== 'TLE' && outcome.verdict !== 'MLE') return undefined;
  const isDeep = hasOverflowed(await rerun(program.smallStackCommand));
  return isDeep ? `It was thousands of calls deep. ${ENDLESS_RECURSION}` : undefined;
}
