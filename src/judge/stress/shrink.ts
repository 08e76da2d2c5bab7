// Makes a failing input simpler, one step at a time, for as long as it still fails.
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';

type Simplifier = (problem: Problem) => Iterable<Problem>;

/** Every step has fewer cities or smaller numbers, so shrinking ends. Big steps come first, in case time runs out. */
const SIMPLIFIERS: Simplifier[] = [
  withoutRun(16),
  withScaledCosts,
  withoutRun(Number.POSITIVE_INFINITY),
  withoutSubtree,
  withOneSmallerCost,
];

/**
 * `deadline` is on the clock of `performance.now()`. Returns whether shrinking ended before it.
 * The last problem that `stillFails` accepted is the simplest.
 */
export async function shrink(
  start: Problem,
  stillFails: (problem: Problem) => Promise<boolean>,
  deadline: number,
): Promise<boolean> {
  const tried = new Set<string>();
  let problem = start;
  // After a success it goes on from the same place: the steps before that have just failed.
  const sweep = async (simplify: Simplifier, from: number): Promise<void> => {
    let place = 0;
    for (const candidate of simplify(problem)) {
      if (performance.now() >= deadline) return;
      if (place++ < from) continue;
      const text = formatProblem(candidate);
      if (tried.has(text)) continue;
      tried.add(text);
      if (!(await stillFails(candidate))) continue;
      problem = candidate;
      return sweep(simplify, place - 1);
    }
  };
  for (let before: Problem | undefined; before !== problem; ) {
    before = problem;
    for (const simplify of SIMPLIFIERS) await sweep(simplify, 0);
  }
  return performance.now() < deadline;
}

/** For an input that removing cities would spoil: halves the way to the least size at which its like still fails. */
export async function shrinkByResizing(
  start: Problem,
  resize: (size: number) => Problem,
  stillFails: (problem: Problem) => Promise<boolean>,
  deadline: number,
): Promise<void> {
  let [passes, fails] = [0, start.costs.length];
  while (fails - passes > 1 && performance.now() < deadline) {
    const size = (passes + fails) >> 1;
    if (await stillFails(resize(size))) fails = size;
    else passes = size;
  }
}

/** Cuts the cities into 2, 4, 8, … runs, up to `mostRuns`, and drops each run in turn. */
function withoutRun(mostRuns: number): Simplifier {
  return function* (problem: Problem): Iterable<Problem> {
    const size = problem.costs.length;
    for (let length = size >> 1; length >= 1 && 2 * length * mostRuns > size; length >>= 1) {
      for (let last = size; last > 1; last -= length) {
        yield without(problem, (city: number): boolean => city <= last && city > last - length);
      }
    }
  };
}

function* withoutSubtree(problem: Problem): Iterable<Problem> {
  for (let top = 2; top <= problem.costs.length; top++) {
    yield without(problem, (city: number, isParentGone: boolean): boolean => city === top || isParentGone);
  }
}

/** The children of a city that goes move up to its parent. City 1 stays. */
function without({ parents, costs }: Problem, goes: (city: number, isParentGone: boolean) => boolean): Problem {
  const kept = { parents: [] as number[], costs: [costs[0]] };
  const standIn = [0, 1];
  const isGone = [false, false];
  for (let city = 2; city <= costs.length; city++) {
    const parent = parents[city - 2];
    isGone[city] = goes(city, isGone[parent]);
    if (!isGone[city]) kept.parents.push(standIn[parent]);
    standIn[city] = isGone[city] ? standIn[parent] : kept.costs.push(costs[city - 1]);
  }
  return kept;
}

/** All costs at once, keeping their order or their proportions, on which a failure often depends. */
function* withScaledCosts({ parents, costs }: Problem): Iterable<Problem> {
  const all = Array.from(costs);
  const distinct = [...new Set(all)].sort((a: number, b: number): number => a - b);
  if (distinct.at(-1) === 1) return;
  yield { parents, costs: all.map((): number => 1) };
  if (distinct.at(-1) !== distinct.length) {
    yield { parents, costs: all.map((cost: number): number => distinct.indexOf(cost) + 1) };
  }
  for (const divisor of [10_000, 100, 10, 2]) {
    yield { parents, costs: all.map((cost: number): number => Math.ceil(cost / divisor)) };
  }
}

/** Steps are coarse, so that large costs end up round and not just one above some threshold. */
function* withOneSmallerCost({ parents, costs }: Problem): Iterable<Problem> {
  const all = Array.from(costs);
  const steps = [(): number => 1, (cost: number): number => Math.ceil(cost / 2), roundDown];
  for (const smaller of steps) {
    for (const [city, cost] of all.entries()) if (cost > 1) yield { parents, costs: all.with(city, smaller(cost)) };
  }
}

/** The next smaller number with only one digit that is not 0. */
function roundDown(cost: number): number {
  const digits = String(cost - 1);
  return Number(digits[0].padEnd(digits.length, '0'));
}
