// Describes a crash for the report: its signal or exit code, the likely cause, and a hint.
import type { Outcome } from '../outcome.js';
import { system } from '../systems/current.js';

const ABORT = 'an abort, as from a failed assertion or an uncaught exception';
const STACK_OVERFLOW = 'a stack overflow';
const SEGMENTATION_FAULT = 'a segmentation fault';

/** The likely cause of a crash, keyed by a Unix signal or by a Windows status code. */
const CAUSES: Record<string | number, string> = {
  SIGSEGV: SEGMENTATION_FAULT,
  SIGBUS: 'a bad memory access',
  SIGABRT: ABORT,
  SIGFPE: 'an arithmetic error, such as division by zero',
  SIGILL: 'an illegal instruction, as from a missing return',
  SIGTRAP: 'a trap, as from a missing return or a failed check',
  SIGKILL: 'stopped from outside, perhaps for lack of memory',
  SIGPIPE: 'a write to a closed pipe',
  SIGXCPU: "over the system's own CPU limit",
  SIGXFSZ: "over the system's limit on file size",
  2147483651: 'a breakpoint', // 0x80000003
  3221225477: 'an access violation', // 0xC0000005
  3221225495: 'out of memory', // 0xC0000017
  3221225501: 'an illegal instruction', // 0xC000001D
  3221225620: 'division by zero', // 0xC0000094
  3221225621: 'an integer overflow', // 0xC0000095
  3221225725: STACK_OVERFLOW, // 0xC00000FD
  3221225781: 'a DLL that it needs is missing', // 0xC0000135
  3221226356: 'a corrupted heap', // 0xC0000374
  3221226505: ABORT, // 0xC0000409
  3765269347: 'an uncaught exception', // 0xE06D7363
};

export const ENDLESS_RECURSION: string = 'The recursion may never end: check its base case.';

export const MUST_EXIT_WITH_0: string =
  'The answer is right, but the exit code must be 0. In C and C++, main must be declared as int, and must return 0.';

/**
 * Node, Python and Java limit their own stacks. Each row has the message for an overflow, and how to raise the limit.
 */
const RUNTIME_OVERFLOWS: [RegExp, string][] = [
  [/Maximum call stack size exceeded/, 'For a larger stack, run node with --stack-size=KILOBYTES.'],
  [/RecursionError/, 'To allow more depth, call sys.setrecursionlimit.'],
  [/StackOverflowError/, 'For a larger stack, run java with -Xss1g.'],
];

/**
 * Whether the runtime reported a stack overflow. This reads standard error, because Java exits with 0 if only another
 * thread overflows.
 */
export function hasOverflowed({ stderr, stderrStart = '' }: Outcome): boolean {
  return RUNTIME_OVERFLOWS.some(([message]) => message.test(`${stderrStart}\n${stderr}`));
}

/** Whether the program printed the right answer, and then ended by itself, with no error but its exit code. */
export function failsOnlyByExitCode(
  { verdict, got, expected, cause, fatalError }: Outcome,
  code: number | null,
): boolean {
  return verdict === 'RE' && got === expected && code !== null && !cause && !fatalError;
}

/** `stackAdvice` is given only when the stack is smaller than in the contest, and says how to get a larger one. */
export function describeCrash(
  code: number | null,
  signal: string | null,
  stderr: string,
  stackAdvice?: string,
): Pick<Outcome, 'crash' | 'cause' | 'hints'> {
  const crash = signal ? `killed by ${signal}` : `exit code ${code}`;
  const runtime = RUNTIME_OVERFLOWS.find(([message]) => message.test(stderr));
  if (runtime) return { crash, cause: STACK_OVERFLOW, hints: [ENDLESS_RECURSION, runtime[1]] };
  const cause = CAUSES[signal ?? code ?? 0];
  const mayBeStack = stackAdvice !== undefined && (cause === STACK_OVERFLOW || cause === SEGMENTATION_FAULT);
  const hint = mayBeStack
    ? `The stack may have overflowed: it is smaller here than in the contest. For more, ${stackAdvice}.`
    : system.adviseOnCrash?.(stderr);
  return { crash, cause, hints: hint ? [hint] : [] };
}
