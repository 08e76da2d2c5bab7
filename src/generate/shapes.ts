// The tree shapes of `generate --shape`. Cities are numbered from 1, as in an input, so the parent of city c is
// `parents[c - 2]`. A river is a long path, a twig is a very short side branch, and a stem is a path from city 1.
import { nestedRivers } from './nested-rivers.js';
import type { Random } from './random.js';

/** Chooses the parent of `city`. `parents` holds the parents of the cities before it, from city 2 on. */
type ParentOf = (city: number, size: number, random: Random, parents: readonly number[]) => number;

export interface Shape {
  /** Shown by `generate --help`. */
  readonly summary: string;
  /** The parents of the cities from 2 on. */
  readonly parents: (size: number, random: Random) => number[];
  /** Set if the shape depends on a city with many children, and so cannot be made to fit subtask 5. */
  readonly hasHub?: boolean;
}

export type ShapeName =
  | 'random'
  | 'path'
  | 'star'
  | 'binary'
  | 'deep'
  | 'bushy'
  | 'chains'
  | 'fork'
  | 'spider'
  | 'broom'
  | 'caterpillar'
  | 'combs'
  | 'twigs'
  | 'rivers'
  | 'fan'
  | 'thicket'
  | 'nested';

export const SHAPES: Record<ShapeName, Shape> = {
  random: {
    summary: 'below any earlier city: wide and shallow',
    parents: cityByCity(belowOneOfLast((size) => size)),
  },
  path: { summary: 'one line of cities', parents: cityByCity(legs(1)) },
  star: { summary: 'every city below city 1', parents: cityByCity(() => 1), hasHub: true },
  binary: { summary: 'a complete binary tree', parents: cityByCity((city) => Math.floor(city / 2)) },
  deep: { summary: 'below one of the last 3 cities', parents: cityByCity(belowOneOfLast(() => 3)) },
  bushy: { summary: 'below one of the last sqrt(N) cities', parents: cityByCity(belowOneOfLast(Math.sqrt)) },
  chains: { summary: 'about sqrt(N) long branches', parents: cityByCity(chains) },
  fork: { summary: 'two equal paths from city 1', parents: cityByCity(legs(2)) },
  spider: { summary: 'five equal paths from city 1', parents: cityByCity(legs(5)), hasHub: true },
  broom: { summary: 'a path that ends in a star', parents: cityByCity(broom), hasHub: true },
  caterpillar: { summary: 'a path with a leaf at every city', parents: cityByCity(caterpillar) },
  combs: { summary: 'a stem that forks into two caterpillars', parents: cityByCity(combs) },
  twigs: { summary: 'two long rivers with a few short side branches', parents: cityByCity(twigs) },
  rivers: { summary: 'about N^(1/4) rivers of unequal length, with twigs', parents: cityByCity(rivers), hasHub: true },
  fan: { summary: 'paths of 1, 2, 3, … cities from city 1', parents: cityByCity(fan), hasHub: true },
  thicket: { summary: 'a dozen rivers with twigs, and side branches that have twigs', parents: cityByCity(thicket) },
  nested: { summary: 'about N^(1/3) rivers whose side rivers have side rivers', parents: nestedRivers, hasHub: true },
};

/** A shape that chooses each city's parent in turn. */
function cityByCity(parentOf: ParentOf): Shape['parents'] {
  return (size, random) => {
    const parents: number[] = [];
    for (let city = 2; city <= size; city++) parents.push(parentOf(city, size, random, parents));
    return parents;
  };
}

/** The parent is a random one of the last `window(size)` cities. A smaller window gives a deeper tree. */
function belowOneOfLast(window: (size: number) => number): ParentOf {
  return (city, size, random) => random.between(Math.max(1, city - Math.ceil(window(size))), city - 1);
}

/** `count` paths from city 1, which take the cities in turn. */
function legs(count: number): ParentOf {
  return (city) => Math.max(1, city - count);
}

function chains(city: number, size: number, random: Random): number {
  const startsBranch = random.fraction() * Math.sqrt(size) < 1;
  return startsBranch ? random.between(1, city - 1) : city - 1;
}

function broom(city: number, size: number): number {
  return Math.min(city - 1, Math.ceil(size / 2));
}

/** The odd cities form the path, and each even city is a leaf of the city before it. */
function caterpillar(city: number): number {
  return city % 2 === 0 ? city - 1 : city - 2;
}

/**
 * After the stem, the cities come in groups of four: the next city of each of the two paths, and then a leaf for each.
 */
function combs(city: number, size: number): number {
  const stem = Math.ceil(size / 5);
  if (city <= stem + 2) return Math.min(city - 1, stem);
  const place = (city - stem - 1) % 4;
  return place < 2 ? city - 4 : city - 2;
}

/**
 * A stem of a third of the cities, and then two rivers that take the cities in turn. A city whose number is a multiple
 * of `spacing` is skipped as a parent, and so stays a leaf.
 */
function twigs(city: number, size: number): number {
  const spacing = Math.max(3, Math.floor(size / 9));
  const stem = Math.ceil(size / 3);
  const isTwig = (other: number): boolean => other % spacing === 0;
  const step = city <= stem ? 1 : 2;
  let parent = Math.max(city - step, step === 2 ? stem : 1);
  while (parent > 1 && isTwig(parent)) parent -= parent > stem + 1 ? 2 : 1;
  return parent;
}

/** A short stem, from whose end the rivers leave. They get shorter, and the last is about half as long as the first. */
function rivers(city: number, size: number, random: Random, parents: readonly number[]): number {
  const stem = Math.ceil(size / 17);
  if (city <= stem) return city - 1;
  const count = Math.max(2, Math.round(Math.sqrt(Math.sqrt(size))));
  // Which river a city belongs to, counted from 0. With x = k / count, the first k rivers hold the fraction
  // (4x - x²) / 3 of the cities below the stem. This solves that for k.
  const riverOf = (other: number): number =>
    Math.floor(count * (2 - Math.sqrt(4 - (3 * (other - stem - 1)) / (size - stem))));
  if (riverOf(city) !== riverOf(city - 1)) return stem;
  // Half of the time the river goes on from one or two cities back, which leaves those cities as a twig.
  const chance = random.fraction();
  const twigLength = chance < 0.1 ? 2 : chance < 0.5 ? 1 : 0;
  let parent = city - 1;
  for (let step = 0; step < twigLength && parent > stem + 1 && parents[parent - 2] === parent - 1; step++) parent--;
  return parent;
}

/**
 * A new path begins after 0, 1, 3, 6, … cities. These are the triangular numbers: the n for which 8n + 1 is a square.
 */
function fan(city: number): number {
  return Number.isInteger(Math.sqrt(8 * (city - 2) + 1)) ? 1 : city - 1;
}

/**
 * Usually a city continues the river from the city before it. Otherwise the river goes on from further up: often one
 * city, which leaves a twig, and sometimes many, which leaves a side branch. About 12 times, it restarts at a random
 * city.
 */
function thicket(city: number, size: number, random: Random, parents: readonly number[]): number {
  if (random.fraction() * size < 12) return random.between(1, city - 1);
  const longest = Math.ceil(Math.sqrt(size) / 2);
  const isTwig = random.fraction() < 0.3 && parents[city - 3] === city - 2;
  let stepsUp = 0;
  if (isTwig) stepsUp = 1;
  else if (random.between(1, longest) === 1) stepsUp = random.between(1, longest);
  let parent = city - 1;
  for (; stepsUp > 0 && parent > 1; stepsUp--) parent = parents[parent - 2];
  return parent;
}
