// The result of running a program on one test.
import type { TestCase } from '../generate/suite.js';

export type Verdict = 'AC' | 'WA' | 'RE' | 'TLE' | 'MLE' | 'OLE';

export interface Outcome {
  verdict: Verdict;
  /** Wall time, not CPU time. */
  seconds: number;
  /** The highest memory use that was measured, or 0 if the run ended before the first measurement. */
  megabytes: number;
  expected: string;
  /** The start of standard output, with one space between tokens. */
  got: string;
  /** Whether the program read from standard input. Reading by the name /dev/stdin may go unseen. */
  hasReadInput: boolean;
  /** Standard error, or only its end if it is long. */
  stderr: string;
  /** Set when `stderr` was cut: the start of standard error, or the start of the crash report in it. */
  stderrStart?: string;
  /** Set when `stderr` was cut: how many lines of standard error come before `stderrStart`, and before `stderr`. */
  stderrLines?: { beforeStart: number; beforeEnd: number };
  /** Set if `Context.transcriptBytes` is: standard error from its start, and how many lines were over that limit. */
  transcript?: { text: string; missingLines: number };
  /** Set if the program crashed: its exit code, or the signal that killed it. */
  crash?: string;
  /** What the crash means, in words. */
  cause?: string;
  /** What may be wrong, or what to try. */
  hint?: string;
}

/** Runs the program on one test. */
export type Runner = (test: TestCase) => Promise<Outcome>;
