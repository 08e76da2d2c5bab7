// Times one input. The programs take turns, so that a busy moment slows them all alike.
import { writeFileSync } from 'node:fs';
import type { CostPatternName } from '../src/generate/cost-patterns.js';
import { generate } from '../src/generate/generate.js';
import type { ShapeName } from '../src/generate/shapes.js';
import { solve } from '../src/index.js';
import { assess } from '../src/task/assess.js';
import { formatProblem } from '../src/task/format.js';
import { CONTEST_MAX_CITIES } from '../src/task/limits.js';
import type { Problem } from '../src/task/problem.js';
import { toTree } from '../src/task/tree.js';
import { type Programs, type Timing, timeProcess } from './programs.js';

/** Beyond this the cubic peer takes minutes. */
const PEER_MAX_CITIES: number = 3000;
const WARM_SOLVES: number = 41;

/** Medians in milliseconds, and peaks in MiB. What was not measured is NaN. */
export interface Measurement {
  floor: number;
  ours: number;
  peer: number;
  solveAlone: number;
  ourMemory: number;
  peerMemory: number;
}

/** A family is named SHAPE-COSTS. */
export function generateFamily(family: string, size: number, seed?: number): Problem {
  const [shape, costs] = family.split('-') as [ShapeName, CostPatternName];
  return generate({ size, shape, costs, seed });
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
  const ourMemory = solveWith(programs.oursWeighed).mebibytes;
  const [floor, ours, peer]: Timing[][] = [[], [], []];
  for (let run = 0; run < runs; run++) {
    floor.push(timeProcess(programs.floor, inputFile));
    ours.push(solveWith(programs.ours));
    if (programs.peer && size <= PEER_MAX_CITIES) peer.push(solveWith(programs.peer));
  }
  return {
    floor: medianTime(floor),
    ours: medianTime(ours),
    peer: medianTime(peer),
    solveAlone: size <= CONTEST_MAX_CITIES ? warmSolveTime(problem) : Number.NaN,
    ourMemory,
    peerMemory: peer[0]?.mebibytes ?? Number.NaN,
  };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a: number, b: number): number => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function checkedCost(problem: Problem): number {
  const plan = solve(problem);
  const { cost, dark } = assess(toTree(problem), plan.raftings);
  if (cost !== plan.cost || dark.length > 0) throw new Error('the plan does not do what the solver says');
  return cost;
}

function medianTime(timings: Timing[]): number {
  return median(timings.map(({ milliseconds }: Timing): number => milliseconds));
}

function warmSolveTime(problem: Problem): number {
  const timeOne = (): number => {
    const start = performance.now();
    solve(problem);
    return performance.now() - start;
  };
  return median(Array.from({ length: WARM_SOLVES }, timeOne));
}
