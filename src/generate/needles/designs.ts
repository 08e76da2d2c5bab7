// The designs of the needles (needles.ts says what a needle is). Each design chooses the cheapest plan first, and then
// builds a tree and costs that make it the only one. Every other plan has more raftings, or ends at an expensive city
// (sketch.ts), or costs slightly more.
//
// Words used here:
// - top lamp: the lamp of the design's root. Every rafting passes it.
// - total: the number of raftings in the cheapest plan, which is also the strength of the top lamp.
// - price: about what each of those raftings costs.
// - count: the number of raftings that go into one branch.
// - stem: a path of expensive cities that is put above a branch, to move that branch further down.
// - gauge: a branch of `total` - 1 expensive cities. The lamp above it lights it only at a strength of `total` or more,
//   and rafting into it costs too much. So a gauge forces every good plan to have at least `total` raftings.
// - graded river: a path whose costs are chosen so that we control what it costs to light it with 1, 2, 3, … raftings.
// - top-up: a rafting that a branch does not need for itself, and that is made only to strengthen a lamp above it.
import { MAX_COST } from '../../task/limits.js';
import { apportion } from '../apportion.js';
import type { Random } from '../random.js';
import { type City, expensiveCity, expensivePath, levelsToNearestLeaf, withStem } from './sketch.js';

/** Builds a tree for a total of 4 or more. The tree grows with the total. */
export type Design = (total: number, random: Random) => City;

/** How branches are joined: all at one city, by a balanced binary tree, or one at a time along a path. */
export type Joint = 'hub' | 'pairs' | 'ladder';

/** Lighting a graded river with j raftings costs `fee` + j × `price` + `maxBump` × `bump(j - count)`. */
interface RiverCosts {
  /** The part of the cost that is the same for every j. */
  fee: number;
  price: number;
  /** The most that a bump adds. A bump is a small extra cost that depends on j. */
  maxBump: number;
  /** From 0 to 1. `surplus` is how many more raftings the river gets than in the cheapest plan, and may be negative. */
  bump?: (surplus: number) => number;
}

/** A price so low that the whole cheapest plan costs less than one rafting to an expensive city. */
function priceFor(total: number): number {
  return Math.floor(MAX_COST / (total + 3));
}

/** A graded river's cities must get cheaper upstream. That holds while the bumps stay well below `fee` / `length`. */
function riverCosts(fee: number, price: number, length: number): RiverCosts {
  return { fee, price, maxBump: fee / (2 * length + 4) };
}

/**
 * A path of `length` cities, on which `count` raftings of the cheapest plan end.
 *
 * Number the cities from the bottom, starting at 1. A lamp of strength j lights the bottom city only if it is in city j
 * or lower, and lower cities cost more. So the best way to use j raftings is to end them all at city j, whose cost is
 * set to 1 / j of what they should cost together. Every j but `count` also pays a small random penalty, which breaks
 * ties.
 */
function gradedRiver(length: number, count: number, costs: RiverCosts, random: Random): City {
  const { fee, price, maxBump, bump } = costs;
  let children: City[] = [];
  for (let raftings = 1; raftings <= length; raftings++) {
    const together = fee + raftings * price + maxBump * (bump?.(raftings - count) ?? 0);
    const isPlanned = raftings === count;
    const penalty = 1 + (random.fraction() * maxBump) / 4;
    const cost = isPlanned ? Math.floor(together / raftings) : Math.ceil((together + penalty) / raftings);
    children = [{ cost, raftings: isPlanned ? count : 0, children }];
  }
  return children[0];
}

/** Splits `total` into counts of at least 1, roughly in proportion to `shares`. */
function splitTotal(total: number, shares: number[]): number[] {
  return apportion(Math.max(0, total - shares.length), shares).map((count) => count + 1);
}

/**
 * One graded river, on which every strength costs nearly the same. The best strength is `share` of the path's length.
 * It catches a program that caps a lamp's strength, or that does not try every strength.
 *
 * Unlike the other designs, this one takes the path's length as its argument, not the total.
 */
export function lamp(share: number): Design {
  return (length, random) =>
    gradedRiver(length, Math.ceil(share * length), riverCosts(0.9 * MAX_COST, 0, length), random);
}

/**
 * A gauge, and one graded river for each of `shares`. The rivers are too long for the top lamp to light, and must split
 * the total between them in exactly these proportions. It catches a merge that skips some splits: one that keeps only
 * a branch's cheapest counts, samples them, or takes costs to be convex.
 *
 * A river's costs alone do not reveal its planned count. Each river is cheapest with one rafting, and its bumps form a
 * sawtooth in which the planned count does not stand out.
 *
 * The planned split still wins. A bump is the fractional part of slope × surplus + 0.95 / (the number of rivers).
 * Whenever the counts add up to the total, the surpluses add up to 0, so the bumps add up to 0.95 plus a whole number.
 * The planned counts get the least such sum, 0.95, and only they pay no random penalty.
 *
 * The last river is one city longer than the others. `isReversed` reverses their order, and so puts it first.
 */
export function split(shares: number[], joint: Joint, isReversed: boolean = false): Design {
  return (requestedTotal, random) => {
    const total = Math.max(requestedTotal, shares.length);
    const price = priceFor(total);
    const slope = 0.2 + 0.25 * random.fraction();
    const bump = (surplus: number): number => fractionalPart(slope * surplus + 0.95 / shares.length);
    const costs = { ...riverCosts(price / shares.length, price, total), bump };
    const rivers = splitTotal(total, shares).map((count, index) =>
      gradedRiver(index === shares.length - 1 ? total + 1 : total, count, costs, random),
    );
    if (isReversed) rivers.reverse();
    const gauge = expensivePath(total - 1);
    return joint === 'hub' ? expensiveCity(...rivers, gauge) : expensiveCity(gauge, joinInTwos(rivers, joint));
  };
}

