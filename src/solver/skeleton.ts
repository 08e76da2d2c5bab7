// The *skeleton* is the part of the tree that leads to the required leaves. It grows as leaves are added, which costs
// O(N) over all the passes, and O(k log k) in each pass for k leaves. Its prices are those of the whole tree, because a
// rafting that ends outside the skeleton still strengthens the skeleton's lamps on its way.
//
// A *fork* is a city where the skeleton divides. The forks cut the skeleton into chains (see chain.ts).
// A *stop* is a city whose price is lower than that of the city below it. A lamp between two stops can buy its raftings
// at the lower stop for the same price, so the rounds visit only stops and the lowest city of each stretch.
import { NO_CITY, ROOT, type Tree } from '../task/tree.js';
import { type Chain, NO_CHAIN, ROOT_CHAIN } from './chain.js';

/** In place of a leaf. The root is never a required leaf, so its number, 0, is free for this. */
const NOT_IN_SKELETON = ROOT;

/** A coarse stop needs a price that differs from the price below it within about this many leading bits. */
const COARSE_BITS = 3;
const ALL_BITS = 31;

export class Skeleton {
  /** The chains from 1 to this number start at a leaf, deepest first. The later chains start at a fork. */
  leafCount: number = 0;
  /** By chain: its lowest city. */
  bottomCity: number[] = [];
  /** By chain: the chain that starts at the fork above it. */
  chainAbove: Chain[] = [];
  /** By city: the next stop upstream, or NO_CITY. */
  readonly nextStop: Int32Array;
  /** By city: the leaf whose path to the root brought the city into the skeleton, or NOT_IN_SKELETON. */
  private readonly addedBy: Int32Array;
  /** By leaf: the fork at which its path met the skeleton that was there before. */
  private readonly forkCityOfLeaf: Map<number, number> = new Map();
  private isCoarse: boolean = false;

  constructor(
    readonly tree: Tree,
    private readonly price: Int32Array,
  ) {
    this.nextStop = new Int32Array(tree.size);
    this.nextStop[ROOT] = NO_CITY;
    this.addedBy = new Int32Array(tree.size);
  }

  /**
   * @param leaves All the required leaves, deepest first, including those of earlier calls.
   * @param isCoarse Whether to leave out the stops at which the price drops only a little. That may lose the best plan.
   */
  grow(leaves: readonly number[], isCoarse: boolean): void {
    // The stops are found as a path is added, so other stops mean adding every path again.
    if (isCoarse !== this.isCoarse) this.addedBy.fill(NOT_IN_SKELETON);
    this.isCoarse = isCoarse;
    for (const leaf of leaves) {
      if (this.addedBy[leaf] === NOT_IN_SKELETON) this.addPath(leaf, isCoarse ? COARSE_BITS : ALL_BITS);
    }
    this.leafCount = leaves.length;
    const forkCitiesFromTheTop = Int32Array.from(this.forkCityOfLeaf.values()).sort();
    this.bottomCity = [...new Set([ROOT, ...leaves, ...forkCitiesFromTheTop])];
    this.linkChains();
  }

  /** The depth of the chain's highest city. */
  topDepth(chain: Chain): number {
    return chain === ROOT_CHAIN ? 0 : this.bottomDepth(this.chainAbove[chain]) + 1;
  }

  /** The depth of the chain's lowest city. */
  bottomDepth(chain: Chain): number {
    return this.tree.depth[this.bottomCity[chain]];
  }

  /** Climbs from a leaf until it meets the skeleton, and then finds the stops on the way back down. */
  private addPath(leaf: number, bits: number): void {
    const { addedBy, nextStop, price } = this;
    const { parent } = this.tree;
    // The way back down is kept in the new cities' slots of `nextStop`, which saves an array of N numbers.
    // The second loop reads each slot just before it writes the real stop there.
    const cityBelow = nextStop;
    let upper = leaf;
    let city = NO_CITY;
    for (; upper !== ROOT && addedBy[upper] === NOT_IN_SKELETON; upper = parent[upper]) {
      addedBy[upper] = leaf;
      cityBelow[upper] = city;
      city = upper;
    }
    this.forkCityOfLeaf.set(leaf, upper);
    while (city !== NO_CITY) {
      const lower = cityBelow[city];
      nextStop[city] = differInLeadingBits(price[city], price[upper], bits) ? upper : nextStop[upper];
      upper = city;
      city = lower;
    }
  }

  /**
   * Fills `chainAbove`. The forks are taken from the top down, and then the leaves. So the fork above a chain is the
   * last fork seen on the same leaf's path, or else the fork at which that path met the skeleton.
   */
  private linkChains(): void {
    const { bottomCity, leafCount } = this;
    const chainOfCity = new Map([[ROOT, ROOT_CHAIN]]);
    const lastForkCityOnPath = new Map(this.forkCityOfLeaf);
    this.chainAbove = bottomCity.map(() => NO_CHAIN);
    const link = (chain: Chain): void => {
      const city = bottomCity[chain];
      const leaf = this.addedBy[city];
      this.chainAbove[chain] = chainOfCity.get(lastForkCityOnPath.get(leaf) ?? ROOT) ?? NO_CHAIN;
      chainOfCity.set(city, chain);
      lastForkCityOnPath.set(leaf, city);
    };
    for (let forkChain = leafCount + 1; forkChain < bottomCity.length; forkChain++) link(forkChain as Chain);
    for (let leafChain = 1; leafChain <= leafCount; leafChain++) link(leafChain as Chain);
  }
}

/**
 * Whether two numbers differ within the leading `bits` bits of the higher one. XOR keeps only the bits that differ.
 * A difference in the very next bit may count too.
 */
function differInLeadingBits(higher: number, lower: number, bits: number): boolean {
  return (higher ^ lower) > higher >> bits;
}
