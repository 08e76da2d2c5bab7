// Traps: inputs of the suite that each catch a particular mistake, or reach an extreme that random inputs do not.
// test/support/wrong-solvers.ts and shortcuts.ts have programs that make those mistakes. In most traps no city has more
// than two children, so that they count in subtask 5 too. A trap's label is part of a released test name: do not rename
// it.
//
// A merge, below, is the step in which a solver combines the results of a city's children: it decides how many raftings
// go into each child's branch. A remark on where raftings end describes the trap's cheapest plan.
import { CONTEST_MAX_CITIES, MAX_COST } from '../task/limits.js';
import type { Problem } from '../task/problem.js';
import { SAMPLES } from '../task/samples.js';

/** A low cost. It is odd and above 2^24, so a program that uses single-precision floats rounds it. */
const CHEAP = 20_000_003;

/** Builds a tree path by path. Cities are numbered from 1, and have the greatest cost unless another is given. */
class TreeBuilder implements Problem {
  readonly parents: number[] = [];
  readonly costs: number[];

  constructor(rootCost: number = MAX_COST) {
    this.costs = [rootCost];
  }

  /** Adds a path of `length` cities below the city `source`. Returns the number of its last city. */
  addPath(source: number, length: number, lastCost: number = MAX_COST): number {
    let city = source;
    for (let left = length; left > 0; left--) {
      this.parents.push(city);
      city = this.costs.push(left === 1 ? lastCost : MAX_COST);
    }
    return city;
  }
}

/** Small enough to work through on paper. They fit subtask 1, apart from the second sample. */
const SMALL_TRAPS: Record<string, Problem> = {
  'sample-1': SAMPLES[0],
  'sample-2': SAMPLES[1],
  // Catches a greedy choice for the deepest dark city. Four raftings that end at city 1 are cheaper.
  'greed-loses': { parents: [1, 1, 2, 3, 4, 5, 5], costs: [25, 33, 40, 84, 79, 90, 71, 92] },
  // Catches paying for each lamp separately. The same two raftings serve the lamps of cities 1, 4 and 7.
  'shared-raftings': { parents: [1, 1, 3, 4, 4, 6, 7], costs: [76, 87, 48, 65, 85, 88, 46, 93] },
  // Catches ending raftings only on a longest branch. All three end at city 5, a leaf beside it.
  'side-branch': { parents: [1, 2, 3, 2], costs: [79, 82, 64, 98, 31] },
  // Catches looking only at the first city of a side branch. All four raftings end at its second, city 7.
  'far-side-branch': { parents: [1, 2, 3, 3, 5, 4, 6], costs: [18, 27, 35, 48, 38, 50, 17, 85] },
  // These two catch merges that take a branch's cost to be convex in its number of raftings.
  'not-convex-a': { parents: [1, 1, 3, 2, 4], costs: [18, 15, 16, 35, 43, 30] },
  'not-convex-b': { parents: [1, 1, 2, 3, 3, 5, 7], costs: [51, 74, 61, 33, 40, 75, 88, 85] },
  // Catches lighting only the deepest cities, and paying for each lamp separately. The raftings end at cities 5 and 8.
  'not-convex-c': { parents: [1, 1, 3, 4, 4, 5, 7], costs: [31, 21, 35, 51, 41, 71, 67, 82] },
  // Catches a merge of only two children. The raftings go through city 1's third child.
  'third-child': { parents: [1, 1, 1, 2, 3, 4], costs: [47, 52, 58, 55, 41, 43, 38] },
  // Catches lighting only the deepest cities. That would leave city 5 dark.
  'shallow-leaf': { parents: [1, 2, 3, 2], costs: [63, 83, 99, 92, 84] },
  // Catches letting a lamp hide the light from above. City 1 lights city 7, past a weaker lamp in city 5.
  'light-passes-lamp': { parents: [1, 2, 3, 1, 5, 5, 6], costs: [69, 94, 46, 95, 78, 70, 93, 47] },
  // Catches keeping only a branch's cheapest number of raftings. City 4's branch takes two, though one costs less.
  'dearer-count': { parents: [1, 2, 1, 4, 3, 4, 5], costs: [99, 99, 99, 41, 44, 51, 45, 50] },
  // City 2's branch takes a second rafting that it does not need, so that city 1 lights city 7 past a weaker lamp.
  'dearer-raftings': { parents: [1, 1, 3, 2, 4, 3, 5], costs: [24, 99, 19, 99, 99, 21, 99, 14] },
  // Catches a merge of only two children. City 1's third child has the longest branch.
  'last-child-longest': { parents: [1, 1, 1, 4, 5, 6], costs: [99, 99, 47, 22, 99, 99, 99] },
  // Catches looking for the cheapest end only near a lamp. City 1's lamp lights city 7, but all four raftings end at
  // city 6, three roads from that lamp.
  'far-top-up': { parents: [1, 1, 2, 3, 4, 5], costs: [23, 99, 8, 14, 99, 7, 99] },
  // Catches a cap on how far light passes a weaker lamp. City 1's light reaches two levels deeper than city 2's.
  'light-passes-far': { parents: [1, 2, 2, 3, 4, 6], costs: [8, 22, 16, 99, 99, 23, 13] },
  // Catches merges that are exact only at the lowest fork. There are forks at cities 1, 3 and 5.
  'three-forks': { parents: [1, 1, 3, 3, 5, 5, 7], costs: [29, 33, 10, 92, 40, 16, 59, 29] },
  // Catches a cap on the number of raftings that go into one child's branch. Six end at city 2.
  'strong-second-lamp': { parents: [1, 2, 3, 4, 5, 5, 7], costs: [99, 12, 15, 99, 99, 99, 99, 99] },
  // Catches an "infinity" of 999999999 as the cost of a dark city. Lighting the second leaf costs 1 more than that.
  'dark-leaf': { parents: [1, 1], costs: [MAX_COST, MAX_COST, MAX_COST] },
  // Catches an "infinity" below 2.4 × 10^9 as the cost of a dark subtree: the answer is 3 × 10^9, and one rafting to city 1
  // leaves only city 2's subtree dark. In a search of all trees of up to 8 cities, none caught a greater value.
  'dark-subtree': { parents: [1, 2, 2, 3, 4, 5, 5], costs: [600_000_000, ...new Array(7).fill(MAX_COST)] },
};

