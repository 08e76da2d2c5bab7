// From one run of a program to its verdict.
import type { TestCase } from '../generate/suite.js';
import { explainNearMiss } from './near-miss.js';

export type Verdict = 'AC' | 'WA' | 'RE' | 'TLE' | 'MLE' | 'OLE';

export interface Limits {
  seconds: number;
  megabytes: number;
}

export interface Run {
  stdout: string;
  /** Only its end. */
  stderr: string;
  /** Its start, or that of a crash report in it, if the end is not all of it. */
  stderrStart?: string;
  /** By the wall clock. */
  seconds: number;
  /** The greatest sample, or 0 if the run was too short for one. */
  megabytes: number;
  exceeded?: 'TLE' | 'MLE' | 'OLE';
  /** How it ended, if that was not with exit code 0. */
  crash?: string;
  /** What the crash means, in words. */
  cause?: string;
  /** What may be wrong, or what to try. */
  hint?: string;
}

export type Runner = (input: string | Uint8Array) => Promise<Run>;

export interface Outcome extends Omit<Run, 'stdout' | 'exceeded'> {
  verdict: Verdict;
  expected: string;
  /** The first tokens of the output. */
  got: string;
}

const KEPT_OUTPUT: number = 200;

export async function runTest({ input, expected }: TestCase, runner: Runner): Promise<Outcome> {
  const { stdout, exceeded, seconds, megabytes, ...ending } = await runner(input);
  const got = normalise(stdout);
  const verdict = exceeded ?? (ending.crash ? 'RE' : got === expected ? 'AC' : 'WA');
  if (verdict === 'WA') ending.hint = explainNearMiss(got, expected, ending.stderr);
  return { verdict, seconds, megabytes, expected, got: got.slice(0, KEPT_OUTPUT), ...ending };
}

/** The tokens, with one space between them. As on a judge, only ASCII blanks separate tokens. */
export function normalise(output: string): string {
  return output.replace(/[ \t-\r]+/g, ' ').replace(/^ | $/g, '');
}
