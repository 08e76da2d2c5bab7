// The part of the tree that leads to the required leaves, cut into chains. O(N) to build.
//
// A chain runs upstream from its bottom (a required leaf or a fork) to just below the next fork.
// Its stops are its bottom and the cities where raftings get cheaper.
// Invariant: within the budget, a lamp between stops can buy its raftings at the stop below it
// for the same price, so rounds visit stops alone.
import { NO_CITY, ROOT, type Tree } from '../task/tree.js';
import type { RequiredLeaves } from './required-leaves.js';

export const NO_CHAIN: number = -1;
/** The root counts as a fork, and is a chain by itself. */
export const ROOT_CHAIN: number = 0;

export class Skeleton {
  chainCount: number = 0;
  /** The chains from 1 to this begin at a leaf, deepest first. The rest begin at a fork. */
  leafCount: number = 0;
  /** By chain: its lowest city, and first stop. */
  readonly bottom: Int32Array;
  /** By chain: the chain that begins at the fork above it. */
  readonly above: Int32Array;
  /** By city: the next stop of the same chain, or NO_CITY. */
  readonly nextStop: Int32Array;
  /** By city: the chain through it, or NO_CHAIN. */
  readonly chainAt: Int32Array;
  private readonly lastStop: Int32Array;
  /** By chain: the least depth of a required leaf below it. */
  private readonly nearestLeaf: Int32Array;

  constructor(
    readonly tree: Tree,
    private readonly price: Int32Array,
  ) {
    this.bottom = new Int32Array(tree.size);
    this.above = new Int32Array(tree.size);
    this.nextStop = new Int32Array(tree.size);
    this.chainAt = new Int32Array(tree.size);
    this.lastStop = new Int32Array(tree.size);
    this.nearestLeaf = new Int32Array(tree.size);
  }

  /** Builds the skeleton afresh, for plans that cost less than `budget`. The root must not be a leaf. */
  rebuild(required: RequiredLeaves, budget: number): void {
    this.chainCount = 0;
    this.chainAt.fill(NO_CHAIN);
    this.startChain(ROOT, 0);
    for (const depth of required.depths) {
      const leaves = required.leavesAt(depth);
      for (let index = 0; index < leaves.length; index++) this.startChain(leaves[index], depth);
    }
    this.leafCount = this.chainCount - 1;
    this.growUpstream(budget);
  }

  /** The depth of the chain's highest city. */
  topDepth(chain: number): number {
    return chain === ROOT_CHAIN ? 0 : this.tree.depth[this.bottom[this.above[chain]]] + 1;
  }

  private growUpstream(budget: number): void {
    const { chainAt, lastStop, nearestLeaf, price } = this;
    const { size, parent, depth } = this.tree;
    for (let city = size - 1; city > ROOT; city--) {
      const chain = chainAt[city];
      if (chain === NO_CHAIN) continue;
      // A lamp is no use if lighting even its nearest required leaf would take the whole budget.
      if (price[city] < price[lastStop[chain]] && (nearestLeaf[chain] + 1 - depth[city]) * price[city] < budget) {
        this.nextStop[lastStop[chain]] = city;
        this.endChainAt(chain, city);
      }
      if (chainAt[parent[city]] === NO_CHAIN) chainAt[parent[city]] = chain;
      else this.meetAt(parent[city], chain);
    }
  }

  /** A chain arrives at a city that already has one, which makes the city a fork. */
  private meetAt(city: number, arriving: number): void {
    const present = this.chainAt[city];
    if (this.bottom[present] !== city) this.above[present] = this.startChain(city, this.nearestLeaf[present]);
    const fork = this.chainAt[city];
    this.above[arriving] = fork;
    this.nearestLeaf[fork] = Math.min(this.nearestLeaf[fork], this.nearestLeaf[arriving]);
  }

  private startChain(city: number, nearestLeaf: number): number {
    const chain = this.chainCount++;
    this.chainAt[city] = chain;
    this.bottom[chain] = city;
    this.above[chain] = NO_CHAIN;
    this.nearestLeaf[chain] = nearestLeaf;
    this.endChainAt(chain, city);
    return chain;
  }

  private endChainAt(chain: number, city: number): void {
    this.lastStop[chain] = city;
    this.nextStop[city] = NO_CITY;
  }
}
