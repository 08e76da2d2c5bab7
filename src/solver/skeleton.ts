// The part of the tree that leads to the required leaves, built in time linear in its size.
//
// A *chain* runs upstream from its bottom (a required leaf or a fork) to just below the next fork.
// A *stop* is a city where raftings get cheaper on the way upstream. A lamp between two stops can
// buy its raftings at the lower one for the same price, so rounds visit stops alone.
import { NO_CITY, ROOT, type Tree } from '../task/tree.js';

export const NO_CHAIN: number = -1;
/** The root counts as a fork, and is a chain by itself. */
export const ROOT_CHAIN: number = 0;
const OUTSIDE: number = -2;

/** How many of a price's leading bits must differ to make a stop. */
const COARSE_BITS: number = 3;
const ALL_BITS: number = 31;

export class Skeleton {
  /** The chains from 1 to this begin at a leaf, deepest first. The rest begin at a fork. */
  leafCount: number = 0;
  /** By chain: its lowest city. */
  bottom: number[] = [];
  /** By chain: the chain that begins at the fork above it. */
  above: number[] = [];
  /** By city: the next stop upstream, or NO_CITY. */
  readonly nextStop: Int32Array;
  /** By city: the chain that begins there if it is a fork, or else NO_CHAIN, or OUTSIDE the skeleton. */
  private readonly chainAt: Int32Array;
  private readonly way: Int32Array;

  constructor(
    readonly tree: Tree,
    private readonly price: Int32Array,
  ) {
    this.nextStop = new Int32Array(tree.size);
    this.nextStop[ROOT] = NO_CITY;
    this.chainAt = new Int32Array(tree.size);
    this.way = new Int32Array(tree.height);
  }

  /** `leaves` are deepest first. Coarse stops leave out small drops in price, and so may lose the best plan. */
  rebuild(leaves: readonly number[], isCoarse: boolean): void {
    this.leafCount = leaves.length;
    this.bottom = [ROOT, ...leaves];
    this.chainAt.fill(OUTSIDE);
    this.chainAt[ROOT] = ROOT_CHAIN;
    for (const leaf of leaves) this.addBranch(leaf, isCoarse ? COARSE_BITS : ALL_BITS);
    this.above = this.bottom.map((city: number): number => (city === ROOT ? NO_CHAIN : this.chainAbove(city)));
  }

  /** The depth of the chain's highest city. */
  topDepth(chain: number): number {
    return chain === ROOT_CHAIN ? 0 : this.tree.depth[this.bottom[this.above[chain]]] + 1;
  }

  /** Climbs until it meets the skeleton, which makes a fork, and finds the stops on the way back down. */
  private addBranch(leaf: number, bits: number): void {
    const { chainAt, nextStop, price, way } = this;
    let length = 0;
    let upper = leaf;
    for (; chainAt[upper] === OUTSIDE; upper = this.tree.parent[upper]) way[length++] = upper;
    if (chainAt[upper] === NO_CHAIN) chainAt[upper] = this.bottom.push(upper) - 1;
    while (length > 0) {
      const city = way[--length];
      chainAt[city] = NO_CHAIN;
      nextStop[city] = (price[city] ^ price[upper]) > price[city] >> bits ? upper : nextStop[upper];
      upper = city;
    }
  }

  private chainAbove(bottom: number): number {
    let city = this.tree.parent[bottom];
    while (this.chainAt[city] === NO_CHAIN) city = this.tree.parent[city];
    return this.chainAt[city];
  }
}
