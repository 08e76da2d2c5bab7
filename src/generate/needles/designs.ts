// Trees whose cheapest plan is chosen first, and whose costs are then made to fit it.
//
// Two devices do the work. A *gauge* is a dear branch that only a lamp of strength `total` can light,
// so it fixes the number of raftings. A *graded river* charges whatever we like for each count.
// Every other plan either has more raftings, pays for a dear city, or is a decoy that is a little worse.
import { MAX_COST } from '../../task/limits.js';
import type { Random } from '../random.js';
import { apportion, below, type City, dearCity, dearRiver, levelsToNearestLeaf } from './sketch.js';

/** Makes a tree whose needle has `total` raftings, 4 or more. The tree grows with `total`. */
export type Design = (total: number, random: Random) => City;

/** How the branches meet: all at one city, in pairs of pairs, or one by one down a river. */
export type Joint = 'hub' | 'pairs' | 'ladder';

/** The price at which a whole needle costs less than one rafting to a dear city. */
function fairPrice(total: number): number {
  return Math.floor(MAX_COST / (total + 3));
}

/**
 * To light a river with j raftings, they must end j cities from its mouth, so that city sets their cost.
 * Here they cost `fee` + j × `price` + a bump, and a little more unless j is `count`.
 */
function gradedRiver(length: number, count: number, tariff: Tariff, random: Random): City {
  const { fee, price, tallestBump, bump } = tariff;
  let children: City[] = [];
  for (let raftings = 1; raftings <= length; raftings++) {
    const all = fee + raftings * price + tallestBump * (bump?.(raftings - count) ?? 0);
    const isNeedle = raftings === count;
    const penalty = 1 + (random.fraction() * tallestBump) / 4;
    const cost = isNeedle ? Math.floor(all / raftings) : Math.ceil((all + penalty) / raftings);
    children = [{ cost, raftings: isNeedle ? count : 0, children }];
  }
  return children[0];
}

interface Tariff {
  fee: number;
  price: number;
  tallestBump: number;
  /** From 0 to 1, by how many raftings there are beyond the needle's count. */
  bump?: (beyond: number) => number;
}

/** Cities must get cheaper upstream, which holds while the bumps stay well below `fee` / `length`. */
function tariffOf(fee: number, price: number, length: number): Tariff {
  return { fee, price, tallestBump: fee / (2 * length + 4) };
}

/** A path on which one lamp, of any strength we like, is just the best. */
export function lamp(share: number): Design {
  return (length: number, random: Random): City =>
    gradedRiver(length, Math.ceil(share * length), tariffOf(0.9 * MAX_COST, 0, length), random);
}

/**
 * Graded rivers share a total in the given proportions. Each is cheapest with one rafting, and alone
 * shows nothing special at its count: the bumps are saw teeth that cancel only across a right total.
 * The last river is the longest, unless `isReversed` makes it the first.
 */
export function split(shares: number[], joint: Joint, isReversed: boolean = false): Design {
  return (asked: number, random: Random): City => {
    const total = Math.max(asked, shares.length);
    const price = fairPrice(total);
    const step = 0.2 + 0.25 * random.fraction();
    const bump = (beyond: number): number => fractionOf(step * beyond + 0.95 / shares.length);
    const tariff = { ...tariffOf(price / shares.length, price, total), bump };
    const rivers = apportion(total, shares).map(
      (count: number, index: number): City =>
        gradedRiver(index === shares.length - 1 ? total + 1 : total, count, tariff, random),
    );
    if (isReversed) rivers.reverse();
    const gauge = dearRiver(total - 1);
    return joint === 'hub' ? dearCity(...rivers, gauge) : dearCity(gauge, join(rivers, joint));
  };
}

function fractionOf(value: number): number {
  return value - Math.floor(value);
}

function join(branches: City[], joint: Joint): City {
  if (branches.length === 1) return branches[0];
  const cut = joint === 'ladder' ? 1 : branches.length >> 1;
  return dearCity(join(branches.slice(0, cut), joint), join(branches.slice(cut), joint));
}

/** The same needle with a fork at every step: a twig wherever there is room and city 1's lamp would light it. */
export function withTwigs(design: Design): Design {
  return (total: number, random: Random): City => {
    const sprout = (city: City, depth: number): City => {
      if (depth + 1 >= total) return city;
      const children = city.children.map((child: City): City => sprout(child, depth + 1));
      return { ...city, children: children.length === 1 ? [dearCity(), ...children] : children };
    };
    return sprout(design(total, random), 0);
  };
}

/**
 * Forks below forks, down to mouths that are affordable only from their own count on. With no gauge to
 * make room for, this has the largest counts and the most ends. At each fork the second branch is longer.
 */
export function delta(shares: number[]): Design {
  return (total: number, random: Random): City => {
    const price = fairPrice(Math.max(total, shares.length)) - random.between(0, 999);
    const build = (counts: number[]): City => {
      const sum = counts.reduce((a: number, b: number): number => a + b);
      if (counts.length === 1) {
        // The mouth that needs more is the dearer, so a search that follows the slope walks away from it.
        return { cost: price + sum, raftings: sum, children: sum > 1 ? [dearRiver(sum - 1)] : [] };
      }
      const halves = [counts.slice(0, counts.length >> 1), counts.slice(counts.length >> 1)].map(build);
      // Every mouth is out of the reach of the fork's own lamp.
      return dearCity(
        ...halves.map((half: City, index: number): City => below(sum + index - levelsToNearestLeaf(half), half)),
      );
    };
    return build(apportion(total, shares));
  };
}

/**
 * City 1's light must pass a long line of weak lamps to reach a twig. It is fed from a cheap leaf, or from
 * a graded river, which then takes all the raftings but one although it is cheapest with one.
 */
export function overhead(feeder: 'leaf' | 'river'): Design {
  return (total: number, random: Random): City => {
    const price = fairPrice(total);
    const twig = Math.floor(Math.sqrt(total));
    // The mouth is too dear to feed a lamp for the twig, and too far for city 1's lamp to be the better buy.
    const dearness = Math.ceil((total + 1) / twig);
    const mouth = below(twig + dearness, { cost: dearness * price, raftings: 1, children: [] });
    const river = below(total - twig - 2, dearCity(dearRiver(twig), mouth));
    if (feeder === 'river')
      return dearCity(river, gradedRiver(total, total - 1, tariffOf(price / 2, price, total), random));
    return dearCity({ cost: price - random.between(0, 999), raftings: total - 1, children: [] }, river);
  };
}

/** Every rafting ends at the far end of a side branch that needs none, past cities that cost barely more. */
export function farBargain(share: number): Design {
  return (total: number, random: Random): City => {
    const price = fairPrice(total);
    let branch: City = { cost: price, raftings: total, children: [] };
    for (let roads = 1; roads < share * (total - 2); roads++) {
      branch = { cost: price + random.between(1, 999), raftings: 0, children: [branch] };
    }
    return dearCity(branch, dearRiver(total - 1));
  };
}

/** Forks down one river, each with a gauge, and each just the cheapest place to bring its own lamp up to strength. */
export function cascade(step: number): Design {
  return (total: number, random: Random): City => {
    const price = fairPrice(total + step) - random.between(0, 999);
    let fork: City = { cost: price, raftings: 1, children: [] };
    for (let strength = 1, forks = 1; strength < total; forks++) {
      strength += step;
      // Prices fall ever faster upstream, so feeding one lamp enough to spare the next loses more than it saves.
      const children = [dearRiver(strength - 1), below(step + fork.raftings - 1, fork)];
      fork = { cost: price - forks * forks, raftings: step, children };
    }
    return fork;
  };
}
