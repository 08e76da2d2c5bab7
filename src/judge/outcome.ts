// The result of running a program on one test.
import type { TestCase } from '../generate/suite.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import type { MissingLibrary } from './diagnostics/missing-library.js';

export type Verdict = 'AC' | 'WA' | 'RE' | 'TLE' | 'MLE' | 'OLE';

/** What the judge can say about a failed run, beyond what the run showed. */
export interface Advice {
  /** What may be wrong, or what to try. Each is one or more whole sentences. */
  hints: string[];
  /** Set if the run ended because the interpreter could not find a module. */
  missingLibrary?: MissingLibrary;
  /** Set for a TLE in CPython. */
  mayNeedPyPy?: boolean;
}

export interface Outcome extends Advice {
  verdict: Verdict;
  /** Wall time, not CPU time. */
  seconds: number;
  /** The highest memory use that was measured, or 0 if the run ended before the first measurement. */
  megabytes: number;
  expected: string;
  /** The start of standard output, with one space between tokens. */
  got: string;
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
  /** The error that ended the program or one of its threads, if its runtime reported one. */
  fatalError?: Diagnostic;
}

/** Runs the program on one test. */
export type Runner = (test: TestCase) => Promise<Outcome>;
