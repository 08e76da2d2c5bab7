// Cost patterns. They use only arithmetic and square roots, which every machine rounds alike.
//
// With random costs, one cheap city takes every rafting. The patterns that follow `levels` make
// lamps at many depths nearly equal in value, which is what makes an input hard.
import { MAX_COST } from '../task/limits.js';
import { plateauCost } from './nested-rivers.js';
import { portablePower } from './power.js';
import type { Random } from './random.js';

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
  uniform: { summary: 'anything from 1 to 10^9', costAt: (random: Random): number => random.between(1, MAX_COST) },
  small: { summary: '1 to 5: many ties', costAt: (random: Random): number => random.between(1, 5) },
  max: { summary: 'all 10^9', costAt: (): number => MAX_COST },
  huge: { summary: 'just under 10^9', costAt: (random: Random): number => MAX_COST - random.between(1, 999) },
  magnitudes: { summary: '1 to 9 digits, each length as likely', costAt: magnitudes },
  rising: { summary: 'in proportion to depth', costAt: rising },
  gentle: {
    summary: 'doubling from top to bottom',
    costAt: (random: Random, place: Place): number => (MAX_COST + rising(random, place)) / 2,
  },
  falling: {
    summary: 'cheaper with depth',
    costAt: (random: Random, place: Place): number => MAX_COST - rising(random, place) / 2,
  },
  balanced: { summary: 'every lamp lights its subtree for about the same total', costAt: balanced },
  steep: { summary: 'as balanced, but deeper lamps are a better buy', costAt: steep },
  tied: { summary: 'very many plans cost nearly the least', costAt: tied },
  bargains: { summary: 'as steep, but some shallow leaves are cheap', costAt: bargains },
  shelf: { summary: 'steeper than steep, but level near the top: hardest on rivers', costAt: shelf },
  plateau: { summary: 'falling slowly toward city 1, then level: hardest on nested', costAt: plateauCost },
};

function magnitudes(random: Random): number {
  const least = Number(`1e${random.between(0, 8)}`);
  return random.between(least, 10 * least - 1);
}

function rising(random: Random, { depth, treeLevels }: Place): number {
  return (MAX_COST * (depth + random.fraction())) / treeLevels;
}

function balanced(random: Random, { levels }: Place): number {
  return (MAX_COST / levels) * (1 - random.fraction() / 40);
}

function steep(random: Random, { levels }: Place): number {
  const toThreeQuarters = Math.sqrt(levels * Math.sqrt(levels));
  return (MAX_COST / toThreeQuarters) * (1 - random.fraction() / (4 * levels));
}

/** Lighting the last depth costs a little less from further down. The floor keeps city 1's lamp from winning outright. */
function tied(_: Random, { depth, treeLevels }: Place): number {
  const strength = treeLevels - depth;
  return Math.max((2.5 * MAX_COST) / treeLevels, (MAX_COST / strength) * (1 + strength / (3 * treeLevels)));
}

/** A bargain costs a little less than the river beside it, so it feeds that lamp without beating every other. */
function bargains(random: Random, place: Place): number {
  const { depth, levels, treeLevels } = place;
  if (levels > 1 || depth === treeLevels - 1) return steep(random, place);
  const besideIt = steep(random, { ...place, levels: treeLevels - depth + 1 });
  return besideIt * (0.6 + random.fraction() / 2);
}

/** Lamps all along a river are nearly equal in value, and on the shelf city 1's lamp is worth a few rivers. */
function shelf(random: Random, { levels, treeLevels }: Place): number {
  const slope =
    (MAX_COST / portablePower(levels, 57 / 64)) * (1 + levels / (5.5 * treeLevels)) * (1 - random.fraction() / 500);
  return Math.max((3 * MAX_COST) / portablePower(treeLevels, 43 / 64), slope);
}
