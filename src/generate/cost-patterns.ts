// The cost patterns of `generate --costs`. They use only arithmetic and square roots, which every machine rounds alike.
//
// Uniformly random costs make easy inputs, because nearly every rafting ends at one very cheap city. An input is hard
// when many plans cost nearly the same. A city's lamp lights its subtree with `levels` raftings, so the hard patterns
// give a city a lower cost the more levels it has.
import { MAX_COST } from '../task/limits.js';
import { plateauCost } from './nested-rivers.js';
import { portablePower } from './power.js';
import type { Random } from './random.js';

/** Where a city is in the tree. */
export interface Place {
  readonly depth: number;
  /** How many depths the city's subtree spans: the strength with which its lamp lights all of it. */
  readonly levels: number;
  /** How many depths the tree spans. */
  readonly treeLevels: number;
  /** How many cities the tree has. */
  readonly treeSize: number;
}

export interface CostPattern {
  /** Shown by `generate --help`. */
  readonly summary: string;
  /** The caller rounds the cost and keeps it within the limits. */
  readonly costAt: (random: Random, place: Place) => number;
}

export type CostPatternName =
  | 'uniform'
  | 'small'
  | 'max'
  | 'huge'
  | 'magnitudes'
  | 'rising'
  | 'gentle'
  | 'falling'
  | 'balanced'
  | 'steep'
  | 'tied'
  | 'bargains'
  | 'shelf'
  | 'plateau';

export const COST_PATTERNS: Record<CostPatternName, CostPattern> = {
  uniform: { summary: 'anything from 1 to 10^9', costAt: (random) => random.between(1, MAX_COST) },
  small: { summary: '1 to 5: many ties', costAt: (random) => random.between(1, 5) },
  max: { summary: 'all 10^9', costAt: () => MAX_COST },
  huge: { summary: 'just under 10^9', costAt: (random) => MAX_COST - random.between(1, 999) },
  magnitudes: { summary: '1 to 9 digits, each length as likely', costAt: magnitudes },
  rising: { summary: 'in proportion to depth', costAt: rising },
  gentle: {
    summary: 'doubling from top to bottom',
    costAt: (random, place) => (MAX_COST + rising(random, place)) / 2,
  },
  falling: {
    summary: 'cheaper with depth',
    costAt: (random, place) => MAX_COST - rising(random, place) / 2,
  },
  balanced: { summary: 'every lamp lights its subtree for about the same total', costAt: balanced },
  steep: { summary: 'as balanced, but deeper lamps are a better buy', costAt: steep },
  tied: { summary: 'very many plans cost nearly the least', costAt: tied },
  bargains: { summary: 'as steep, but some shallow leaves are cheap', costAt: bargains },
  shelf: { summary: 'steeper than steep, but level near the top: hardest on rivers', costAt: shelf },
  plateau: { summary: 'falling slowly toward city 1, then level: hardest on nested', costAt: plateauCost },
};

function magnitudes(random: Random): number {
  const smallest = Number(`1e${random.between(0, 8)}`);
  return random.between(smallest, 10 * smallest - 1);
}

function rising(random: Random, { depth, treeLevels }: Place): number {
  return (MAX_COST * (depth + random.fraction())) / treeLevels;
}

/** `levels` raftings to any city cost about 10^9 together. */
function balanced(random: Random, { levels }: Place): number {
  return (MAX_COST / levels) * (1 - random.fraction() / 40);
}

/** A city costs about 10^9 / levels^(3/4), so lighting a subtree from its top costs less if it has fewer levels. */
function steep(random: Random, { levels }: Place): number {
  const toThreeQuarters = Math.sqrt(levels * Math.sqrt(levels));
  return (MAX_COST / toThreeQuarters) * (1 - random.fraction() / (4 * levels));
}

/**
 * Lighting the deepest level costs nearly the same from any depth, and a little less from further down. The minimum
 * cost keeps city 1's lamp alone from being the obvious best plan.
 */
function tied(_: Random, { depth, treeLevels }: Place): number {
  const strength = treeLevels - depth;
  return Math.max((2.5 * MAX_COST) / treeLevels, (MAX_COST / strength) * (1 + strength / (3 * treeLevels)));
}

/**
 * Like `steep`, but a leaf above the deepest level costs 0.6 to 1.1 times as much as a city on a longest path one level
 * up. Such a leaf is often the best end for strengthening a lamp nearby, but is not so cheap that all raftings end
 * there.
 */
function bargains(random: Random, place: Place): number {
  const { depth, levels, treeLevels } = place;
  if (levels > 1 || depth === treeLevels - 1) return steep(random, place);
  const nearbyCost = steep(random, { ...place, levels: treeLevels - depth + 1 });
  return nearbyCost * (0.6 + random.fraction() / 2);
}

/**
 * Lighting a long path costs nearly the same from any of its cities. Near the top, costs stop falling and form a level
 * shelf, on which using city 1's lamp alone costs about as much as lighting a few long paths separately.
 */
function shelf(random: Random, { levels, treeLevels }: Place): number {
  const slope =
    (MAX_COST / portablePower(levels, 57 / 64)) * (1 + levels / (5.5 * treeLevels)) * (1 - random.fraction() / 500);
  return Math.max((3 * MAX_COST) / portablePower(treeLevels, 43 / 64), slope);
}
