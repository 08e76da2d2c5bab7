// Makes a failing input simpler, one step at a time, for as long as it still fails.
import { formatProblem } from '../../task/format.js';
import type { Problem } from '../../task/problem.js';

/** Yields simpler versions of a problem, in the order in which to try them. */
type Simplifier = (problem: Problem) => Iterable<Problem>;

/** Each step lowers the size or a cost, so shrinking ends. Big steps come first, in case time runs out. */
const SIMPLIFIERS: Simplifier[] = [
  withoutBlock(16),
  withScaledCosts,
  withoutBlock(Number.POSITIVE_INFINITY),
  withoutSubtree,
  withOneSmallerCost,
];

/**
 * Returns whether shrinking finished before `deadline`, a time on the clock of `performance.now()`. The shrunk problem
 * is not returned: it is the last one for which `stillFails` returned true, so the caller must record it there.
 */
export async function shrink(
  start: Problem,
  stillFails: (problem: Problem) => Promise<boolean>,
  deadline: number,
): Promise<boolean> {
  const tried = new Set<string>();
  let problem = start;
  // Tries a simplifier's candidates, skipping the first `from`. When one still fails, it replaces `problem`, and the
  // sweep continues with the new problem's candidates. It resumes at the same position, because the simplifications
  // before that position have only just been tried, and did not help.
  const sweep = async (simplify: Simplifier, from: number): Promise<void> => {
    let position = 0;
    for (const candidate of simplify(problem)) {
      if (performance.now() >= deadline) return;
      if (position++ < from) continue;
      const text = formatProblem(candidate);
      if (tried.has(text)) continue;
      tried.add(text);
      if (!(await stillFails(candidate))) continue;
      problem = candidate;
      return sweep(simplify, position - 1);
    }
  };
  // Repeats until no simplifier changes the problem.
  for (let before: Problem | undefined; before !== problem; ) {
    before = problem;
    for (const simplify of SIMPLIFIERS) await sweep(simplify, 0);
  }
  return performance.now() < deadline;
}

/**
 * Shrinks a needle: an input that is built around one cheapest plan (see src/generate/needles). Removing cities usually
 * destroys that plan, so this generates the needle afresh with `resize`, and finds a small size that still fails by
 * binary search. As with `shrink`, the caller records the result in `stillFails`.
 */
export async function shrinkByResizing(
  start: Problem,
  resize: (size: number) => Problem,
  stillFails: (problem: Problem) => Promise<boolean>,
  deadline: number,
): Promise<void> {
  let [passingSize, failingSize] = [0, start.costs.length];
  while (failingSize - passingSize > 1 && performance.now() < deadline) {
    const size = Math.floor((passingSize + failingSize) / 2);
    if (await stillFails(resize(size))) failingSize = size;
    else passingSize = size;
  }
}

/** Cuts the list of cities into 2, 4, 8, … blocks, up to about `maxBlocks`, and removes each block in turn. */
function withoutBlock(maxBlocks: number): Simplifier {
  return function* (problem) {
    const size = problem.costs.length;
    for (let length = size >> 1; length >= 1 && 2 * length * maxBlocks > size; length >>= 1) {
      for (let last = size; last > 1; last -= length) {
        yield withoutCities(problem, (city) => city <= last && city > last - length);
      }
    }
  };
}

function* withoutSubtree(problem: Problem): Iterable<Problem> {
  for (let top = 2; top <= problem.costs.length; top++) {
    yield withoutCities(problem, (city, isParentRemoved) => city === top || isParentRemoved);
  }
}

/** Removes cities, and renumbers the rest. A removed city's children move up to its parent. City 1 always stays. */
function withoutCities(
  { parents, costs }: Problem,
  shouldRemove: (city: number, isParentRemoved: boolean) => boolean,
): Problem {
  const kept = { parents: [] as number[], costs: [costs[0]] };
  // By old city number: the city's new number or, if it is removed, that of its nearest remaining ancestor.
  const newNumber = [0, 1];
  const isRemoved = [false, false];
  for (let city = 2; city <= costs.length; city++) {
    const parent = parents[city - 2];
    isRemoved[city] = shouldRemove(city, isRemoved[parent]);
    if (isRemoved[city]) {
      newNumber[city] = newNumber[parent];
    } else {
      kept.parents.push(newNumber[parent]);
      kept.costs.push(costs[city - 1]);
      newNumber[city] = kept.costs.length;
    }
  }
  return kept;
}

/**
 * Lowers all costs at once: sets them to 1, replaces them by their ranks in sorted order, or divides them. A failure
 * often depends only on the costs' order or ratios.
 */
function* withScaledCosts({ parents, costs }: Problem): Iterable<Problem> {
  const all = Array.from(costs);
  const distinct = [...new Set(all)].sort((a, b) => a - b);
  if (distinct.at(-1) === 1) return;
  yield { parents, costs: all.map(() => 1) };
  if (distinct.at(-1) !== distinct.length) {
    yield { parents, costs: all.map((cost) => distinct.indexOf(cost) + 1) };
  }
  for (const divisor of [10_000, 100, 10, 2]) {
    yield { parents, costs: all.map((cost) => Math.ceil(cost / divisor)) };
  }
}

/**
 * Lowers one cost. The steps are coarse so that a cost which must stay large ends as a round number, which is easier to
 * read than the exact least value that still fails.
 */
function* withOneSmallerCost({ parents, costs }: Problem): Iterable<Problem> {
  const all = Array.from(costs);
  const steps: ((cost: number) => number)[] = [() => 1, (cost) => Math.ceil(cost / 2), roundDown];
  for (const smaller of steps) {
    for (const [city, cost] of all.entries()) if (cost > 1) yield { parents, costs: all.with(city, smaller(cost)) };
  }
}

/** The next smaller number that has only one digit other than 0: 372 gives 300, and 300 gives 200. */
function roundDown(cost: number): number {
  const digits = String(cost - 1);
  return Number(digits[0].padEnd(digits.length, '0'));
}