function fractionalPart(value: number): number {
  return value - Math.floor(value);
}

/** Joins the branches with expensive cities of two children each, so that the tree fits subtask 5. */
function joinInTwos(branches: City[], joint: Joint): City {
  if (branches.length === 1) return branches[0];
  const cut = joint === 'ladder' ? 1 : branches.length >> 1;
  return expensiveCity(joinInTwos(branches.slice(0, cut), joint), joinInTwos(branches.slice(cut), joint));
}

/**
 * Adds an expensive leaf (a twig) to every city that has one child, as far down as the top lamp would light the leaf.
 * The cheapest plan stays the same, but now passes many forks. It catches a program that is exact only on long
 * unbranched paths, or only for a few forks in a row.
 */
export function withTwigs(design: Design): Design {
  return (total, random) => {
    const addTwigs = (city: City, depth: number): City => {
      if (depth + 1 >= total) return city;
      const children = city.children.map((child) => addTwigs(child, depth + 1));
      return { ...city, children: children.length === 1 ? [expensiveCity(), ...children] : children };
    };
    return addTwigs(design(total, random), 0);
  };
}

/**
 * A balanced binary tree of forks, like a river delta, with one end branch for each of `shares`. An end branch is a
 * cheap city above a path of expensive ones, so it needs a fixed count of raftings to that city. At each fork, the
 * second side is the longer.
 *
 * It spends no cities on a gauge at the top, so it has the largest counts, and the most ends, of all the designs. It
 * catches a cap on the raftings that a branch may take, and a search for the split that stops early.
 */
export function delta(shares: number[]): Design {
  return (total, random) => {
    const price = priceFor(Math.max(total, shares.length)) - random.between(0, 999);
    const build = (counts: number[]): City => {
      const sum = counts.reduce((a, b) => a + b);
      if (counts.length === 1) {
        // A branch that needs more raftings costs more for each. A search that moves raftings to the cheaper side
        // therefore moves away from the right split.
        return { cost: price + sum, raftings: sum, children: sum > 1 ? [expensivePath(sum - 1)] : [] };
      }
      const halves = [counts.slice(0, counts.length >> 1), counts.slice(counts.length >> 1)].map(build);
      // The fork's lamp has strength `sum`. The stems put every leaf out of its reach.
      return expensiveCity(...halves.map((half, index) => withStem(sum + index - levelsToNearestLeaf(half), half)));
    };
    return build(splitTotal(total, shares));
  };
}

/**
 * A long path with a side branch near its end. One rafting goes to the path's last city, so all the lamps on the path
 * have strength 1. The side branch is lit by the top lamp, whose light passes over those weak lamps. It catches a
 * program in which a lamp hides the light from above, or which caps how far that light may pass a lamp.
 *
 * The other `total` - 1 raftings go down a second branch, the feeder. That is a cheap leaf, or a graded river. The
 * river is cheapest with one rafting, so it also catches a program that keeps only the cheapest counts of a branch.
 */
export function overhead(feeder: 'leaf' | 'river'): Design {
  return (total, random) => {
    const price = priceFor(total);
    const sideLength = Math.floor(Math.sqrt(total));
    // The path's last city costs `markup` × `price`. That is high enough that it does not pay to light the side branch
    // with more raftings to that city. It is low enough that one rafting there is cheaper than strengthening the top
    // lamp until its light reaches the city.
    const markup = Math.ceil((total + 1) / sideLength);
    const pathEnd = withStem(sideLength + markup, { cost: markup * price, raftings: 1, children: [] });
    const path = withStem(total - sideLength - 2, expensiveCity(expensivePath(sideLength), pathEnd));
    if (feeder === 'river') {
      return expensiveCity(path, gradedRiver(total, total - 1, riverCosts(price / 2, price, total), random));
    }
    return expensiveCity({ cost: price - random.between(0, 999), raftings: total - 1, children: [] }, path);
  };
}

/**
 * A gauge, and a side branch that is about `share` of the gauge's length. Every rafting is a top-up that ends at the
 * last city of the side branch, past cities that cost barely more. It catches a program that looks for the cheapest end
 * only near the lamp, or only on the longest branch.
 */
export function farBargain(share: number): Design {
  return (total, random) => {
    const price = priceFor(total);
    let branch: City = { cost: price, raftings: total, children: [] };
    for (let roads = 1; roads < share * (total - 2); roads++) {
      branch = { cost: price + random.between(1, 999), raftings: 0, children: [branch] };
    }
    return expensiveCity(branch, expensivePath(total - 1));
  };
}

/**
 * A series of forks down one path. Each fork has a gauge of its own, which needs `step` more strength than the gauge of
 * the fork below, and those `step` raftings end at the fork itself. It catches a program that allows few lamps, or few
 * ends, on one path.
 */
export function cascade(step: number): Design {
  return (total, random) => {
    const price = priceFor(total + step) - random.between(0, 999);
    // The tree is built from the bottom up.
    let fork: City = { cost: price, raftings: 1, children: [] };
    for (let strength = 1, forks = 1; strength < total; forks++) {
      strength += step;
      const children = [expensivePath(strength - 1), withStem(step + fork.raftings - 1, fork)];
      // Costs fall ever faster upstream. So making one lamp strong enough to do the work of the next one down loses
      // more than it saves.
      fork = { cost: price - forks * forks, raftings: step, children };
    }
    return fork;
  };
}