/** Every trap, with its label. */
export function traps(): [string, Problem][] {
  const atEachSizeLimit = [8, 100, CONTEST_MAX_CITIES].flatMap((size): [string, Problem][] => [
    ['path-cheap-first', path(size, 1_000_003, MAX_COST)],
    ['path-cheap-last', path(size, MAX_COST, CHEAP)],
    ['star-cheap-last', star(size)],
    ['shallowest-leaf', shallowestLeaf(size)],
    ['turns-later-child', turns(size, 'later')],
    ['turns-earlier-child', turns(size, 'earlier')],
  ]);
  const large = [100, CONTEST_MAX_CITIES].flatMap((size): [string, Problem][] => [
    ['side-branch', sideBranch(size, 3, 1)],
    ['far-side-branch', sideBranch(size, size / 4, size / 10)],
    ['dearest-spider', spider(size)],
    ['turns-shorter-child', turns(size, 'shorter')],
  ]);
  return [
    ...Object.entries(SMALL_TRAPS),
    ...atEachSizeLimit,
    ...large,
    ['dearest-binary', binaryWithPaths(32, 19)],
    ['dark-subtree', darkSubtree(21, 960_000_000)],
  ];
}

/**
 * Paths that catch off-by-one errors: a cheap first city needs a lamp of strength N, and a cheap last city catches an
 * array that is one short.
 */
function path(size: number, firstCost: number, lastCost: number): Problem {
  const tree = new TreeBuilder(firstCost);
  tree.addPath(1, size - 1, lastCost);
  return tree;
}

/** A star whose last leaf is the only cheap city. It catches a program that does not look at every child. */
function star(size: number): Problem {
  const tree = new TreeBuilder();
  for (let city = 2; city <= size; city++) tree.addPath(1, 1, city === size ? CHEAP : MAX_COST);
  return tree;
}

/**
 * A stem that forks into a long path, and a side branch of `branch` cities whose last city is cheap. The cheapest plan
 * lights the long path from the fork, with raftings that all end at that city. It catches a program that ends raftings
 * only on a longest branch, or only near the lamp.
 */
