// Inputs built against particular mistakes, and for extremes that random data does not reach.
// Most have at most two children a city, so that they count in subtask 5 too.
import { CONTEST_MAX_CITIES, MAX_COST } from '../task/limits.js';
import type { Problem } from '../task/problem.js';
import { SAMPLES } from '../task/samples.js';

/** Odd, and too long for a single-precision float. */
const CHEAP: number = 20_000_003;

class Builder implements Problem {
  readonly parents: number[] = [];
  readonly costs: number[];

  constructor(rootCost: number = MAX_COST) {
    this.costs = [rootCost];
  }

  /** Hangs a line of dear cities below a city, and returns the last of them. */
  addRiver(below: number, length: number, lastCost: number = MAX_COST): number {
    let city = below;
    for (let left = length; left > 0; left--) {
      this.parents.push(city);
      city = this.costs.push(left === 1 ? lastCost : MAX_COST);
    }
    return city;
  }
}

/** Small enough to work through on paper. */
const SMALL_TRAPS: Record<string, Problem> = {
  'sample-1': SAMPLES[0],
  'sample-2': SAMPLES[1],
  'greed-loses': { parents: [1, 1, 2, 3, 4, 5, 5], costs: [25, 33, 40, 84, 79, 90, 71, 92] },
  'shared-raftings': { parents: [1, 1, 3, 4, 4, 6, 7], costs: [76, 87, 48, 65, 85, 88, 46, 93] },
  'side-branch': { parents: [1, 2, 3, 2], costs: [79, 82, 64, 98, 31] },
  'far-side-branch': { parents: [1, 2, 3, 3, 5, 4, 6], costs: [18, 27, 35, 48, 38, 50, 17, 85] },
  'not-convex-a': { parents: [1, 1, 3, 2, 4], costs: [18, 15, 16, 35, 43, 30] },
  'not-convex-b': { parents: [1, 1, 2, 3, 3, 5, 7], costs: [51, 74, 61, 33, 40, 75, 88, 85] },
  'not-convex-c': { parents: [1, 1, 3, 4, 4, 5, 7], costs: [31, 21, 35, 51, 41, 71, 67, 82] },
  'third-child': { parents: [1, 1, 1, 2, 3, 4], costs: [47, 52, 58, 55, 41, 43, 38] },
  'shallow-leaf': { parents: [1, 2, 3, 2], costs: [63, 83, 99, 92, 84] },
  'light-passes-lamp': { parents: [1, 2, 3, 1, 5, 5, 6], costs: [69, 94, 46, 95, 78, 70, 93, 47] },
  'dearer-count': { parents: [1, 2, 1, 4, 3, 4, 5], costs: [99, 99, 99, 41, 44, 51, 45, 50] },
  'dearer-raftings': { parents: [1, 1, 3, 2, 4, 3, 5], costs: [24, 99, 19, 99, 99, 21, 99, 14] },
  'last-child-longest': { parents: [1, 1, 1, 4, 5, 6], costs: [99, 99, 47, 22, 99, 99, 99] },
  'far-top-up': { parents: [1, 1, 2, 3, 4, 5], costs: [23, 99, 8, 14, 99, 7, 99] },
  'light-passes-far': { parents: [1, 2, 2, 3, 4, 6], costs: [8, 22, 16, 99, 99, 23, 13] },
  'three-forks': { parents: [1, 1, 3, 3, 5, 5, 7], costs: [29, 33, 10, 92, 40, 16, 59, 29] },
  'strong-second-lamp': { parents: [1, 2, 3, 4, 5, 5, 7], costs: [99, 12, 15, 99, 99, 99, 99, 99] },
};

export function traps(): [string, Problem][] {
  const atEachLimit = [8, 100, CONTEST_MAX_CITIES].flatMap((size: number): [string, Problem][] => [
    ['path-cheap-first', path(size, 1_000_003, MAX_COST)],
    ['path-cheap-last', path(size, MAX_COST, CHEAP)],
    ['star-cheap-last', star(size)],
    ['shallowest-leaf', shallowestLeaf(size)],
    ['turns-later-child', turns(size, 'later')],
    ['turns-earlier-child', turns(size, 'earlier')],
  ]);
  const large = [100, CONTEST_MAX_CITIES].flatMap((size: number): [string, Problem][] => [
    ['side-branch', sideBranch(size, 3, 1)],
    ['far-side-branch', sideBranch(size, size / 4, size / 10)],
    ['dearest-spider', spider(size)],
    ['turns-shorter-child', turns(size, 'shorter')],
  ]);
  return [...Object.entries(SMALL_TRAPS), ...atEachLimit, ...large, ['dearest-binary', hangingRivers(32, 19)]];
}

/** With a cheap first city, its lamp needs the greatest strength there is. With a cheap last one, no city may be lost. */
function path(size: number, firstCost: number, lastCost: number): Problem {
  const tree = new Builder(firstCost);
  tree.addRiver(1, size - 1, lastCost);
  return tree;
}

function star(size: number): Problem {
  const tree = new Builder();
  for (let city = 2; city <= size; city++) tree.addRiver(1, 1, city === size ? CHEAP : MAX_COST);
  return tree;
}

/** The best lamp is at the fork, and all its raftings end on a side branch that needs none of them. */
function sideBranch(size: number, stem: number, branch: number): Problem {
  const tree = new Builder();
  const fork = tree.addRiver(1, stem);
  tree.addRiver(fork, size - 1 - stem - branch);
  tree.addRiver(fork, branch, 1_000_003);
  return tree;
}

/**
 * Leaves at as many depths as the size allows. Two raftings down the long river light all but the shallowest,
 * which needs a third.
 */
function shallowestLeaf(size: number): Problem {
  const tree = new Builder();
  tree.addRiver(1, 2);
  let fork = tree.addRiver(1, 2);
  while (tree.costs.length < size - 1) {
    tree.addRiver(fork, 1);
    fork = tree.addRiver(fork, 1);
  }
  tree.addRiver(fork, 1, CHEAP);
  return tree;
}

/**
 * The way to the one cheap city turns off a longest branch at every step, as often as the size allows. It takes the
 * shorter of two children, or one of two that tie, since a program may call either of those the longest.
 */
function turns(mostCities: number, child: 'shorter' | 'earlier' | 'later'): Problem {
  const tree = new Builder();
  const isTie = child !== 'shorter';
  const sizeWith = (count: number): number => (isTie ? ((count + 1) * (count + 2)) / 2 : (count + 1) ** 2);
  let count = 1;
  while (sizeWith(count + 1) <= mostCities) count++;
  for (let fork = 1; count > 0; count--) {
    const rival = isTie ? count : 2 * count;
    if (child !== 'earlier') tree.addRiver(fork, rival);
    const next = tree.addRiver(fork, 1, count === 1 ? CHEAP : MAX_COST);
    if (child === 'earlier') tree.addRiver(fork, rival);
    fork = next;
  }
  return tree;
}

/** As many legs as levels: no plan has few raftings, so the answer is far beyond 32 bits. */
function spider(size: number): Problem {
  const tree = new Builder();
  const length = Math.floor(Math.sqrt(size - 1));
  while (tree.costs.length < size) tree.addRiver(1, Math.min(length, size - tree.costs.length));
  return tree;
}

/** The same from a binary tree, with a river below each of its leaves. */
function hangingRivers(rivers: number, length: number): Problem {
  const tree = new Builder();
  for (let city = 2; city < 2 * rivers; city++) tree.addRiver(Math.floor(city / 2), 1);
  for (let leaf = rivers; leaf < 2 * rivers; leaf++) tree.addRiver(leaf, length);
  return tree;
}
