// The inputs of the benchmark. A *family* gives an input of any size.
import { COST_PATTERNS, type CostPatternName } from '../src/generate/cost-patterns.js';
import { generate } from '../src/generate/generate.js';
import { SHAPES, type ShapeName } from '../src/generate/shapes.js';
import type { Problem } from '../src/task/problem.js';
import { formatParameters, generateNested, type NestedParameters } from './nested-family.js';

export interface Family {
  name: string;
  generate: (size: number) => Problem;
}

/** Three easy families, then those that are slowest for the C++ solution, and then some that are slow for ours. */
export const USUAL_FAMILIES: string[] = [
  'random-uniform',
  'star-uniform',
  'binary-small',
  'path-uniform',
  'caterpillar-steep',
  'combs-tied',
  'deep-tied',
  'bushy-gentle',
  'chains-huge',
  'chains-tied',
  'fan-gentle',
  'rivers-shelf',
  'thicket-bargains',
  'nested-plateau',
];

export const ALL_FAMILIES: string[] = Object.keys(SHAPES).flatMap((shape) =>
  Object.keys(COST_PATTERNS).map((costs) => `${shape}-${costs}`),
);

/** The family of one of `generate`'s shapes and one of its cost patterns. Its name is SHAPE-COSTS. */
export function fixedFamily(name: string): Family {
  const [shape, costs] = name.split('-') as [ShapeName, CostPatternName];
  return { name, generate: (size) => generate({ size, shape, costs }) };
}

export function nestedFamily(parameters: NestedParameters): Family {
  return { name: `--nested ${formatParameters(parameters)}`, generate: (size) => generateNested(parameters, size) };
}
