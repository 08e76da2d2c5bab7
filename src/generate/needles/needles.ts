// Inputs with one cheapest plan, a needle, that a shortcut in the O(N³) table is sure to miss.
import { MAX_SEED, Random } from '../random.js';
import { cascade, type Design, delta, farBargain, lamp, overhead, split, withTwigs } from './designs.js';
import { below, type City, citiesOf, drawShares, type Needle, toNeedle } from './sketch.js';

export type NeedleName =
  'split' | 'twigs' | 'hub' | 'forks' | 'delta' | 'lopsided' | 'overhead' | 'far' | 'cascade' | 'lamp';

export interface NeedleKind {
  readonly summary: string;
  /** `mostBranches` is how many long branches the size leaves room for. */
  readonly draw: (random: Random, mostBranches: number) => Design;
  /** The one shape of the subtasks' that it has, if any. Only a hub breaks subtask 5. */
  readonly shape?: 'path' | 'hub';
}

export const MIN_NEEDLE_CITIES: number = 20;
const LEAST_TOTAL: number = 4;

export const NEEDLES: Record<NeedleName, NeedleKind> = {
  split: {
    summary: 'two branches must split a total in one exact way',
    draw: (random: Random): Design => split(drawShares(2, random), 'pairs', random.pick([false, true])),
  },
  twigs: {
    summary: 'the same with a twig at every step',
    draw: (random: Random): Design => withTwigs(NEEDLES.split.draw(random, 2)),
  },
  hub: {
    summary: 'the same among many branches of one city',
    draw: (random: Random, most: number): Design => split(drawShares(random.between(3, most), random), 'hub'),
    shape: 'hub',
  },
  forks: {
    summary: 'the same at forks below forks',
    draw: (random: Random, most: number): Design =>
      split(drawShares(random.between(3, Math.min(most, 8)), random), random.pick(['pairs', 'ladder'] as const)),
  },
  delta: {
    summary: 'the largest splits, or the most ends',
    draw: (random: Random, most: number): Design =>
      delta(random.pick([[1, 0], [0, 1], drawShares(2, random), drawShares(random.between(2, most), random)])),
  },
  lopsided: {
    summary: 'a branch that is cheapest with one rafting takes nearly all',
    draw: (): Design => overhead('river'),
  },
  overhead: { summary: 'light from above reaches far past weaker lamps', draw: (): Design => overhead('leaf') },
  far: {
    summary: 'the cheap city is far down a side branch',
    draw: (random: Random): Design => farBargain(random.pick([1, random.fraction()])),
  },
  cascade: {
    summary: 'many lamps on one river, each fed from its own city',
    draw: (random: Random, most: number): Design => cascade(random.between(1, most >> 1)),
  },
  lamp: {
    summary: 'a path with one best strength',
    draw: (random: Random): Design => lamp(1 - random.fraction()),
    shape: 'path',
  },
};

export function drawNeedle(name: NeedleName, size: number, seed: number): Needle {
  const random = new Random(seed);
  const design = NEEDLES[name].draw(random, Math.floor(Math.sqrt(size)) - 1);
  return buildNeedle(design, size, random.between(0, MAX_SEED));
}

/** The design at the greatest total that fits in `room` cities, below a stem that makes up the size. */
export function buildNeedle(design: Design, size: number, seed: number, room: number = size): Needle {
  const build = (total: number): City => design(total, new Random(seed));
  let [fits, tooMany] = [LEAST_TOTAL, room + 1];
  while (tooMany - fits > 1) {
    const total = (fits + tooMany) >> 1;
    if (citiesOf(build(total)).length <= room) fits = total;
    else tooMany = total;
  }
  const tree = build(fits);
  return toNeedle(below(size - citiesOf(tree).length, tree));
}
