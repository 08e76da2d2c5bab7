// Tree shapes. Cities are numbered from 1, as in an input.
import { nestedRivers } from './nested-rivers.js';
import type { Random } from './random.js';

/** `parents` has those of the earlier cities, from city 2 on. */
type ParentOf = (city: number, size: number, random: Random, parents: readonly number[]) => number;

export interface Shape {
  readonly summary: string;
  /** The parents of the cities from 2 on. */
  readonly parents: (size: number, random: Random) => number[];
  /** A city with many children is the point of the shape, so it cannot be made to fit subtask 5. */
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
    parents: cityByCity(belowOneOfLast((size: number): number => size)),
  },
  path: { summary: 'one line of cities', parents: cityByCity(legs(1)) },
  star: { summary: 'every city below city 1', parents: cityByCity((): number => 1), hasHub: true },
  binary: { summary: 'a complete binary tree', parents: cityByCity((city: number): number => Math.floor(city / 2)) },
  deep: { summary: 'below one of the last 3 cities', parents: cityByCity(belowOneOfLast((): number => 3)) },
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

function belowOneOfLast(window: (size: number) => number): ParentOf {
  return (city: number, size: number, random: Random): number =>
    random.between(Math.max(1, city - Math.ceil(window(size))), city - 1);
}

function legs(count: number): ParentOf {
  return (city: number): number => Math.max(1, city - count);
}

function chains(city: number, size: number, random: Random): number {
  const startsBranch = random.fraction() * Math.sqrt(size) < 1;
  return startsBranch ? random.between(1, city - 1) : city - 1;
}

function broom(city: number, size: number): number {
  return Math.min(city - 1, Math.ceil(size / 2));
}

/** The odd cities are the spine. */
function caterpillar(city: number): number {
  return city % 2 === 0 ? city - 1 : city - 2;
}

/** Below the first two cities of the fork, every four cities are two of the spines and then their two leaves. */
function combs(city: number, size: number): number {
  const stem = Math.ceil(size / 5);
  if (city <= stem + 2) return Math.min(city - 1, stem);
  const place = (city - stem - 1) % 4;
  return place < 2 ? city - 4 : city - 2;
}

/** A stem of a third of the cities, then a fork. Now and then a city is passed over, and stays a leaf. */
function twigs(city: number, size: number): number {
  const spacing = Math.max(3, Math.floor(size / 9));
  const stem = Math.ceil(size / 3);
  const isTwig = (other: number): boolean => other % spacing === 0;
  const step = city <= stem ? 1 : 2;
  let parent = Math.max(city - step, step === 2 ? stem : 1);
  while (parent > 1 && isTwig(parent)) parent -= parent > stem + 1 ? 2 : 1;
  return parent;
}

/** A short stem, then one river after another, down to half the first one's length. */
function rivers(city: number, size: number, random: Random, parents: readonly number[]): number {
  const stem = Math.ceil(size / 17);
  if (city <= stem) return city - 1;
  const count = Math.max(2, Math.round(Math.sqrt(Math.sqrt(size))));
  const riverOf = (other: number): number =>
    Math.floor(count * (2 - Math.sqrt(4 - (3 * (other - stem - 1)) / (size - stem))));
  if (riverOf(city) !== riverOf(city - 1)) return stem;
  // The river steps back, and leaves its last one or two cities as a twig.
  const chance = random.fraction();
  let parent = city - 1;
  for (
    let twig = chance < 0.1 ? 2 : chance < 0.5 ? 1 : 0;
    twig > 0 && parent > stem + 1 && parents[parent - 2] === parent - 1;
    twig--
  )
    parent--;
  return parent;
}

/** A leg begins after 0, 1, 3, 6, … cities: the triangular numbers. */
function fan(city: number): number {
  return Number.isInteger(Math.sqrt(8 * (city - 2) + 1)) ? 1 : city - 1;
}

/** The river mostly goes on. Often it steps back one city, now and then many, and rarely it starts anywhere. */
function thicket(city: number, size: number, random: Random, parents: readonly number[]): number {
  if (random.fraction() * size < 12) return random.between(1, city - 1);
  const longest = Math.ceil(Math.sqrt(size) / 2);
  const isTwig = random.fraction() < 0.3 && parents[city - 3] === city - 2;
  let steps = isTwig ? 1 : random.between(1, longest) === 1 ? random.between(1, longest) : 0;
  let parent = city - 1;
  for (; steps > 0 && parent > 1; steps--) parent = parents[parent - 2];
  return parent;
}
