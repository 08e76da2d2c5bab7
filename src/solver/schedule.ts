// Decides which chains a round visits, and in what order: those above the round's leaves, from the bottom up. Every
// other chain keeps the front that it has. A round costs O(1) for each visited chain and each of its open branches.
//
// A branch is *open* from the round of its deepest leaf on. A fork with one open branch has nothing to merge, so the
// chains above and below that fork form one *stretch*, with one front.
// A round is known by the depth of its leaves. The other words are defined in docs/algorithm.md#words.
import { type Chain, type ChainArray, NO_CHAIN, newChainArray, ROOT_CHAIN } from './chain.js';
import type { Fronts } from './fronts.js';
import type { Skeleton } from './skeleton.js';

/** In place of a round's depth. No required leaf is at the root's depth, 0. */
export const NO_ROUND: number = 0;

export class Schedule {
  /** By chain: the next round that visits it, or NO_ROUND. */
  readonly nextVisit: Int32Array;
  /** The top and bottom chains of the present round's stretches. Each stretch is listed before those below it. */
  readonly topChains: ChainArray;
  readonly bottomChains: ChainArray;
  /** By chain: the start of a linked list of its branches, in the order in which they open. */
  readonly firstBranch: ChainArray;
  private readonly nextBranch: ChainArray;
  /** By chain: the round in which it opens, which is the depth of its deepest leaf. */
  private readonly opensAt: Int32Array;
  private round: number = NO_ROUND;

  constructor(private readonly skeleton: Skeleton) {
    const chainCount = skeleton.bottomCity.length;
    this.opensAt = new Int32Array(chainCount);
    this.firstBranch = newChainArray(chainCount);
    this.nextBranch = newChainArray(chainCount);
    this.linkBranches();
    this.nextVisit = this.opensAt.slice();
    this.topChains = newChainArray(chainCount);
    this.bottomChains = newChainArray(chainCount);
  }

  /** Lists the stretches of the round at `leafDepth`, and returns how many there are. */
  startRound(leafDepth: number, fronts: Fronts): number {
    const { topChains, bottomChains, firstBranch, nextVisit } = this;
    this.round = leafDepth;
    let count = 0;
    topChains[count++] = ROOT_CHAIN;
    for (let stretch = 0; stretch < count; stretch++) {
      const bottom = this.bottomOfStretch(topChains[stretch]);
      bottomChains[stretch] = bottom;
      const first = firstBranch[bottom];
      // A second branch that opens in this round cuts a stretch in two. Both parts start from the front of the whole.
      if (first !== NO_CHAIN && this.opensAt[this.nextBranch[first]] === leafDepth) {
        fronts.splitStretch(topChains[stretch], first);
      }
      for (let branch = first; branch !== NO_CHAIN; branch = this.nextOpenBranch(branch)) {
        if (nextVisit[branch] === leafDepth) topChains[count++] = branch;
      }
    }
    return count;
  }

  /** The lowest chain of the stretch whose top chain is `top`, in the present round. */
  bottomOfStretch(top: Chain): Chain {
    let bottom = top;
    while (this.hasOneOpenBranch(bottom)) bottom = this.firstBranch[bottom];
    return bottom;
  }

  /** The next branch of the same fork if that branch is open, or else NO_CHAIN. */
  nextOpenBranch(branch: Chain): Chain {
    const next = this.nextBranch[branch];
    return next !== NO_CHAIN && this.opensAt[next] >= this.round ? next : NO_CHAIN;
  }

  /** Updates `nextVisit` for each chain of a stretch. The round must be done with the stretches below it. */
  findNextVisits(bottom: Chain, top: Chain): void {
    for (let chain = bottom; ; chain = this.skeleton.chainAbove[chain]) {
      let soonest = NO_ROUND;
      for (let branch = this.firstBranch[chain]; branch !== NO_CHAIN; branch = this.nextBranch[branch]) {
        soonest = Math.max(soonest, this.nextVisit[branch]);
        // This is the first branch that is not open yet. The ones after it open no sooner.
        if (this.opensAt[branch] < this.round) break;
      }
      this.nextVisit[chain] = soonest;
      if (chain === top) return;
    }
  }

  private hasOneOpenBranch(chain: Chain): boolean {
    const first = this.firstBranch[chain];
    return first !== NO_CHAIN && this.nextOpenBranch(first) === NO_CHAIN;
  }

  /** Climbs from each leaf, deepest first, so that a chain is first reached from its deepest leaf. */
  private linkBranches(): void {
    const { leafCount, chainAbove, bottomCity, tree } = this.skeleton;
    const lastBranch = newChainArray(bottomCity.length);
    for (let leafChain = 1; leafChain <= leafCount; leafChain++) {
      for (
        let chain = leafChain as Chain;
        chain !== ROOT_CHAIN && this.opensAt[chain] === NO_ROUND;
        chain = chainAbove[chain]
      ) {
        const fork = chainAbove[chain];
        if (this.firstBranch[fork] === NO_CHAIN) this.firstBranch[fork] = chain;
        else this.nextBranch[lastBranch[fork]] = chain;
        lastBranch[fork] = chain;
        this.opensAt[chain] = tree.depth[bottomCity[leafChain]];
      }
    }
  }
}
