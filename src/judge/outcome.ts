// What the judge says of one run of a program.
import type { TestCase } from '../generate/suite.js';

export type Verdict = 'AC' | 'WA' | 'RE' | 'TLE' | 'MLE' | 'OLE';

export interface Outcome {
  verdict: Verdict;
  /** By the wall clock. */
  seconds: number;
  /** The greatest sample, or 0 if the run was too short for one. */
  megabytes: number;
  expected: string;
  /** The first tokens of the output. */
  got: string;
  /** Only its end. */
  stderr: string;
  /** Its start, or that of a crash report in it, if the end is not all of it. */
  stderrStart?: string;
  /** How it ended, if that was not with exit code 0. */
  crash?: string;
  /** What the crash means, in words. */
  cause?: string;
  /** What may be wrong, or what to try. */
  hint?: string;
}

export type Runner = (test: TestCase) => Promise<Outcome>;
