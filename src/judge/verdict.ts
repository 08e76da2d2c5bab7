// From one run of a program to its verdict.
import type { TestCase } from '../generate/suite.js';

export type Verdict = 'AC' | 'WA' | 'RE' | 'TLE' | 'MLE' | 'OLE';

export interface Limits {
  seconds: number;
  megabytes: number;
}

export interface Run {
  stdout: string;
  /** Only its end. */
  stderr: string;
  seconds: number;
  /** The greatest sample, or 0 if the run was too short for one. */
  megabytes: number;
  exceeded?: 'TLE' | 'MLE' | 'OLE';
  /** How it ended, if that was not with exit code 0. */
  crash?: string;
}

export type Runner = (input: string | Uint8Array) => Promise<Run>;

export interface Outcome {
  verdict: Verdict;
  seconds: number;
  megabytes: number;
  expected: string;
  /** The first tokens of the output. */
  got: string;
  stderr: string;
  crash?: string;
}

const KEPT_OUTPUT: number = 200;

export async function runTest({ input, expected }: TestCase, runner: Runner): Promise<Outcome> {
  const { stdout, stderr, seconds, megabytes, exceeded, crash } = await runner(input);
  const got = normalise(stdout);
  const verdict = exceeded ?? (crash ? 'RE' : got === expected ? 'AC' : 'WA');
  return { verdict, seconds, megabytes, expected, got: got.slice(0, KEPT_OUTPUT), stderr, crash };
}

/** The tokens, with one space between them. As on a judge, only ASCII blanks separate tokens. */
export function normalise(output: string): string {
  return output.replace(/[ \t-\r]+/g, ' ').replace(/^ | $/g, '');
}
