// The shape `nested` and the cost pattern `plateau`. A river here is a long path. Many main rivers leave one city, and
// each has side rivers, which have their own. With plateau costs, the solver must keep many candidate plans for each
// branch of that city (wide fronts, in the words of docs/algorithm.md), which makes it slow.
// The shape and the pattern both take parameters, which the benchmark varies in its search for slow inputs.
// A share is a fraction from 0 to 1. A subtree's levels are the number of depths that it spans, so a leaf has 1.
import { MAX_COST } from '../task/limits.js';
import { apportion } from './apportion.js';
import type { Place } from './cost-patterns.js';
import { portablePower } from './power.js';
import type { Random } from './random.js';

export interface NestedShape {
  /** The share of the cities that form a path from city 1, above everything else. */
  readonly stem: number;
  /** How many cities (hubs) the main rivers start from. A single hub is the stem's last city. Several hang below it. */
  readonly hubs: number;
  /** With several hubs, the share of the cities that lie on the paths from the stem down to them. */
  readonly hubPaths: number;
  /** The number of main rivers is N^riverPower. */
  readonly riverPower: number;
  /** The main rivers get smaller one by one. With 0.25, the last has about 25% fewer cities than the first. */
  readonly taper: number;
  /** How many side rivers leave each river. */
  readonly sideRivers: number;
  /** The share of a river's cities that go to its side rivers. */
  readonly sideShare: number;
  /** How deeply side rivers nest. With 0 there are none, and with 1 only the main rivers have them. */
  readonly nesting: number;
  /** The chance that a short path, a twig, hangs from a city of a river. */
  readonly twigChance: number;
  readonly longestTwig: number;
}

export interface PlateauCosts {
  /** Before the adjustments below, a city costs 10^9 / levels^fallPower, where `levels` is that of its subtree. */
  readonly fallPower: number;
  /** City 1's cost is raised by this share. Another city's is raised less, in proportion to its subtree's levels. */
  readonly lift: number;
  /** Each cost is lowered at random by up to this share. */
  readonly noise: number;
  /**
   * Scales the plateau, which is the minimum cost of a city. At 1, lighting the tree with city 1's lamp alone costs
   * about as much as lighting it with a lamp in each main river.
   */
  readonly plateau: number;
  /** The plateau is computed for a tree with N^riverPower main rivers. */
  readonly riverPower: number;
}

export const NESTED_SHAPE: NestedShape = {
  stem: 0,
  hubs: 1,
  hubPaths: 0,
  riverPower: 0.33,
  taper: 0.25,
  sideRivers: 3,
  sideShare: 0.25,
  nesting: 3,
  twigChance: 0.07,
  longestTwig: 8,
};

export const PLATEAU_COSTS: PlateauCosts = { fallPower: 0.4, lift: 1, noise: 0.002, plateau: 0.7, riverPower: 0.33 };

/** A river that has yet to be laid out. */
interface River {
  readonly source: number;
  /** How many cities it has, with its twigs and side rivers. */
  readonly cities: number;
  readonly nesting: number;
}

/** The parents of the cities from 2 on. */
export function nestedRivers(size: number, random: Random, shape: NestedShape = NESTED_SHAPE): number[] {
  const parents: number[] = [];
  const stemEnd = layPath(parents, 1, Math.floor(shape.stem * (size - 1)));
  const hubCount = Math.min(shape.hubs, size - 1 - parents.length);
  const hubDistance = Math.max(1, Math.floor((shape.hubPaths * (size - 1 - parents.length)) / hubCount));
  const hubs =
    hubCount > 1 ? Array.from({ length: hubCount }, () => layPath(parents, stemEnd, hubDistance)) : [stemEnd];

  const riverCount = Math.round(portablePower(size, shape.riverPower));
  const weights = Array.from({ length: riverCount }, (_, index) => 1 - (shape.taper * index) / riverCount);
  const rivers: River[] = apportion(size - 1 - parents.length, weights).map((cities, index) => ({
    source: hubs[index % hubs.length],
    cities,
    nesting: shape.nesting,
  }));
  // The loop also reaches the side rivers that it appends.
  for (const { source, cities, nesting } of rivers) {
    const sideCities = nesting > 0 ? Math.floor(cities * shape.sideShare) : 0;
    const course = layCourse(parents, source, cities - sideCities, random, shape);
    if (sideCities === 0) continue;
    const sideWeights = Array.from({ length: shape.sideRivers }, () => random.between(1, 100));
    for (const share of apportion(sideCities, sideWeights)) {
      rivers.push({ source: random.pick(course), cities: share, nesting: nesting - 1 });
    }
  }
  return parents;
}

/** Appends a path of `length` cities below `source` to `parents`. Returns its last city. */
function layPath(parents: number[], source: number, length: number): number {
  let city = source;
  for (let step = 0; step < length; step++) {
    parents.push(city);
    city = parents.length + 1;
  }
  return city;
}

/** Appends `cities` cities to `parents`: a path from `source`, with twigs. Returns the cities of the path. */
function layCourse(parents: number[], source: number, cities: number, random: Random, shape: NestedShape): number[] {
  const end = parents.length + cities;
  const course: number[] = [];
  while (parents.length < end) {
    const city = layPath(parents, course.at(-1) ?? source, 1);
    course.push(city);
    const twigLength = random.fraction() < shape.twigChance ? random.between(1, shape.longestTwig) : 0;
    layPath(parents, city, Math.min(twigLength, end - parents.length));
  }
  return course;
}

/** The taller a city's subtree, the less the city costs, down to a minimum (the plateau) that applies near city 1. */
export function plateauCost(random: Random, place: Place, costs: PlateauCosts = PLATEAU_COSTS): number {
  const { levels, treeLevels, treeSize } = place;
  const lift = 1 + (costs.lift * levels) / treeLevels;
  const falling = (MAX_COST / portablePower(levels, costs.fallPower)) * lift * (1 - costs.noise * random.fraction());
  const riverCount = portablePower(treeSize, costs.riverPower);
  return Math.max(falling, (costs.plateau * riverCount * MAX_COST) / portablePower(treeLevels, 0.75));
}
