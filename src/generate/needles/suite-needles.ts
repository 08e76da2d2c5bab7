// The needles of the built-in suite. Their parameters are fixed, not random, so that every extreme is covered: the most
// raftings down one branch, the most even split, the most branches, and so on. designs.ts explains each design.
import { CONTEST_MAX_CITIES } from '../../task/limits.js';
import type { Problem } from '../../task/problem.js';
import { cascade, type Design, delta, farBargain, lamp, overhead, split, withTwigs } from './designs.js';
import { buildNeedle } from './needles.js';

/** `roomShare` is the share of the cities that the design may use, by default all. The rest form a path above it. */
type SuiteNeedle = [label: string, design: Design, roomShare?: number];

/** A row's index decides its seed. Add new rows at the end, so that the released tests keep their bytes. */
function needlesOfSize(size: number): SuiteNeedle[] {
  const evenly = (count: number): number[] => new Array(count).fill(1);
  const isLarge = size === CONTEST_MAX_CITIES;
  return [
    ['split-even', split([1, 1], 'pairs')],
    ['split-few', split([1, 24], 'pairs', true)],
    ['split-most', split([24, 1], 'pairs'), 0.99],
    ['split-third', split([1, 2], 'pairs', true), 0.97],
    ['split-two-thirds', split([7, 3], 'pairs'), 0.94],
    ['split-sixth', split([1, 5], 'pairs'), 0.9],
    ['split-twigs', withTwigs(split([3, 2], 'pairs', true)), 0.9],
    ['hub-three', split([4, 5, 3], 'hub')],
    ['hub-many', split(evenly(isLarge ? 12 : 5), 'hub')],
    ['hub-most', split(evenly(isLarge ? 25 : 9), 'hub')],
    ['forks-three', split([2, 5, 4], 'ladder')],
    ['forks-pairs', split([5, 3, 4, 6], 'pairs', true)],
    ['forks-ladder', split(evenly(isLarge ? 10 : 5), 'ladder')],
    ['delta-even', delta([1, 1])],
    ['delta-shorter', delta([1, 0])],
    ['delta-longer', delta([0, 1])],
    ['delta-many', delta(evenly(isLarge ? 72 : 14))],
    ['lopsided', overhead('river')],
    ['overhead', overhead('leaf')],
    ['far', farBargain(1)],
    ['cascade', cascade(1)],
    ['lamp-middle', lamp(0.39)],
    ['lamp-high', lamp(0.86)],
  ];
}

export function suiteNeedles(): [string, Problem][] {
  return [100, CONTEST_MAX_CITIES].flatMap((size) =>
    needlesOfSize(size).map(([label, design, roomShare = 1], row) => [
      `needle-${label}`,
      buildNeedle(design, size, size + row, Math.round(roomShare * size)).problem,
    ]),
  );
}
