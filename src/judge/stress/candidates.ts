// The inputs that a stress test tries, from small to large and without end.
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
  /** Builds its like with about `size` cities. */
  resize?: (size: number) => Problem;
}

/** Needles wait this many turns, because a mistake that a tiny input shows is easier to understand there. */
const FIRST_NEEDLE_TURN: number = 25;

/** This shape and this cost pattern only test speed on huge inputs. Drawing them would change what each seed finds. */
const NAMES_NOT_DRAWN: string[] = ['nested', 'plateau'];

/** Random inputs and fresh needles take turns with the judge's suite, so whatever the judge finds, this finds too. */
export function* candidates(seed: number, subtask: Subtask): Iterable<Candidate> {
  const [random, needleRandom] = [new Random(seed), new Random(MAX_SEED - seed)];
  const suite = [...suiteProblems().values()].filter((problem: Problem): boolean => fitsSubtask(problem, subtask));
  const hasNeedles = needlesFor(subtask).length > 0;
  for (let turn = 0; ; turn++) {
    yield { problem: randomProblem(turn, subtask, random) };
    if (turn < suite.length) yield { problem: suite[turn] };
    if (hasNeedles && turn >= FIRST_NEEDLE_TURN) yield freshNeedle(turn - FIRST_NEEDLE_TURN, subtask, needleRandom);
  }
}

function randomProblem(turn: number, subtask: Subtask, random: Random): Problem {
  // Small inputs keep half of the turns: they are quick to run, and quick to shrink.
  const growing = CONTEST_MIN_CITIES + Math.floor(turn / 4 + (turn * turn * turn) / 4000);
  const most = Math.min(subtask.maxCities, growing, turn % 2 === 0 ? growing : 12);
  return generate({
    subtask,
    size: random.between(Math.max(CONTEST_MIN_CITIES, Math.ceil(most / 2)), most),
    shape: random.pick(shapesFor(subtask).filter(isDrawn)),
    costs: random.pick((Object.keys(COST_PATTERNS) as CostPatternName[]).filter(isDrawn)),
    seed: random.between(0, MAX_SEED),
  });
}

function isDrawn(name: string): boolean {
  return !NAMES_NOT_DRAWN.includes(name);
}

/** Needles grow fast, as a large one shows whatever a small one does, and can be built again smaller. */
function freshNeedle(turn: number, subtask: Subtask, random: Random): Candidate {
  const kinds = needlesFor(subtask);
  const recipe = { subtask, needle: kinds[turn % kinds.length], seed: random.between(0, MAX_SEED) };
  const resize = (size: number): Problem => generate({ ...recipe, size: Math.max(MIN_NEEDLE_CITIES, size) });
  const most = Math.min(subtask.maxCities, 100 + 30 * turn);
  return { problem: resize(random.between(most - (most >> 3), most)), resize };
}
