// Makes one input from a recipe: a tree shape with a cost pattern, or else a needle.
import { InputError } from '../task/input-error.js';
import { CONTEST_MIN_CITIES, MAX_COST } from '../task/limits.js';
import type { Problem } from '../task/problem.js';
import { ANY_TREE, type Subtask } from '../task/subtasks.js';
import { ROOT, toTree } from '../task/tree.js';
import { COST_PATTERNS, type CostPattern, type CostPatternName } from './cost-patterns.js';
import { drawNeedle, MIN_NEEDLE_CITIES, NEEDLES, type NeedleName } from './needles/needles.js';
import { Random } from './random.js';
import { SHAPES, type ShapeName } from './shapes.js';

export interface Recipe {
  subtask?: Subtask;
  size?: number;
  shape?: ShapeName;
  costs?: CostPatternName;
  /** A needle decides both the tree and the costs, so `shape` and `costs` are then ignored. */
  needle?: NeedleName;
  seed?: number;
}

/** The same recipe gives the same problem on every machine. */
export function generate(recipe: Recipe): Problem {
  const { subtask, costs = 'uniform', seed = 1 } = recipe;
  const { size = (subtask ?? ANY_TREE).maxCities, shape = subtask?.shape ?? 'random' } = recipe;
  if (recipe.needle) return generateNeedle(recipe.needle, size, seed, subtask);
  if (subtask) checkFits(subtask, size, shape);
  const random = new Random(seed);
  const parents = SHAPES[shape].parents(size, random);
  if (subtask?.maxChildren) limitChildren(parents, subtask.maxChildren, random);
  return { parents, costs: assignCosts(parents, COST_PATTERNS[costs].costAt, random) };
}

/** The shapes that can be made to fit the subtask. */
export function shapesFor({ shape, maxChildren }: Subtask): ShapeName[] {
  if (shape) return [shape];
  const names = Object.keys(SHAPES) as ShapeName[];
  return names.filter((name) => !(maxChildren && SHAPES[name].hasHub));
}

/** The needles that fit the subtask. */
export function needlesFor({ shape, maxChildren, maxCities }: Subtask): NeedleName[] {
  const fits = (name: NeedleName): boolean =>
    shape ? NEEDLES[name].shape === shape : !(maxChildren && NEEDLES[name].shape === 'hub');
  return maxCities < MIN_NEEDLE_CITIES ? [] : (Object.keys(NEEDLES) as NeedleName[]).filter(fits);
}

function generateNeedle(name: NeedleName, size: number, seed: number, subtask: Subtask = ANY_TREE): Problem {
  const { number, maxCities, condition } = subtask;
  if (!needlesFor(subtask).includes(name)) {
    throw new InputError(`the needle ${name} does not fit subtask ${number} (${condition}).`);
  }
  if (size < MIN_NEEDLE_CITIES || size > maxCities) {
    throw new InputError(`a needle has ${MIN_NEEDLE_CITIES} to ${maxCities} cities, so the size cannot be ${size}.`);
  }
  return drawNeedle(name, size, seed).problem;
}

function checkFits(subtask: Subtask, size: number, shape: ShapeName): void {
  const { number, maxCities, condition } = subtask;
  if (size < CONTEST_MIN_CITIES || size > maxCities) {
    throw new InputError(
      `subtask ${number} has ${CONTEST_MIN_CITIES} to ${maxCities} cities, so the size cannot be ${size}.`,
    );
  }
  const shapes = shapesFor(subtask);
  if (!shapes.includes(shape)) {
    throw new InputError(`the shape ${shape} does not fit subtask ${number} (${condition}). Use ${shapes.join(', ')}.`);
  }
}

/**
 * Changes `parents` in place. If a city's parent already has `maxChildren` children, a random one of those becomes the
 * city's parent instead, and so on down the tree until a parent has room.
 */
function limitChildren(parents: number[], maxChildren: number, random: Random): void {
  const children: number[][] = Array.from({ length: parents.length + 2 }, () => []);
  for (let index = 0; index < parents.length; index++) {
    while (children[parents[index]].length === maxChildren) parents[index] = random.pick(children[parents[index]]);
    children[parents[index]].push(index + 2);
  }
}

/** The costs of all the cities, rounded and kept within the task's limits. */
export function assignCosts(parents: number[], costAt: CostPattern['costAt'], random: Random): number[] {
  const { size, parent, depth } = toTree({ parents, costs: new Int32Array(parents.length + 1) });
  const levels = new Int32Array(size).fill(1);
  for (let city = size - 1; city > ROOT; city--) {
    levels[parent[city]] = Math.max(levels[parent[city]], levels[city] + 1);
  }
  return Array.from(depth, (_, city) => {
    const cost = costAt(random, { depth: depth[city], levels: levels[city], treeLevels: levels[ROOT], treeSize: size });
    return Math.min(MAX_COST, Math.max(1, Math.round(cost)));
  });
}
