// The family nested-plateau with all of its parameters open, which is the space that the search for slow inputs explores.
import { InvalidArgumentError } from 'commander';
import { assignCosts } from '../src/generate/generate.js';
import {
  NESTED_SHAPE,
  type NestedShape,
  nestedRivers,
  PLATEAU_COSTS,
  type PlateauCosts,
  plateauCost,
} from '../src/generate/nested-rivers.js';
import { MAX_SEED, Random } from '../src/generate/random.js';
import { MAX_COST } from '../src/task/limits.js';
import type { Problem } from '../src/task/problem.js';

export interface NestedParameters extends NestedShape, PlateauCosts {
  /** How many leaves, chosen at random, get a low cost. */
  readonly cheapLeaves: number;
  /** Such a leaf costs from this to twice this many times the least cost in the tree. */
  readonly cheapFactor: number;
  readonly seed: number;
}

type ParameterName = keyof NestedParameters;

/** These give the same input as `generate --shape nested --costs plateau`. */
export const DEFAULT_PARAMETERS: NestedParameters = {
  ...NESTED_SHAPE,
  ...PLATEAU_COSTS,
  cheapLeaves: 0,
  cheapFactor: 1,
  seed: 1,
};

interface Range {
  least: number;
  most: number;
  /** A `ratio` is changed by a factor, because its small values matter as much as its large ones. */
  kind: 'whole' | 'fraction' | 'ratio';
}

const RANGES: Record<ParameterName, Range> = {
  stem: { least: 0, most: 0.1, kind: 'fraction' },
  hubs: { least: 1, most: 6, kind: 'whole' },
  hubPaths: { least: 0, most: 0.05, kind: 'fraction' },
  riverPower: { least: 0.05, most: 0.5, kind: 'fraction' },
  taper: { least: 0, most: 0.9, kind: 'fraction' },
  sideRivers: { least: 1, most: 8, kind: 'whole' },
  sideShare: { least: 0, most: 0.9, kind: 'fraction' },
  nesting: { least: 0, most: 5, kind: 'whole' },
  twigChance: { least: 0.005, most: 0.6, kind: 'ratio' },
  longestTwig: { least: 1, most: 12, kind: 'whole' },
  fallPower: { least: 0.1, most: 1, kind: 'fraction' },
  lift: { least: 0, most: 2, kind: 'fraction' },
  noise: { least: 0.0001, most: 0.3, kind: 'ratio' },
  plateau: { least: 0.05, most: 4, kind: 'ratio' },
  cheapLeaves: { least: 0, most: 30, kind: 'whole' },
  cheapFactor: { least: 0.1, most: 2, kind: 'ratio' },
  seed: { least: 0, most: MAX_SEED, kind: 'whole' },
};

const NAMES = Object.keys(RANGES) as ParameterName[];

export function generateNested(parameters: NestedParameters, size: number): Problem {
  const random = new Random(parameters.seed);
  const parents = nestedRivers(size, random, parameters);
  const costs = assignCosts(parents, (_, place) => plateauCost(random, place, parameters), random);
  const leastCost = costs.reduce((least, cost) => Math.min(least, cost));
  const hasChild = new Set(parents);
  const leafIndices = [...costs.keys()].filter((index) => !hasChild.has(index + 1));
  for (let count = 0; count < parameters.cheapLeaves; count++) {
    const cost = Math.ceil(leastCost * parameters.cheapFactor * (1 + random.fraction()));
    costs[random.pick(leafIndices)] = Math.min(MAX_COST, cost);
  }
  return { parents, costs };
}

/** A copy in which one to three parameters, of the shape or of the costs, have taken a random step. The seed stays. */
export function varyParameters(parameters: NestedParameters, random: Random): NestedParameters {
  const varied = { ...parameters };
  for (let changes = random.between(1, 3); changes > 0; changes--) {
    const name = random.pick(NAMES.filter((other) => other !== 'seed'));
    const { least, most, kind } = RANGES[name];
    const step = 2 * random.fraction() - 1;
    let value: number;
    if (kind === 'whole') value = varied[name] + Math.sign(step) * Math.ceil((Math.abs(step) * (most - least)) / 3);
    else if (kind === 'ratio') value = varied[name] * 3 ** step;
    else value = varied[name] + (step * Math.abs(step) * (most - least)) / 3;
    varied[name] = Number(Math.min(most, Math.max(least, value)).toPrecision(3));
  }
  return varied;
}

/** Lists the parameters that differ from the defaults, such as "hubs=2,noise=0.01". */
export function formatParameters(parameters: NestedParameters): string {
  const changed = NAMES.filter((name) => name === 'seed' || parameters[name] !== DEFAULT_PARAMETERS[name]);
  return changed.map((name) => `${name}=${parameters[name]}`).join(',');
}

/** Reads what `formatParameters` writes. */
export function parseParameters(list: string): NestedParameters {
  const parameters = { ...DEFAULT_PARAMETERS };
  for (const item of list.split(',')) {
    const [typedName, typedValue] = item.split('=');
    const name = NAMES.find((known) => known === typedName);
    if (!name) throw new InvalidArgumentError(`Expected NAME=VALUE, where NAME is one of ${NAMES.join(', ')}.`);
    const { least, most, kind } = RANGES[name];
    const value = typedValue ? Number(typedValue) : Number.NaN;
    if (!(value >= least && value <= most) || (kind === 'whole' && !Number.isInteger(value))) {
      throw new InvalidArgumentError(
        `Expected ${name} to be a ${kind === 'whole' ? 'whole ' : ''}number from ${least} to ${most}.`,
      );
    }
    parameters[name] = value;
  }
  return parameters;
}
