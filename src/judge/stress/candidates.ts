// The endless sequence of inputs that `stress` tries, from small to large. A needle is an input that is built around
// one cheapest plan, which wrong shortcuts miss (see src/generate/needles).
import { COST_PATTERNS, type CostPatternName } from '../../generate/cost-patterns.js';
import { generate, needlesFor, shapesFor } from '../../generate/generate.js';
import { MIN_NEEDLE_CITIES } from '../../generate/needles/needles.js';
import { MAX_SEED, Random } from '../../generate/random.js';
import { suiteProblems } from '../../generate/suite.js';
import { CONTEST_MIN_CITIES } from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import { fitsSubtask, type Subtask } from '../../task/subtasks.js';

export interface Candidate {
  problem: Problem;
  /** Set for a needle: builds a needle of the same kind and seed with about `size` cities. */
  resize?: (size: number) => Problem;
}

/** Needles start only at this turn, so that a mistake which a tiny input can show is found on a tiny input. */
const FIRST_NEEDLE_TURN = 25;
const MAX_SMALL_CITIES = 12;

/**
 * Random inputs never use the shape "nested" or the cost pattern "plateau", which only test speed on huge inputs.
 * Adding them to the random choice would change the inputs that each seed gives.
 */
const NAMES_NOT_DRAWN = ['nested', 'plateau'];

/**
 * Each turn yields a random input, the next test of the built-in suite, and a new needle, as far as those exist. As the
 * suite is included, `stress` with enough time finds any failure that `judge` finds in this subtask.
 */
export function* candidates(seed: number, subtask: Subtask): Iterable<Candidate> {
  const [random, needleRandom] = [new Random(seed), new Random(MAX_SEED - seed)];
  const suite = [...suiteProblems().values()].filter((problem) => fitsSubtask(problem, subtask));
  const hasNeedles = needlesFor(subtask).length > 0;
  for (let turn = 0; ; turn++) {
    yield { problem: randomProblem(turn, subtask, random) };
    if (turn < suite.length) yield { problem: suite[turn] };
    if (hasNeedles && turn >= FIRST_NEEDLE_TURN) yield freshNeedle(turn - FIRST_NEEDLE_TURN, subtask, needleRandom);
  }
}

function randomProblem(turn: number, subtask: Subtask, random: Random): Problem {
  // The size grows with the turns, but every other input stays small, as those are quick to run and to shrink.
  const growing = CONTEST_MIN_CITIES + Math.floor(turn / 4 + (turn * turn * turn) / 4000);
  const maxSize = Math.min(subtask.maxCities, growing, turn % 2 === 0 ? growing : MAX_SMALL_CITIES);
  return generate({
    subtask,
    size: random.between(Math.max(CONTEST_MIN_CITIES, Math.ceil(maxSize / 2)), maxSize),
    shape: random.pick(shapesFor(subtask).filter(isDrawn)),
    costs: random.pick((Object.keys(COST_PATTERNS) as CostPatternName[]).filter(isDrawn)),
    seed: random.between(0, MAX_SEED),
  });
}

function isDrawn(name: string): boolean {
  return !NAMES_NOT_DRAWN.includes(name);
}

/** Needles grow quickly: a large one catches every mistake that a small one does, and can be rebuilt smaller. */
function freshNeedle(turn: number, subtask: Subtask, random: Random): Candidate {
  const kinds = needlesFor(subtask);
  const recipe = { subtask, needle: kinds[turn % kinds.length], seed: random.between(0, MAX_SEED) };
  const resize = (size: number): Problem => generate({ ...recipe, size: Math.max(MIN_NEEDLE_CITIES, size) });
  const maxSize = Math.min(subtask.maxCities, 100 + 30 * turn);
  return { problem: resize(random.between(maxSize - Math.floor(maxSize / 8), maxSize)), resize };
}
