// Adds the hints that need more than one run's output: what the build knows, and whether the recursion ends.
import type { Program } from '../context.js';
import type { Outcome } from '../outcome.js';
import { ENDLESS_RECURSION, hasOverflowed } from './crash.js';

/** Runs another command on the same input, briefly. */
export type Rerun = (command: string[]) => Promise<Outcome>;

export async function explainFailure(outcome: Outcome, program: Program, rerun: Rerun): Promise<Outcome> {
  const hints = [
    (await explainRecursion(outcome, program, rerun)) ?? outcome.hint,
    await program.adviseOnFailure?.(outcome),
  ];
  return { ...outcome, hint: hints.filter(Boolean).join(' ') || undefined };
}

/**
 * With a stack as large as the memory limit, endless recursion usually passes a limit before it overflows.
 * A second run with the runtime's usual small stack tells it from a program that is only slow or large.
 */
async function explainRecursion(outcome: Outcome, program: Program, rerun: Rerun): Promise<string | undefined> {
  if (!program.smallStackCommand) return undefined;
  if (hasOverflowed(outcome)) return ENDLESS_RECURSION;
  if (outcome.verdict !== 'TLE' && outcome.verdict !== 'MLE') return undefined;
  const isDeep = hasOverflowed(await rerun(program.smallStackCommand));
  return isDeep ? `It was thousands of calls deep. ${ENDLESS_RECURSION}` : undefined;
}