function sideBranch(size: number, stem: number, branch: number): Problem {
  const tree = new TreeBuilder();
  const fork = tree.addPath(1, stem);
  tree.addPath(fork, size - 1 - stem - branch);
  tree.addPath(fork, branch, 1_000_003);
  return tree;
}

/**
 * A long path with a leaf at as many depths as the size allows. Two raftings to the path's cheap end light all but the
 * shallowest leaf, which needs a third. It catches a program that considers only the leaves at the deepest few depths.
 */
function shallowestLeaf(size: number): Problem {
  const tree = new TreeBuilder();
  tree.addPath(1, 2);
  let fork = tree.addPath(1, 2);
  while (tree.costs.length < size - 1) {
    tree.addPath(fork, 1);
    fork = tree.addPath(fork, 1);
  }
  tree.addPath(fork, 1, CHEAP);
  return tree;
}

/**
 * Every city above the only cheap city is a fork, at which the route to it turns away from a longest branch. There
 * are as many turns as the size allows. It catches a program that splits the tree into longest paths, and looks for the
 * cheapest end across only a few of them.
 *
 * `child` says which of two children the route takes: the one with the shorter branch, or the earlier or the later of
 * two whose branches are equally long. A program may break that tie either way, so both are needed.
 */
function turns(maxCities: number, child: 'shorter' | 'earlier' | 'later'): Problem {
  const tree = new TreeBuilder();
  const isTie = child !== 'shorter';
  // The number of cities that `count` turns need.
  const sizeWith = (count: number): number => (isTie ? ((count + 1) * (count + 2)) / 2 : (count + 1) ** 2);
  let count = 1;
  while (sizeWith(count + 1) <= maxCities) count++;
  for (let fork = 1; count > 0; count--) {
    const otherLength = isTie ? count : 2 * count;
    if (child !== 'earlier') tree.addPath(fork, otherLength);
    const next = tree.addPath(fork, 1, count === 1 ? CHEAP : MAX_COST);
    if (child === 'earlier') tree.addPath(fork, otherLength);
    fork = next;
  }
  return tree;
}

/**
 * About √N paths of √N cities from city 1, all at the greatest cost. Every plan needs about √N raftings, so the answer
 * is far beyond 32 bits. It catches overflow, and an "infinity" that is too small.
 */
function spider(size: number): Problem {
  const tree = new TreeBuilder();
  const length = Math.floor(Math.sqrt(size - 1));
  while (tree.costs.length < size) tree.addPath(1, Math.min(length, size - tree.costs.length));
  return tree;
}

/** Has a huge answer as `spider` does, but fits subtask 5: a binary tree with a path below each of its leaves. */
function binaryWithPaths(leaves: number, length: number): Problem {
  const tree = new TreeBuilder();
  for (let city = 2; city < 2 * leaves; city++) tree.addPath(Math.floor(city / 2), 1);
  for (let leaf = leaves; leaf < 2 * leaves; leaf++) tree.addPath(leaf, length);
  return tree;
}

/**
 * Catches a solver that charges an "infinity" of up to 2 × 10^10 for leaving a whole subtree unlit. Below city 1 hangs the
 * smallest tree that needs `raftings` raftings, all at the greatest cost. No tree of 100 cities needs more than 21.
 *
 * City 1 is a little cheaper than the rest, so that solver prefers one rafting to it plus its infinity, 2.096 × 10^10, to
 * the answer, 2.1 × 10^10. The answer stays that high because using city 1 takes 22 raftings, which cost more.
 */
function darkSubtree(raftings: number, rootCost: number): Problem {
  const tree = new TreeBuilder(rootCost);
  // Each of two branches needs half of the raftings. Each is just so long that a lamp of strength `count` - 1 in `city` saves
  // it no rafting.
  const addForks = (city: number, count: number): void => {
    if (count === 1) return;
    for (const half of [Math.floor(count / 2), Math.ceil(count / 2)]) addForks(tree.addPath(city, count - half), half);
  };
  addForks(tree.addPath(1, 1), raftings);
  return tree;
}
