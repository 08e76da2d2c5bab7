// The part of the tree that leads to the required leaves, grown as they are added: O(N) in all,
// and O(k log k) a pass for k leaves.
//
// A *chain* runs upstream from its bottom (a required leaf or a fork) to just below the next fork.
// A *stop* is a city where raftings get cheaper on the way upstream. A lamp between two stops can
// buy its raftings at the lower one for the same price, so rounds visit stops alone.
import { NO_CITY, ROOT, type Tree } from '../task/tree.js';

export const NO_CHAIN: number = -1;
/** The root counts as a fork, and is a chain by itself. */
export const ROOT_CHAIN: number = 0;
/** In place of a leaf, which the root never is. */
const OUTSIDE: number = ROOT;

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
  /** By city: the leaf whose way up brought it into the skeleton, or OUTSIDE. */
  private readonly owner: Int32Array;
  /** By leaf: the fork where that way met the skeleton. */
  private readonly forkOf: Map<number, number> = new Map();
  private isCoarse: boolean = false;

  constructor(
    readonly tree: Tree,
    private readonly price: Int32Array,
  ) {
    this.nextStop = new Int32Array(tree.size);
    this.nextStop[ROOT] = NO_CITY;
    this.owner = new Int32Array(tree.size);
  }

  /** `leaves` are deepest first, and include the earlier ones. Coarse stops leave out small drops in price, and so may lose the best plan. */
  grow(leaves: readonly number[], isCoarse: boolean): void {
    if (isCoarse !== this.isCoarse) this.owner.fill(OUTSIDE);
    this.isCoarse = isCoarse;
    for (const leaf of leaves) if (this.owner[leaf] === OUTSIDE) this.addWay(leaf, isCoarse ? COARSE_BITS : ALL_BITS);
    this.leafCount = leaves.length;
    this.bottom = [...new Set([ROOT, ...leaves, ...Int32Array.from(this.forkOf.values()).sort()])];
    this.linkChains();
  }

  /** The depth of the chain's highest city. */
  topDepth(chain: number): number {
    return chain === ROOT_CHAIN ? 0 : this.tree.depth[this.bottom[this.above[chain]]] + 1;
  }

  /** Climbs until it meets the skeleton, leaving a trail in `nextStop`, and finds the stops on the way back down. */
  private addWay(leaf: number, bits: number): void {
    const { owner, nextStop, price } = this;
    const { parent } = this.tree;
    let [upper, city] = [leaf, NO_CITY];
    for (; upper !== ROOT && owner[upper] === OUTSIDE; upper = parent[upper]) {
      owner[upper] = leaf;
      nextStop[upper] = city;
      city = upper;
    }
    this.forkOf.set(leaf, upper);
    while (city !== NO_CITY) {
      const lower = nextStop[city];
      nextStop[city] = (price[city] ^ price[upper]) > price[city] >> bits ? upper : nextStop[upper];
      upper = city;
      city = lower;
    }
  }

  /** Takes the forks from the top down, and then the leaves. Each hangs from the one before it on the same way. */
  private linkChains(): void {
    const { bottom, leafCount } = this;
    const chainAt = new Map([[ROOT, ROOT_CHAIN]]);
    const lowestFork = new Map(this.forkOf);
    this.above = bottom.map((): number => NO_CHAIN);
    const link = (chain: number): void => {
      const way = this.owner[bottom[chain]];
      this.above[chain] = chainAt.get(lowestFork.get(way) ?? ROOT) ?? NO_CHAIN;
      chainAt.set(bottom[chain], chain);
      lowestFork.set(way, bottom[chain]);
    };
    for (let fork = leafCount + 1; fork < bottom.length; fork++) link(fork);
    for (let leaf = 1; leaf <= leafCount; leaf++) link(leaf);
  }
}
