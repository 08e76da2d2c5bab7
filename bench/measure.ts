// Times the programs on one input. They take turns, so that a busy moment slows them all alike.
import { writeFileSync } from 'node:fs';
import { solve } from '../src/index.js';
import { assess } from '../src/task/assess.js';
import { formatProblem } from '../src/task/format.js';
import { CONTEST_MAX_CITIES } from '../src/task/limits.js';
import type { Problem } from '../src/task/problem.js';
import { toTree } from '../src/task/tree.js';
import { type Programs, type Timing, timeProcess } from './programs.js';

/** With more cities, the cubic C++ solution can take minutes. */
const CPP_MAX_CITIES = 3000;
const WARM_SOLVES = 41;

/** Times are medians in milliseconds, and memory is a peak in MiB. What was not measured is NaN. */
export interface Measurement {
  floor: number;
  ours: number;
  otherBuild: number;
  cpp: number;
  /** A call of `solve` in a process that is already running. */
  solveAlone: number;
  ourMemory: number;
  otherBuildMemory: number;
  cppMemory: number;
}

export function measure(problem: Problem, programs: Programs, runs: number, inputFile: string): Measurement {
  const size = problem.costs.length;
  const expected = checkedCost(problem);
  const solveWith = (command: string[]): Timing => {
    const timing = timeProcess(command, inputFile);
    if (timing.answer !== String(expected)) throw new Error(`${command.at(-1)} says ${timing.answer}, not ${expected}`);
    return timing;
  };
  writeFileSync(inputFile, formatProblem(problem));
  const ourMemory = solveWith(programs.oursWithUsage).mebibytes;
  const [floor, ours, otherBuild, cpp]: Timing[][] = [[], [], [], []];
  for (let run = 0; run < runs; run++) {
    floor.push(timeProcess(programs.floor, inputFile));
    ours.push(solveWith(programs.ours));
    if (programs.otherBuild) otherBuild.push(solveWith(programs.otherBuild));
    if (programs.cpp && size <= CPP_MAX_CITIES) cpp.push(solveWith(programs.cpp));
  }
  return {
    floor: medianTime(floor),
    ours: medianTime(ours),
    otherBuild: medianTime(otherBuild),
    cpp: medianTime(cpp),
    solveAlone: size <= CONTEST_MAX_CITIES ? warmSolveTime(problem) : Number.NaN,
    ourMemory,
    otherBuildMemory: programs.otherBuildWithUsage ? solveWith(programs.otherBuildWithUsage).mebibytes : Number.NaN,
    cppMemory: cpp[0]?.mebibytes ?? Number.NaN,
  };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The solver's answer, once its plan has been checked against the task's rules. */
function checkedCost(problem: Problem): number {
  const plan = solve(problem);
  const { cost, dark } = assess(toTree(problem), plan.raftings);
  if (cost !== plan.cost || dark.length > 0) throw new Error('the plan does not do what the solver says');
  return cost;
}

function medianTime(timings: Timing[]): number {
  return median(timings.map(({ milliseconds }) => milliseconds));
}

function warmSolveTime(problem: Problem): number {
  const times = Array.from({ length: WARM_SOLVES }, () => {
    const start = performance.now();
    solve(problem);
    return performance.now() - start;
  });
  return median(times);
}
