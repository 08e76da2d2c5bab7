// A needle, as in a haystack, is an input with exactly one cheapest plan among many that cost only slightly more.
// A program that speeds up the O(N³) dynamic programming of solutions/full.ts by skipping some cases passes random
// tests, but misses that plan. test/support/shortcuts.ts has many such programs.
//
// This file has the kinds of needle that `generate --needle` offers. Each kind chooses random parameters for a design,
// and designs.ts explains the design's tree and the mistake that it catches.
import { MAX_SEED, Random } from '../random.js';
import { cascade, type Design, delta, farBargain, lamp, overhead, split, withTwigs } from './designs.js';
import { type City, citiesOf, type Needle, toNeedle, withStem } from './sketch.js';

export type NeedleName =
  'split' | 'twigs' | 'hub' | 'forks' | 'delta' | 'lopsided' | 'overhead' | 'far' | 'cascade' | 'lamp';

export interface NeedleKind {
  /** Shown by `generate --help`. */
  readonly summary: string;
  /** Chooses the design's parameters. `maxBranches` is how many long branches the size leaves room for. */
  readonly draw: (random: Random, maxBranches: number) => Design;
  /**
   * Decides which subtasks the needle fits. Only a path fits subtask 4. A hub has a city with many children, and is the
   * only kind that does not fit subtask 5.
   */
  readonly shape?: 'path' | 'hub';
}

export const MIN_NEEDLE_CITIES: number = 20;
const MIN_TOTAL = 4;

export const NEEDLES: Record<NeedleName, NeedleKind> = {
  split: {
    summary: 'two branches must split a total in one exact way',
    draw: (random) => split(drawShares(2, random), 'pairs', random.pick([false, true])),
  },
  twigs: {
    summary: 'the same with a twig at every step',
    draw: (random) => withTwigs(NEEDLES.split.draw(random, 2)),
  },
  hub: {
    summary: 'the same among many branches of one city',
    draw: (random, maxBranches) => split(drawShares(random.between(3, maxBranches), random), 'hub'),
    shape: 'hub',
  },
  forks: {
    summary: 'the same at forks below forks',
    draw: (random, maxBranches) =>
      split(drawShares(random.between(3, Math.min(maxBranches, 8)), random), random.pick(['pairs', 'ladder'] as const)),
  },
  delta: {
    summary: 'the largest splits, or the most ends',
    draw: (random, maxBranches) =>
      delta(random.pick([[1, 0], [0, 1], drawShares(2, random), drawShares(random.between(2, maxBranches), random)])),
  },
  lopsided: {
    summary: 'a branch that is cheapest with one rafting takes nearly all',
    draw: () => overhead('river'),
  },
  overhead: { summary: 'light from above reaches far past weaker lamps', draw: () => overhead('leaf') },
  far: {
    summary: 'the cheap city is far down a side branch',
    draw: (random) => farBargain(random.pick([1, random.fraction()])),
  },
  cascade: {
    summary: 'many lamps on one river, each fed from its own city',
    draw: (random, maxBranches) => cascade(random.between(1, maxBranches >> 1)),
  },
  lamp: {
    summary: 'a path with one best strength',
    draw: (random) => lamp(1 - random.fraction()),
    shape: 'path',
  },
};

/** Random proportions in which `count` branches split the raftings. */
function drawShares(count: number, random: Random): number[] {
  return Array.from({ length: count }, () => random.between(1, 100));
}

/** A needle of this kind with exactly `size` cities, with parameters that are chosen by the seed. */
export function drawNeedle(name: NeedleName, size: number, seed: number): Needle {
  const random = new Random(seed);
  const design = NEEDLES[name].draw(random, Math.floor(Math.sqrt(size)) - 1);
  return buildNeedle(design, size, random.between(0, MAX_SEED));
}

/**
 * Builds the design with the greatest total of raftings that fits in `room` cities, which a binary search finds.
 * A path of expensive cities above it brings the number of cities up to `size`.
 */
export function buildNeedle(design: Design, size: number, seed: number, room: number = size): Needle {
  const build = (total: number): City => design(total, new Random(seed));
  let [fits, tooMany] = [MIN_TOTAL, room + 1];
  while (tooMany - fits > 1) {
    const total = (fits + tooMany) >> 1;
    if (citiesOf(build(total)).length <= room) fits = total;
    else tooMany = total;
  }
  const tree = build(fits);
  return toNeedle(withStem(size - citiesOf(tree).length, tree));
}
